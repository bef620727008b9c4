import type { MarkedToken, Token, Tokens } from 'marked';
import { quote } from '../base/refusal.ts';
import { located } from './reader.ts';
import type { Reader } from './reader.ts';
import type { Inline } from './tree.ts';

const PHRASE = /^#([\p{L}\p{N}_-]+):(\d+|end)$/u;
/** A browser reads "//host" and "/\host" as another site, and drops tabs from an address. */
const ALLOWED = /^(https?:\/\/|\/(?![/\\]))[^\p{Cc}]*$/iu;
/** Marked has already read those that are numbers. */
const ENTITIES = new Map(
	Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0', le: '≤', ge: '≥' })
);

export function readInline(text: string, line: number, reader: Reader): Inline[] {
	return fromTokens(reader.inlineTokens(text), line, reader);
}

function fromTokens(tokens: Token[], first: number, reader: Reader): Inline[] {
	return located(tokens as MarkedToken[], first).flatMap(({ token, line }): Inline | Inline[] => {
		switch (token.type) {
			case 'em':
			case 'strong':
			case 'del':
				if (token.type === 'em' && /^[ghf]$/.test(token.text))
					return { type: 'letter', text: token.text };
				return { type: token.type, children: fromTokens(token.tokens, line, reader) };
			case 'codespan':
				return { type: 'code', text: token.text };
			case 'br':
				return { type: 'break' };
			case 'link':
				return readLink(token, line, reader);
			case 'image':
				reader.fault(line, 'A lesson cannot show pictures. Use a figure, or a link.');
				return token.text;
			case 'text':
			case 'escape':
				return token.text.replace(/&(\w+);/g, (whole, name) => ENTITIES.get(name) ?? whole);
			default:
				return token.raw;
		}
	});
}

/** A link that cannot be followed leaves its words. */
function readLink({ href, tokens, raw }: Tokens.Link, line: number, reader: Reader): Inline[] {
	const children = fromTokens(tokens, line, reader);
	const refuse = (message: string): Inline[] => (reader.fault(line, message), children);
	if (ALLOWED.test(href)) return [{ type: 'link', href, children }];
	// Such as an e-mail address, which was not written as a link.
	if (!raw.startsWith('[')) return [raw];
	if (!href.startsWith('#'))
		return refuse(`A link begins with https://, http:// or /, and ${quote(href)} does not.`);

	const [, figure, step] = PHRASE.exec(href) ?? [];
	if (!figure) return refuse(`A phrase links to #FIGURE:STEP, not ${quote(href)}.`);
	if (!reader.figures.has(figure)) return refuse(`No figure is named ${quote(figure)}.`);
	if ((reader.driven ??= figure) !== figure) {
		const both = `${quote(reader.driven)} and ${quote(figure)}`;
		return refuse(
			`Only one figure can stay beside this text, and it moves ${both}. Give each a paragraph of its own.`
		);
	}
	return [{ type: 'phrase', line, figure, step, cue: 0, children }];
}
