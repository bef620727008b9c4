import { Refusal, quote } from '../../base/refusal.ts';
import { byRow } from './attributes.ts';
import type { Attributes, Cell, Column } from './attributes.ts';
import { plays } from './column-names.ts';

export type Way = 'forward' | 'backward' | 'both';

const YES = /^(1(\.0)?|y|yes|t|true|x|ja|wahr|oui|vrai|s[ií]|verdadero)$/i;
const NO = /^(0(\.0)?|n|no|f|false|nein|falsch|non|faux|falso)$/i;
const WAYS: [Way, RegExp][] = [
	['forward', /^(directed|one[-_ ]?way|forward|->|→)$/i],
	['backward', /^(-1|reversed?|backward|<-|←)$/i],
	['both', /^(undirected|mutual|two[-_ ]?way|both|bidirectional|reversible|alternating|<->|↔)$/i]
];

/** What a value of OpenStreetMap's `oneway` tag, or of a column like it, says. */
export function wayOf(cell: Cell): Way | undefined {
	const text = String(cell).trim();
	return YES.test(text) ? 'forward' : NO.test(text) ? 'both' : wayNamed(text);
}

function wayNamed(cell: Cell): Way | undefined {
	return WAYS.find(([, spellings]) => spellings.test(String(cell)))?.[0];
}

/** A `type` column counts only if it speaks of direction: it may as well say "road" or "rail". */
export function directionColumn(edges: Attributes): Column | undefined {
	return (
		edges.playing('oneWay') ??
		edges.playing('twoWay') ??
		edges.columns.find(({ name, cells }) => plays(name, 'type') && cells.some(wayNamed)) ??
		edges.columns.find(({ cells }) => cells.every((cell) => /^(<?->|<-|[→←↔])$/.test(`${cell}`)))
	);
}

export function readWays(column: Column, lineOf: (row: number) => number): (Way | undefined)[] {
	const isInverse = plays(column.name, 'twoWay');
	const ways = column.cells.map((cell, at): Way => {
		const way = wayOf(cell);
		if (way && isInverse && !wayNamed(cell)) return way === 'both' ? 'forward' : 'both';
		if (way) return way;
		const wanted = plays(column.name, 'type') ? 'directed or undirected' : 'yes or no';
		const line = lineOf(column.rows[at]);
		throw new Refusal(
			`Line ${line}: ${quote(column.name)} should be ${wanted}, not ${quote(cell)}.`
		);
	});
	return byRow(column, ways);
}
