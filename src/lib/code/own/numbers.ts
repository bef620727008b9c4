import type { Column } from './protocol.ts';
import { isSame, whenTaken } from './tree.ts';
import type { Numbers, Tree } from './tree.ts';

/** What could be g. */
export interface Cost extends Numbers {
	/** Whether every move costs 1. */
	isUnit: boolean;
	/** Whether the program holds it, and it is not only what its moves add up to. */
	isHeld: boolean;
	isNamed?: boolean;
	/** Which of the numbers that come with a move is its cost. */
	ofMove?: number;
}

/** What could be h. */
export interface Estimate extends Numbers {
	/** The program's own name for it. One with none was worked out from its priorities. */
	column?: Column;
}

/** The likeliest first. */
export function costsIn(tree: Tree): Cost[] {
	const { numbers, successors } = tree.run;
	const count = Object.values(successors?.moves ?? {}).flat()[0]?.length ?? 1;
	const ofMoves = Array.from({ length: count - 1 }, (_, at) => summed(tree, at)).filter(
		({ values }) => tree.holds((entry) => values[entry] >= values[tree.parentOf(entry)])
	);
	const rise = (column: Numbers, entry: number): number =>
		column.values[entry] - whenTaken(column, tree.parentOf(entry));
	const held = numbers
		.filter((it) => it.measure === undefined && !it.isNamedH && it.values[0] === 0)
		.filter((it) => tree.holds((entry) => rise(it, entry) > 0))
		.map((it): Cost => {
			const isUnit = tree.holds((entry) => rise(it, entry) === 1);
			const same = ofMoves.find((sum) => tree.holds((e) => isSame(rise(sum, e), rise(it, e))));
			return {
				values: it.values,
				later: it.later,
				isUnit,
				isHeld: true,
				ofMove: same?.ofMove,
				isNamed: /^g|cost|dist/i.test(it.name)
			};
		});
	const sure = held.filter((it) => it.ofMove !== undefined && !it.isUnit);
	if (sure.length > 0) return sure;

	const isCounter = ({ values }: Cost): boolean =>
		values.every((value, entry) => entry === 0 || value === values[entry - 1] + 1);
	const units = held.filter((it) => it.isUnit);
	const unit = units[0] ?? { values: tree.depth, isUnit: true, isHeld: false };
	// A priority rises too, if it was 0 for the start.
	const isPriority = (it: Cost): boolean =>
		[unit, ...held].some(
			(g) =>
				g !== it &&
				estimatesIn(tree).some(
					(h) => h.values.some(Boolean) && tree.areInStep(it.values, sumOf(g, h).values)
				)
		);
	const others = held.filter((it) => !it.isUnit && !isCounter(it) && !isPriority(it));
	return [...others, unit, ...ofMoves.filter((it) => !it.isUnit)];
}

function summed(tree: Tree, ofMove: number): Cost {
	const values: number[] = [];
	tree.run.entries.forEach(({ state, parent }, entry) => {
		const cost = parent === null ? 0 : tree.move(tree.stateOf(parent), state)?.[ofMove + 1];
		values[entry] = (parent === null ? 0 : values[parent]) + (cost ?? NaN);
	});
	return { values, isUnit: tree.areInStep(values, tree.depth), isHeld: false, ofMove };
}

function dependsOnState(tree: Tree, values: number[]): boolean {
	const byState = new Map<number, number>();
	return tree.holds((entry) => {
		const state = tree.stateOf(entry);
		if (!byState.has(state)) byState.set(state, values[entry]);
		return values[entry] >= 0 && isSame(byState.get(state)!, values[entry]);
	});
}

/** Numbers of a state alone, that are called h or are 0 where the search ends. */
export function estimatesIn(tree: Tree): Estimate[] {
	const isLikeH = ({ values }: Column): boolean => values[tree.last] === 0 && values.some(Boolean);
	const rank = (it: Column): number => 2 * Number(it.measure === undefined) + Number(!it.isNamedH);
	return tree.run.numbers
		.filter((it) => (it.isNamedH || isLikeH(it)) && dependsOnState(tree, it.values))
		.sort((a, b) => rank(a) - rank(b))
		.map((column) => ({ values: column.values, column }));
}

/** Where h is worked out in the search itself: what its priorities hold beyond g. */
export function estimatesBeyond(tree: Tree, g: Numbers): Estimate[] {
	const tellsSiblingsApart = (values: number[]): boolean =>
		tree.children.some((all) => all.some((it) => !isSame(values[it], values[all[0]])));
	return tree.run.numbers.flatMap((priority) => {
		// The length of a path may count its states, or leave out its last move.
		const offset = priority.values[tree.last] - g.values[tree.last];
		const values = priority.values.map((value, entry) =>
			Number((value - g.values[entry] - offset).toFixed(9))
		);
		const isLikeH = Math.abs(offset) <= 1 && dependsOnState(tree, values);
		return isLikeH && tellsSiblingsApart(values) ? { values: values.with(0, 0) } : [];
	});
}

export function sumOf(g: Numbers, h: Numbers): Numbers {
	const later = Object.entries(g.later ?? {}).map(([entry, it]) => [entry, it + h.values[+entry]]);
	return {
		values: g.values.map((value, entry) => value + h.values[entry]),
		later: Object.fromEntries(later)
	};
}
