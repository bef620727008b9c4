import { listed } from '../base/refusal.ts';
import { CELL_MARK } from './notebook.ts';

/** What word processors and web pages put in code: the kind, its characters, and what was meant. */
const STRAYS: [kind: string, characters: RegExp, meant: string][] = [
	['Non-breaking spaces were read as spaces', /[\u00a0\u2000-\u200a\u202f\u3000]/, ' '],
	['A byte order mark was passed over', /\ufeff/, ''],
	['Invisible characters were passed over', /[\u200b\u200e\u200f\u2060]/, ''],
	['Long dashes were read as minus signs', /[–—−]/, '-']
];
const QUOTES = 'Curly quotes were read as straight ones';
const MAGICS = 'Notebook and shell commands were passed over';
const FENCES = 'The ``` around the code was passed over';

/** Strings that Python reads as they are. An f-string may hold its own quote between braces. */
const STRING = new RegExp(
	['"', "'"]
		.flatMap((q) => [
			String.raw`${q}{3}(?:\\[^]|[^\\])*?${q}{3}`,
			String.raw`(?<=\b(?:r?f|fr))${q}(?:\\[^]|\{\{|\{[^{}\n]*\}|[^\\{\n${q}])*${q}`,
			String.raw`${q}(?:\\[^]|[^\\\n${q}])*${q}`
		])
		.join('|'),
	'iy'
);
/** Strings with a curly quote at either end. The ’ of “it’s” ends nothing. */
const CURLY = [
	{ quote: '"""', pattern: /["“”]{3}([^]*?)["“”]{3}/y },
	{ quote: "'''", pattern: /['‘’]{3}([^]*?)['‘’]{3}/y },
	{ quote: '"', pattern: /["“”„]((?:\\.|[^\\\n])*?)["“”]/y },
	{ quote: "'", pattern: /['‘’]((?:\\.|[^\\\n])*?)(?:['‘]|’(?!s\b|t\b))/y }
];
const COMMENT = /#.*/y;
const COMMAND = /(?:[%!?]|\w+ *= *[%!]|pip3? install |[\w.]+\?+$).*/my;
/** Magics that only time the Python after them. */
const TIMER = /%time +(?=\S)/y;
const FENCE = /```\w* *$/my;
/** Cell magics whose cell is not Python. */
const FOREIGN_CELL = /^%%(?!time|capture|prun|(?:write)?file .*\.py\b)/;

/**
 * Makes pasted code and notebooks into Python, and says what it did. Every line keeps its number.
 * Only what Python would refuse is changed, so strings and comments stay as they are.
 */
export function mend(source: string): { text: string; notes: string[] } {
	const mender = new Mender(withoutForeignCells(source.replace(/\r\n?/g, '\n')));
	const text = mender.read();
	return {
		text,
		notes: Array.from(mender.mended, ([kind, lines]) => `${kind}, on ${told(lines)}.`)
	};
}

function told(lines: Set<number>): string {
	const first = [...lines].slice(0, 3).map((line) => `line ${line}`);
	return listed(lines.size > 3 ? [...first, `${lines.size - 3} more`] : first);
}

function withoutForeignCells(source: string): string {
	const lines = source.split('\n');
	let isForeign = false;
	const kept = lines.map((line, at) => {
		if (!CELL_MARK.test(line)) return isForeign && line ? `!${line}` : line;
		isForeign = FOREIGN_CELL.test(lines[at + 1] ?? '');
		return line;
	});
	return kept.join('\n');
}

class Mender {
	/** By kind, the lines. */
	readonly mended = new Map<string, Set<number>>();
	readonly #source: string;
	#at = 0;
	#line = 1;
	#brackets = 0;
	#startsStatement = true;

	constructor(source: string) {
		this.#source = source;
	}

	read(): string {
		let text = '';
		while (this.#at < this.#source.length) {
			const piece =
				this.#command() ?? this.#take(COMMENT)?.[0] ?? this.#string() ?? this.#character();
			if (piece.trim()) this.#startsStatement = false;
			text += piece;
		}
		return text;
	}

	#command(): string | undefined {
		if (!this.#startsStatement) return undefined;
		const isIndented = /[^\n]/.test(this.#source[this.#at - 1] ?? '');
		if (this.#take(FENCE)) return this.#note(FENCES, '');
		if (this.#take(TIMER)) return this.#note(MAGICS, '');
		return this.#take(COMMAND) ? this.#note(MAGICS, isIndented ? 'pass' : '') : undefined;
	}

	#string(): string | undefined {
		const whole = this.#take(STRING);
		if (whole) return whole[0];
		for (const { quote, pattern } of CURLY) {
			const found = this.#take(pattern);
			if (!found) continue;
			return /^["'][^]*["']$/.test(found[0])
				? found[0]
				: this.#note(QUOTES, quote + found[1] + quote);
		}
	}

	#character(): string {
		const character = this.#source[this.#at++];
		if ('([{'.includes(character)) this.#brackets++;
		if (')]}'.includes(character)) this.#brackets--;
		if (character === '\n') {
			this.#line++;
			this.#startsStatement = this.#brackets <= 0 && this.#source[this.#at - 2] !== '\\';
		}
		const stray = character > '~' && STRAYS.find(([, characters]) => characters.test(character));
		return stray ? this.#note(stray[0], stray[2]) : character;
	}

	#take(pattern: RegExp): RegExpExecArray | undefined {
		pattern.lastIndex = this.#at;
		const found = pattern.exec(this.#source);
		if (!found) return undefined;
		this.#at = pattern.lastIndex;
		this.#line += found[0].split('\n').length - 1;
		return found;
	}

	#note(kind: string, instead: string): string {
		this.mended.set(kind, (this.mended.get(kind) ?? new Set<number>()).add(this.#line));
		return instead;
	}
}
