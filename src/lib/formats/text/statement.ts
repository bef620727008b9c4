import type { Way } from '../draft/one-way.ts';
import { NUMBER, isNumber, splitItems } from './names.ts';
import type { TypedLine } from './names.ts';

/** One node and what it is joined to. A lone node has no targets. */
export interface Statement {
	line: TypedLine;
	kind: 'arrow' | 'dash' | 'list' | 'bare';
	from: string;
	/** Each is a name, perhaps with a cost and a line. Telling which takes the whole text. */
	targets: string[];
	/** Left out, the edge is two-way unless the text says `directed`. */
	way?: Way;
	cost?: string;
}

const ARROW = /(<[-=–—]{1,9}>|[↔⟷⇄⇔]|[-=–—]{1,9}>|[→⟶⇒➔➝➞➜]|<[-–—]{1,9}|[←⟵]|-{2,9}|[–—]| - )/;
const COST_IN_ARROW = new RegExp(
	String.raw`^(.*?[^-<\d]|.*?\d) ?(<?)-{1,3}(?:\((${NUMBER})\)|\[(${NUMBER})\]|(${NUMBER}))-{1,3}(>?) ?([^-].*)$`,
	'i'
);
const COST_AFTER_ARROW = new RegExp(String.raw`^\| ?(${NUMBER}) ?\|(.+)$`, 'i');
const TIGHT_DASH = new RegExp(
	String.raw`^([^- :=,]+)-([^- :=,(]+(?:(?: ?[:=,] ?| | ?\()${NUMBER}\)?)?)$`,
	'i'
);
const MAX_ITEM = 500;

export function hasArrow(text: string): boolean {
	return ARROW.test(text);
}

/** Whether a line is written with an arrow, a dash or a colon, rather than as a row of a table. */
export function isStatement(text: string): boolean {
	const first = splitItems(text)[0] ?? '';
	if (first.length > MAX_ITEM) return isLongChain(first);
	if (/^[^:,;|]+:/.test(text) || /^\(\d+, ?\d+\) ?:/.test(text) || /-{2}|[-=]>|[→↔]/.test(first))
		return true;
	// A dash may be part of a name in a row such as "Paris - Nord,Lille,5".
	const [, second, third] = splitItems(text);
	const isRow = third !== undefined && !isJoined(second) && !isJoined(third);
	return (
		isJoined(first) && !isRow && (second === undefined || isJoined(second) || isNumber(second))
	);
}

export function statementsOf(line: TypedLine): Statement[] {
	const { text } = line;
	const colon = /^([^:]+):(.*)$/.exec(text);
	const items = splitItems(text);
	const isList = colon && !hasArrow(colon[1]) && !isDashWithCost(items[0] ?? '');
	const isTooLong = (item: string): boolean => item.length > MAX_ITEM && !isLongChain(item);
	if (!isList && items.some(isTooLong)) throw line.fault('is too long');
	if (isList) {
		return [{ line, kind: 'list', from: colon[1], targets: listed(colon[2]), way: 'forward' }];
	}
	if (!items.some(isJoined) || isHyphenatedRow(items)) return [bare(line, items)];

	const groups: string[][] = [];
	for (const item of items) {
		const isNew = hasArrow(item) || (!hasArrow(items[0]) && isJoined(item));
		if (isNew) groups.push([item]);
		else if (groups.length > 0) groups.at(-1)!.push(item);
		else throw line.fault('has several names before its arrow');
	}
	return groups.flatMap((group) => joined(line, group));
}

function isJoined(item: string): boolean {
	if (item.length > MAX_ITEM) return isLongChain(item);
	return hasArrow(item) || TIGHT_DASH.test(item) || COST_IN_ARROW.test(item);
}

/** A chain may be of any length, so long as its names are not. */
function isLongChain(item: string): boolean {
	const parts = item.split(ARROW);
	return parts.length > 3 && parts.every((part) => part.length <= MAX_ITEM);
}

function isDashWithCost(item: string): boolean {
	return item.length <= MAX_ITEM && TIGHT_DASH.test(item);
}

