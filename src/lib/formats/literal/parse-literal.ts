import { Refusal, quote } from '../../base/refusal.ts';
import { MAX_DEPTH } from '../context.ts';
import type { Context } from '../context.ts';
import { Dict, List, isContainer } from './values.ts';
import type { Value } from './values.ts';

const NUMBER =
	/[-+−]?(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?:(?<=\.\d{0,20})[fF])?(?![\p{L}\d_])/uy;
const WORD = /-?[\p{L}\d_$∞][\p{L}\p{M}\d_$.]*/uy;
const INFINITY =
	/^(\w+\.)?(inf|infinity|infty|∞|maxsize|maxint|positive_infinity|max_value|(int|llong|dbl)_max)$/i;
const CONSTANTS = new Map<string, Value>([
	['true', true],
	['false', false],
	['null', null],
	['none', null],
	['nan', NaN]
]);
/** Calls that only wrap data. No other is understood, and none is run. */
const WRAPPERS =
	/^(\w+\.)?(set|frozenset|list|tuple|array|asarray|matrix|dict|OrderedDict|defaultdict|DataSet|(Di|Undirected)?Graph|float|int|float64|int64)$/;
/** Java's and C++'s ways to write a list, a pair and a dictionary. */
const LISTS = /^(Arrays\.asList|(List|Set)\.of|Map\.ofEntries)$/;
const TUPLES = /^(Edge|Pair|Point|Cell|make_pair|make_tuple|Map\.entry)$/;
const NEW = /new [\w.]{1,80}(?:(?:\[\]){1,3}\s{0,80}(?=\{)|(?:<[^()\n]{0,80}>)?(?=\())/y;
const BLOCK = /r?("""|''')/y;
const CLOSERS = new Map([...'()[]{}'.matchAll(/(.)(.)/g)].map(([, open, close]) => [open, close]));
const QUOTES = new Map([
	['"', '"'],
	["'", "'"],
	['“', '”“'],
	['”', '”'],
	['‘', '’‘'],
	['’', '’'],
	['„', '“”']
]);
const ESCAPES = new Map([
	['n', '\n'],
	['t', '\t'],
	['r', '\r'],
	['b', '\b'],
	['f', '\f']
]);

const LONG_DATA = 200;
/** Python's `7 // 2`, which is no comment. */
const FLOOR_DIVISION = / ?\/\/ ?\d{1,9}\s{0,80}[,)\]}]/y;

/** A stretch of the text, and the number of line breaks in it. */
export interface Span {
	start: number;
	end: number;
	lines: number;
}

/** Parses the data of JSON and of programs: numbers, strings, lists, tuples, sets and dicts. */
export class LiteralParser {
	at = 0;
	line = 1;
	/** The unquoted words that were taken for strings. */
	words = new Set<string>();
	/** Where the long lists and dictionaries stand, in order, and none inside another. */
	readonly data: Span[] = [];
	#constants = new Map<string, Value>();
	#text: string;
	#context: Context;

	constructor(text: string, context: Context) {
		this.#text = text;
		this.#context = context;
	}

	/** Skips blanks and comments, and returns the next character, or '' at the end. */
	peek(): string {
		for (const text = this.#text; this.at < text.length; this.at++) {
			const char = text[this.at];
			if (char === '\n') this.line++;
			else if (char === '#' || (char === '/' && text[this.at + 1] === '/')) {
				const end = text.indexOf('\n', this.at);
				this.at = (end < 0 ? text.length : end) - 1;
			} else if (char === '/' && text[this.at + 1] === '*') {
				const end = text.indexOf('*/', this.at + 2);
				this.moveTo(end < 0 ? text.length : end + 1);
			} else if (char === '\\' && text[this.at + 1] === '\n') continue;
			else if (char > '~' ? !/[\s\u200b]/.test(char) : char > ' ') return char;
		}
		return '';
	}

	moveTo(offset: number): void {
		for (; this.at < offset; this.at++) if (this.#text[this.at] === '\n') this.line++;
	}

	/** Lets a variable stand for "no edge", as after `X = float('inf')` or `M = 9999`. */
	define(name: string, value: Value): void {
		if (value === null || (typeof value === 'number' && value >= 999))
			this.#constants.set(name, value);
	}

	/** Moves past the string that starts here, if one does, or to the line's end if it is open. */
	skipString(): boolean {
		const [text, mark] = [this.#text, this.#text[this.at]];
		if (mark !== '"' && mark !== "'") return false;
		if (this.#block() !== undefined) return true;
		let end = this.at + 1;
		while (end < text.length && text[end] !== mark && text[end] !== '\n')
			end += text[end] === '\\' ? 2 : 1;
		this.moveTo(Math.min(end + 1, text.length));
		return true;
	}

	value(depth = 0): Value {
		const char = this.peek();
		if (CLOSERS.has(char)) return this.#container(depth);
		const block = char === 'r' || char === this.#text[this.at + 2] ? this.#block() : undefined;
		if (block !== undefined) return block;
		if (QUOTES.has(char)) return this.#string();
		const made = char === 'n' ? this.#take(NEW) : undefined;
		if (made) {
			const name = /^new ([\w.]+)/
				.exec(made)![1]
				.replace(/^(Array|Linked)List$|^Hash(Set|Map)$/, 'list');
			return this.#text[this.at] === '{' ? this.#container(depth) : this.#call(name, depth);
		}
		const digits = this.#take(NUMBER)?.replace('−', '-').replace(/[_fF]/g, '');
		if (digits !== undefined) {
			FLOOR_DIVISION.lastIndex = this.at;
			if (FLOOR_DIVISION.test(this.#text)) throw this.fault('a comma');
			// A long id would lose its last digits as a number.
			return /^\d{16,}$/.test(digits) ? digits : Number(digits);
		}
		const word = this.#take(WORD);
		if (word === undefined || word.startsWith('-')) {
			this.at -= word?.length ?? 0;
			throw this.fault('a value');
		}
		if (this.#text.startsWith(' (', this.at) && WRAPPERS.test(word)) this.at++;
		if (this.#text[this.at] === '(') return this.#call(word, depth);
		if (INFINITY.test(word)) return Infinity;
		const constant = CONSTANTS.get(word.toLowerCase().replace(/^(np|math)\./, ''));
		if (constant !== undefined) return constant;
		if (this.#constants.has(word) && this.#text[this.at] !== ':') return this.#constants.get(word)!;
		this.words.add(word);
		return word;
	}

	/** The arguments in the brackets that come next, by position and by name. */
	arguments(depth = 0): { items: Value[]; named: Dict } {
		const named = new Dict([], [], this.line);
		const items: Value[] = [];
		this.#sequence(depth, (item) => {
			if (this.peek() !== '=') return items.push(item);
			this.at++;
			named.keys.push(item);
			named.values.push(this.value(depth + 1));
		});
		return { items, named };
	}

	fault(wanted: string): Refusal {
		const rest = this.#text.slice(this.at, this.at + 30).split('\n')[0];
		const found = this.at < this.#text.length ? `has ${quote(rest)}` : 'ends the file';
		return new Refusal(`Line ${this.line} ${found} where ${wanted} should be.`);
	}

	#container(depth: number): Value {
		const [open, start, line] = [this.#text[this.at], this.at, this.line];
		const [items, values]: Value[][] = [[], []];
		this.#sequence(depth, (item) => {
			const isEntry =
				open === '{' && (items.length === 0 ? this.peek() === ':' : values.length > 0);
			items.push(item);
			if (!isEntry) return;
			if (this.peek() !== ':') throw this.fault('a colon');
			this.at++;
			values.push(this.value(depth + 1));
		});
		if (this.at - start > LONG_DATA) {
			while ((this.data.at(-1)?.end ?? 0) > start) this.data.pop();
			this.data.push({ start, end: this.at, lines: this.line - line });
		}
		this.#context.progress((0.8 * this.at) / this.#text.length);
		// Copies have no spare room, which adds up over millions of short lists.
		const isDict = open === '{' && items.length === values.length;
		if (isDict) return new Dict(items.slice(), values.slice(), line);
		const list = new List(items.slice(), line, open === '(');
		if (typeof items[0] === 'string' && this.line > line) list.lastLine = this.line;
		return list;
	}

	#sequence(depth: number, add: (item: Value) => unknown): void {
		if (depth >= MAX_DEPTH) {
			throw new Refusal(
				`Line ${this.line}: brackets nest more than ${MAX_DEPTH} deep, which is the limit.`
			);
		}
		const close = CLOSERS.get(this.#text[this.at++]);
		while (this.peek() !== close) {
			const item = this.value(depth + 1);
			add(item);
			const [end, next] = [this.at, this.peek()];
			// NumPy prints arrays with no commas.
			const isSpaced =
				close === ']' &&
				this.at > end &&
				(typeof item === 'number'
					? /[-\di]/.test(next) && !/^(- |if)/.test(this.#text.slice(this.at, this.at + 2))
					: next === '[');
			if (next === ',') this.at++;
			else if (next !== close && !isSpaced) throw this.fault(`a comma or ${close}`);
		}
		this.at++;
	}

	#call(name: string, depth: number): Value {
		if (!WRAPPERS.test(name) && !LISTS.test(name) && !TUPLES.test(name) && name !== 'Map.of') {
			throw new Refusal(`Line ${this.line} calls ${quote(name)}, where a value should be.`);
		}
		const { items, named } = this.arguments(depth);
		if (!WRAPPERS.test(name)) {
			if (name !== 'Map.of') return new List(items, named.line, TUPLES.test(name));
			const [keys, values] = [0, 1].map((side) => items.filter((_, at) => at % 2 === side));
			return new Dict(keys.slice(0, values.length), values, named.line);
		}
		if (
			/^(set|list|tuple)$/.test(name) &&
			typeof items[0] === 'string' &&
			!this.words.has(items[0])
		)
			return new List([...items[0]], named.line);
		if (/float|int/.test(name)) {
			const value = items[0] ?? null;
			return typeof value === 'string' && INFINITY.test(value.replace('+', '')) ? Infinity : value;
		}
		return items.find(isContainer) ?? (/dict/i.test(name) ? named : new List([], named.line));
	}

	/** A string in triple quotes, which runs to the end of the text if it is not closed. */
	#block(): string | undefined {
		const quotes = this.#take(BLOCK)?.slice(-3);
		if (quotes === undefined) return undefined;
		const [start, found] = [this.at, this.#text.indexOf(quotes, this.at)];
		const end = found < 0 ? this.#text.length : found;
		this.moveTo(Math.min(end + 3, this.#text.length));
		return this.#text.slice(start, end).replace(/^\\\n/, '\n');
	}

	#string(): string {
		const text = this.#text;
		const closers = QUOTES.get(text[this.at])!;
		let [result, start] = ['', this.at + 1];
		for (let at = start; at < text.length && text[at] !== '\n'; at++) {
			if (closers.includes(text[at])) {
				this.at = at + 1;
				return result === '' ? text.slice(start, at) : (result + text.slice(start, at)).normalize();
			}
			if (text[at] !== '\\') continue;
			const code = /^(?:u[\da-f]{4}|x[\da-f]{2})/i.exec(text.slice(at + 1, at + 6))?.[0];
			const escaped = code
				? String.fromCharCode(parseInt(code.slice(1), 16))
				: (ESCAPES.get(text[at + 1]) ?? text[at + 1]);
			result += text.slice(start, at) + escaped;
			at += code?.length ?? 1;
			start = at + 1;
		}
		throw new Refusal(`Line ${this.line} has a quotation mark that is not closed.`);
	}

	#take(pattern: RegExp): string | undefined {
		pattern.lastIndex = this.at;
		const found = pattern.exec(this.#text)?.[0];
		this.at += found?.length ?? 0;
		return found;
	}
}
