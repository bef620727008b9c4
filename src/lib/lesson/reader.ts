import { Lexer, Marked } from 'marked';
import type { Token } from 'marked';
import { namer } from './hash.ts';
import type { Fault } from './tree.ts';

const { defaults } = new Marked({
	// HTML is not recognised, so it stays text.
	tokenizer: { html: () => undefined, tag: () => undefined },
	// The star of A* ends no emphasis, except in *A*.
	hooks: { emStrongMask: (text) => text.replace(/(?<!(?<!\*)\*)A\*(?!\*)/g, 'Aa') }
});

export interface Located<T = Token> {
	token: T;
	line: number;
}

/** What the parts of the parser share while they read one lesson. */
export class Reader {
	readonly faults: Fault[] = [];
	/** The names of the figures. */
	readonly figures = new Set<string>();
	/** The figure that the phrases so far in this block have moved. */
	driven?: string;
	tries?: number;
	readonly keyOf = namer();
	readonly taskIdOf = namer();
	readonly #lexer = new Lexer({ ...defaults });

	fault(line: number, message: string): undefined {
		this.faults.push({ line, message });
	}

	blockTokens(text: string, line: number): Located[] {
		return located(this.#lexer.blockTokens(text, []), line, text);
	}

	inlineTokens(text: string): Token[] {
		return this.#lexer.inlineTokens(text);
	}
}

/** Tokens do not know their lines. Given their `source`, text that made no token is counted too. */
export function located<T extends { raw: string }>(
	tokens: T[],
	line: number,
	source = ''
): Located<T>[] {
	let end = 0;
	return tokens.map((token) => {
		const start = Math.max(end, source.indexOf(token.raw, end));
		line += breaksIn(source.slice(end, start));
		const found = { token, line };
		line += breaksIn(token.raw);
		end = start + token.raw.length;
		return found;
	});
}

export const breaksIn = (text: string): number => text.split('\n').length - 1;
