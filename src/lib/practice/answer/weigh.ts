// How much speaks for one way of reading a table.
import { compareNames } from '../../base/natural-order.ts';
import type { Run } from '../../maps/run.ts';
import { onlyNode } from './frame.ts';
import type { Frame } from './frame.ts';
import type { Fit, Hint } from './guess-roles.ts';

/** The search that a frame's cells are held against, and how far the frame's order is from right. */
export interface Basis {
	run: Run;
	isRight: boolean;
	wrongSteps: number;
}

export interface Weight {
	/** About one for each cell that is right, and less for each that is not. */
	score: number;
	/** The least share of a checked column that is right. */
	worstFit: number;
	/** Whether enough of it fits to call it a table of this search at all. */
	isPlausible: boolean;
	/** Whether no other way to read it is worth trying. */
	isSure: boolean;
	/** Whether it has every node that was reached, in the order of their names or of the map. */
	isSortedWhole: boolean;
}

/** What a step that takes the wrong node counts against a guess, and a cell that is wrong. */
const PENALTY = { step: 2.5, cell: 1.5 };
/** The share of a column that must be right for it to count as evidence, and as good evidence. */
const [FAIR, GOOD] = [0.5, 0.7];

export function weigh(
	frame: Frame,
	roles: Fit[],
	hints: Hint[],
	basis: Basis,
	hasNumberNames: boolean
): Weight {
	const { rowsAre, used, steps, keys } = frame;
	const { run, isRight, wrongSteps } = basis;
	const [key] = keys.keys();
	const others = roles.filter(
		({ role }, at) => role !== 'ignored' && (!keys.has(at) || role === 'class')
	);
	const places = used.flatMap(([{ node }]) => node?.place ?? []);
	const isByName = rowsAre === 'steps' && keys.get(key)?.role === 'node';
	const listFit = rowsAre === 'steps' && keys.size > 0 && !isByName ? roles[key].fit : undefined;
	const beginsWell =
		places[0] === run.space.startPlace || steps?.[0]?.place === run.space.startPlace;
	const [isSorted, isWhole] = [areSorted(run, places), hasAllReached(run, places)];

	// A column of names is right as a predecessor fairly often by chance.
	const hasEvidence = others.some(
		({ fit, role }) =>
			fit >= (role === 'parent' ? GOOD : FAIR) || (role === 'g' && rowsAre === 'nodes')
	);
	const isNearlyRight = isRight || (beginsWell && !isSorted && wrongSteps <= places.length / 3);
	const repeatsMuch = run.policy.hasClosedSet && new Set(places).size < GOOD * places.length;
	const isPlausible = steps
		? ((hasEvidence && !repeatsMuch) || isNearlyRight) && (listFit ?? 1) > FAIR
		: hasEvidence && (rowsAre !== 'steps' || others.filter(({ node }) => node).length > 1);

	const worth = ({ fit, share }: Fit): number =>
		share * used.length * (1 - PENALTY.cell * (1 - fit));
	const headed = roles.filter(({ node }, at) => node && hints[at].node).length;
	let score = others.reduce((sum, it) => sum + worth(it), headed);
	score += places.length * keys.size - PENALTY.step * wrongSteps - (isRight ? 0 : 0.1);
	if (listFit !== undefined) score -= used.length * (1 - listFit) + 0.05;
	if (keys.size === 0 && passesOverNodes(frame, roles)) score -= 2 * used.length;
	if (rowsAre === 'nodes' && !steps) {
		// Rows that begin at the start and leave out nodes that were reached are more likely a wrong order.
		if (beginsWell && !isWhole) score -= places.length / (isSorted ? 2 : 1) + 1;
		// Sorted rows that are numbered are no order, unless it would be wrong in only one step.
		const isNumbered = used.every(([{ content }], at) => content.text === `${at + 1}`);
		if (isSorted && isNumbered && roles[0].role === 'ignored') score += used.length - 3;
	}

	// Where nodes are numbers, a column of counts can look like a right order.
	const isNamed = (isByName || listFit === 1) && !hasNumberNames && others.length > 0;
	const isKnown = ({ role, fit }: Fit, at: number): boolean =>
		role === 'ignored'
			? isNamed || used.every((row) => row[at].content.isBlank)
			: fit >= (isNamed ? GOOD : 1);
	// Queues and columns of nodes show that the rows are steps, even if one of them is wrong.
	const isPlainlySteps =
		isNamed &&
		isByName &&
		beginsWell &&
		!hints[key].node &&
		new Set(places).size >= Math.max(used.length - 2, 4) &&
		wrongSteps <= 1 + used.length / 3 &&
		others.some(({ role, node, fit }) => (node ? fit >= GOOD : role === 'open'));
	const isSure =
		isPlainlySteps || (isRight && roles.every(isKnown) && (rowsAre !== 'nodes' || Boolean(steps)));
	const worstFit = Math.min(...others.map(({ fit }) => fit));
	return { score, worstFit, isPlausible, isSure, isSortedWhole: isSorted && isWhole };
}

/** To pass over a column of nodes is to pass over the order, and any error in it. */
function passesOverNodes({ used }: Frame, roles: Fit[]): boolean {
	const areNames = (at: number): boolean =>
		used.filter((row) => onlyNode(row[at].content)).length > used.length / 2;
	return roles.some(({ role }, at) => role === 'ignored' && areNames(at));
}

function areSorted({ space }: Run, places: number[]): boolean {
	const { label } = space.world;
	// The start often has the first row, whatever its name.
	const rest = places.slice(Number(places[0] === space.startPlace));
	const rises = (compare: (a: number, b: number) => number): boolean =>
		rest.every((place, at) => at === 0 || compare(rest[at - 1], place) < 0);
	return (
		places.length > 3 &&
		(rises((a, b) => a - b) || rises((a, b) => compareNames(label(a), label(b))))
	);
}

function hasAllReached({ trace, space }: Run, places: number[]): boolean {
	const listed = new Set(places);
	return trace.node.subarray(0, trace.size).every((node) => listed.has(space.world.placeOf(node)));
}
