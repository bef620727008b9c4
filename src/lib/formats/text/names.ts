import { Refusal, quote } from '../../base/refusal.ts';

/** A number as it is typed. Whether it is a well-formed one is decided later, with its fellows. */
export const NUMBER = String.raw`(?:[$€£]?[-+−]?\.?\d[\d.,]{0,40}(?:e[-+]?\d+)?(?: ?(?:km|mi|miles|min|mins|minutes|m|€))?|inf(?:inity)?|∞)`;
const IS_NUMBER = new RegExp(`^${NUMBER}$`, 'i');

const QUOTED =
	/(?<![\p{L}\p{N}_'’.\\])(?:"(?:[^"\\]|\\.)*"|'[^']*'(?!\p{L})|“[^“”]*”|‘[^‘’]*’(?!\p{L})|„[^„“”]*[“”]|«[^«»]*»)/gu;
const COMMENT = /^(?:#|%|\/\/|```).*| (?:#(?!\d)|\/\/).*/;
const BULLET = /^(?:[-*•+]|\d{1,4}[.)]) (?![-–—<>=→:])/;
const MAX_LINE = 1_000_000;
const MAX_WORDS = 8;

export function isNumber(text: string): boolean {
	return IS_NUMBER.test(text);
}

/** A typed line whose quoted names are set aside, so that what is left can be split freely. */
export class TypedLine {
	readonly number: number;
	/** With no comment or bullet, single spaces, and `\0` around the index of each quoted name. */
	readonly text: string;
	#source: string;
	#quoted: string[] = [];

	constructor(source: string, number: number) {
		this.number = number;
		this.#source = source;
		if (source.length > MAX_LINE) throw this.fault('is too long to be typed text');
		this.text = source
			.replace(QUOTED, (found) => `\0${this.#quoted.push(unquote(found)) - 1}\0`)
			.replace(/[\s\u200b]+/g, ' ')
			.trim()
			.replace(COMMENT, '')
			.replace(BULLET, '')
			.replace(/[;,]$/, '')
			.trim();
	}

	/** The node or line that a piece of this line names. */
	name(piece: string): string {
		const text = piece.trim();
		const quoted = /^\0(\d+)\0$/.exec(text);
		if (quoted) return this.#quoted[Number(quoted[1])];
		const cell = /^\(? ?(-?\d+) ?, ?(-?\d+) ?\)?$/.exec(text);
		if (cell) return `${cell[1]},${cell[2]}`;
		if (text === '') throw this.fault('lacks a name');
		const isBalanced = text.split('(').length === text.split(')').length;
		const isName = /^[^\0=:;,{}[\]<>|"(][^\0=:;,{}[\]<>|"]*$/.test(text) && /[^-–—.*_ ]/.test(text);
		if (isName && isBalanced && text.split(' ').length <= MAX_WORDS) return text;
		throw this.fault(
			`has ${quote(this.restore(text))}, which is neither a name nor a name and a cost`
		);
	}

	restore(piece: string): string {
		return piece.replace(/\0(\d+)\0/g, (_, index: string) =>
			JSON.stringify(this.#quoted[Number(index)])
		);
	}

	fault(cause: string): Refusal {
		return new Refusal(
			`Line ${this.number}, ${quote(this.#source)}, ${cause}. Write an edge like A -- B: 3 or A -> B: 3, with quotes around an unusual name.`
		);
	}
}

function unquote(quoted: string): string {
	try {
		return quoted.startsWith('"') ? JSON.parse(quoted) : quoted.slice(1, -1);
	} catch {
		return quoted.slice(1, -1);
	}
}

/** Splits at the commas and semicolons that are outside brackets and are not decimal marks. */
export function splitItems(text: string): string[] {
	const items: string[] = [];
	let [depth, start] = [0, 0];
	for (const { 0: mark, index } of text.matchAll(/[()[\]{},;]/g)) {
		if ('([{'.includes(mark)) depth++;
		else if (')]}'.includes(mark)) depth--;
		else if (depth === 0 && !(mark === ',' && isInNumber(text, start, index))) {
			items.push(text.slice(start, index).trim());
			start = index + 1;
		}
	}
	const last = splitAtAnd(text.slice(start).trim(), items.length > 0);
	return [...items, ...last].filter((item) => item !== '');
}

/** A list may end with "and". So may a name, so both sides must be single letters or have a cost. */
function splitAtAnd(item: string, followsComma: boolean): string[] {
	const [, left = '', right] = /^(?:(.{1,200}) )?and (.{1,200}?)\.?$/.exec(item) ?? [];
	if (!right) return [item];
	if (left === '') return [followsComma ? right : item];
	const hasCost = (text: string): boolean => /^\D.*[ :=(,][\d.]+\)?$/.test(text);
	const isLetter = (text: string): boolean => /^(?:.*[:>→] ?)?\p{L}\d*$/u.test(text);
	return [hasCost, isLetter].some((test) => test(left) && test(right)) ? [left, right] : [item];
}

/** In "B 1,5, C 2" the first comma is part of a cost. In "1,2,3" and "1 2,3 4" none is. */
function isInNumber(text: string, start: number, comma: number): boolean {
	return (
		/(?:[^-–—>→↔ ] |[:=] ?)-?[\d.]+$/.test(text.slice(Math.max(start, comma - 30), comma)) &&
		/^\d[\d.]*(?: ?[a-z€]{1,7})?(?:$|, |;| \[)/.test(text.slice(comma + 1, comma + 40))
	);
}