function isHyphenatedRow(items: string[]): boolean {
	return items.length === 3 && !items.some(hasArrow) && isNumber(items[2]);
}

function listed(text: string): string[] {
	const list = text.trim();
	if (/^([-–—∅/]|none|null|nil|\(none\))$/i.test(list)) return [];
	return splitItems(/^(\[.*\]|\{.*\})$/.test(list) ? list.slice(1, -1) : list);
}

/** `A B 3`, `A, B, 3`, `A B` or `A`. */
function bare(line: TypedLine, items: string[]): Statement {
	const [from, to, cost, ...rest] = items.length > 1 ? items : line.text.split(' ');
	if (rest.length > 0) throw line.fault('is not an edge');
	const targets = to === undefined ? [] : [to];
	return { line, kind: 'bare', from, targets, cost: cost && line.restore(cost) };
}

/** An item with an arrow or a chain of them, and the further targets that follow it. */
function joined(line: TypedLine, [first, ...more]: string[]): Statement[] {
	const inner = first.length > MAX_ITEM ? null : COST_IN_ARROW.exec(first);
	if (inner && !hasArrow(inner[1]) && !hasArrow(inner[7]) && isCostBetween(inner[1], inner)) {
		const [, from, back, round, square, plain, forth, to] = inner;
		const arrow = `${back}--${forth}`;
		return [{ ...link(line, from, arrow, [to, ...more]), cost: round ?? square ?? plain }];
	}
	const tight = hasArrow(first) ? undefined : TIGHT_DASH.exec(first);
	const parts = tight ? [tight[1], '-', tight[2]] : first.split(ARROW).map((part) => part.trim());
	if (parts.length < 3) throw line.fault('is not an edge');
	const isNamed = (part: string): boolean => !isNumber(part);
	if (parts.length === 5 && isNumber(parts[2]) && isNamed(parts[0]) && isNamed(parts[4])) {
		const arrow = parts[1] + parts[3];
		return [{ ...link(line, parts[0], arrow, [parts[4], ...more]), cost: parts[2] }];
	}
	if (parts.length > 3) {
		const hasCost =
			/[:=( ][\d.]+\)?$/.test(parts.at(-1)!) ||
			parts.slice(2, -2).some((part) => / \(?[\d.]+\)? /.test(part));
		if (more.length > 0 || hasCost) {
			throw line.fault('is a chain with a cost or a list. Give each edge a line of its own');
		}
		const arrows = parts.filter((_, at) => at % 2 === 1);
		return arrows.map((arrow, at) => link(line, parts[2 * at], arrow, [parts[2 * at + 2]]));
	}

	const [from, arrow, to] = parts;
	const piped = COST_AFTER_ARROW.exec(to);
	if (piped) return [{ ...link(line, from, arrow, [piped[2].trim(), ...more]), cost: piped[1] }];
	// In "A -> B, 3" the 3 is a cost. In "1 -> 2, 3" it is a neighbour.
	const isCost = more.length === 1 && isNumber(more[0]) && (isNamed(to) || !/[>→⟶⇒]/.test(arrow));
	if (isCost) return [{ ...link(line, from, arrow, [to]), cost: more[0] }];
	return [link(line, from, arrow, [...listed(to), ...more])];
}

/** `1--2--3` is a chain, and `A--2--B` and `1-(2)->3` are edges with a cost. */
function isCostBetween(from: string, match: RegExpExecArray): boolean {
	return match[5] === undefined || !isNumber(from.trim()) || from.endsWith(' ');
}

/** A plain dash says nothing of the direction. */
export function wayOfArrow(arrow: string): Way | undefined {
	const [back, forth] = [/[<←⟵↔⟷⇄⇔]/.test(arrow), /[>→⟶⇒➔➝➞➜↔⟷⇄⇔]/.test(arrow)];
	if (back) return forth ? 'both' : 'backward';
	return forth ? 'forward' : undefined;
}

function link(line: TypedLine, from: string, arrow: string, targets: string[]): Statement {
	const way = wayOfArrow(arrow);
	if (!way && targets.length === 0) throw line.fault('lacks a name');
	return { line, kind: way ? 'arrow' : 'dash', from, targets, way };
}
