import { Refusal, listed, quote } from '../../base/refusal.ts';
import { Ambiguity } from '../ambiguity.ts';
import type { Context } from '../context.ts';
import { someOf } from '../draft/account.ts';
import { isEdgeDict } from '../literal/collections.ts';
import { Dict, List, isContainer, isHTable, itemsOf } from '../literal/values.ts';
import type { Value } from '../literal/values.ts';
import { isChosenAsMaze, looksLikeMaze } from '../maze/is-maze.ts';
import { cannotTell, whyUnread } from './changes.ts';
import { mazeRows } from './maze-in-code.ts';
import { roleOf, shapeNamed } from './names.ts';
import type { Program, Variable } from './program.ts';

/** How likely a variable is to be the graph. */
const RANK = { none: 0, lastResort: 1, inFunction: 2, unnamed: 3, named: 4 };

const MOST_OFFERED = 25;

/** The variable that holds the graph or the maze. Its rivals are named, or asked about. */
export function chooseGraph(program: Program, context: Context): Variable {
	const ranked = program.variables
		.map((variable) => ({ variable, rank: rankOf(variable, context) }))
		.filter(({ rank }) => rank > RANK.none);
	const titles = titlesOf(ranked.map(({ variable }) => variable));
	const wanted = context.options.graph;
	if (wanted !== undefined && ranked.length > 0) {
		const chosen = ranked.find((_, at) => titles[at] === wanted);
		if (chosen) return chosen.variable;
		throw new Ambiguity(
			`No graph here is called ${quote(wanted)}.`,
			'graph',
			titles.slice(0, MOST_OFFERED)
		);
	}

	const best = ranked.reduce((most, { rank }) => Math.max(most, rank), RANK.none);
	if (best < RANK.named) refuseUnread(program, best);
	if (best === RANK.none) throw whyNoGraph(program);
	const rivals = [...ranked.keys()].filter((at) => ranked[at].rank === best);
	if (rivals.length > 1) {
		const places = rivals.slice(0, 5).map((at) => placeOf(ranked[at].variable));
		const choices = rivals.slice(0, MOST_OFFERED).map((at) => titles[at]);
		throw new Ambiguity(`There is more than one graph here: ${listed(places)}.`, 'graph', choices);
	}
	const { variable } = ranked[rivals[0]];
	const others = titles.filter((_, at) => at !== rivals[0]);
	if (others.length > 0) {
		const text = `The graph is ${placeOf(variable)}, which leaves out ${someOf(others)}.`;
		context.guess(text, 'graph', others);
	} else if (program.codeLine !== undefined) {
		context.note(`The graph is ${placeOf(variable)}. No code was run.`);
	}
	const isMissed = ({ name }: { name: string }): boolean =>
		isMapName(name) && name !== variable.name;
	const missed = program.unread.find((it) => it.isMistyped && isMissed(it));
	if (missed) context.note(`${quote(missed.name)} was left out. ${missed.fault.message}`);
	return variable;
}

export function holdsGraph(value: Value): boolean {
	return value instanceof Dict
		? value.values.some(isContainer) || isEdgeDict(value)
		: itemsOf(value).some(isContainer);
}

/** Steps such as (-1, 0) and (0, 1), which a search on a grid adds to a cell. */
export function offsetsIn(value: Value): number[][] | undefined {
	const items = value instanceof Dict ? value.values : itemsOf(value);
	if (items.length < 2 || items.length > 9) return undefined;
	const steps = items.map((item) => itemsOf(item).filter((part) => typeof part === 'number'));
	const isStep = (step: number[]): boolean =>
		step.length >= 2 && step.length <= 3 && step.slice(0, 2).every((part) => Math.abs(part) <= 2);
	const goesBack = steps.some(([a, b]) => a < 0 || b < 0);
	const isMatrix = steps.every((step, at) => step.length === steps.length && step[at] === 0);
	return steps.every(isStep) && goesBack && !isMatrix ? steps : undefined;
}

function rankOf(variable: Variable, context: Context): number {
	const { name, value, scope, hasWords, madeBy, isInline } = variable;
	if (madeBy) return RANK.named;
	const role = roleOf(name);
	if (role === 'cells' && value instanceof List) return RANK.none;
	if (!holdsGraph(value)) {
		const rows = role === 'estimates' || role === 'nodes' ? undefined : mazeRows(variable, context);
		if (!rows || !(looksLikeMaze(rows) || (role === 'maze' && isChosenAsMaze(context))))
			return RANK.none;
		return role === 'working' ? RANK.lastResort : role ? RANK.named : RANK.unnamed;
	}
	if (role !== 'maze' && (offsetsIn(value) || isPuzzle(value))) return RANK.none;
	if (role !== 'graph' && areEstimatesByGoal(value)) return RANK.none;
	const parts = value instanceof Dict ? value.values : itemsOf(value);
	const isHollow = parts.every((it) => isContainer(it) && sizeOf(it) === 0);
	const isOther = role === 'working' || role === 'estimates';
	if (isInline) return isHollow || hasWords || isOther ? RANK.none : RANK.inFunction;
	if (isMapName(name) && !isHollow && !isPuzzle(value)) return RANK.named;
	const isInCode = scope !== undefined || (name !== '' && hasWords);
	if (role === undefined && !isHollow)
		return scope === undefined ? RANK.unnamed : hasWords ? RANK.none : RANK.inFunction;
	// "heuristic" and "goal" hold no graph, whatever their shape. "routes" or "nodes" may.
	const mayBe =
		role === 'nodes' ? value instanceof Dict : !/estimates|start|goals|positions/.test(role ?? '');
	return mayBe && !isInCode && !isPuzzle(value) && !areNodeRecords(value)
		? RANK.lastResort
		: RANK.none;
}

/** `{"A": {"h": 3}}` */
export function areNodeRecords(value: Value): boolean {
	const isRecord = (each: Value): boolean =>
		each instanceof Dict && each.keys.some((key) => /^(h|x|lat|heuristic)$/.test(String(key)));
	return value instanceof Dict && value.values.every(isRecord);
}

/** `{'G': {'S': 5, 'G': 0}}`: a row for a few goals, each with 0 for itself. */
function areEstimatesByGoal(value: Value): boolean {
	if (!(value instanceof Dict) || value.keys.length === 0) return false;
	const isRow = (row: Value, at: number): boolean =>
		isHTable(row) && row.keys.length > value.keys.length && row.get(String(value.keys[at])) === 0;
	return value.values.every(isRow);
}

function isMapName(name: string): boolean {
	const role = roleOf(name);
	return role === 'graph' || role === 'maze' || (!role && shapeNamed(name) === 'costs');
}

function sizeOf(value: List | Dict): number {
	return value instanceof List ? value.items.length : value.keys.length;
}

/** C lets a matrix be written with no brackets round its rows. */
function isFlatMatrix(value: Value): boolean {
	const items = itemsOf(value);
	return items.length >= 4 && items.every((item) => typeof item === 'number');
}

function isPuzzle(value: Value): boolean {
	const rows = itemsOf(value);
	return rows.length === 3 && rows.flatMap(itemsOf).sort().join('') === '012345678';
}

/** What is plainly the graph, but could not be read, must not give way to something else. */
function refuseUnread(program: Program, best: number): void {
	const found = program.unread.filter(({ name, scope, isData }) =>
		best === RANK.none
			? isMapName(name) || (isData && scope === undefined && !roleOf(name))
			: isMapName(name) &&
				(isData || roleOf(name) === 'maze') &&
				(scope === undefined || best < RANK.unnamed)
	);
	const first = found.find(({ isData, scope }) => isData && scope === undefined) ?? found[0];
	const isBuilt = best === RANK.none && !first?.isMistyped && builtBy(program);
	if (first && !isBuilt) throw whyUnread(first, program);
	if (best === RANK.lastResort && builtBy(program)) throw whyNoGraph(program);
}

/** The statement that puts the graph together, if one seems to. */
function builtBy({ changes }: Program): Program['changes'][number] | undefined {
	const outer = changes.filter(({ scope }) => scope === undefined);
	return (
		outer.find(({ name }) => isMapName(name)) ??
		outer.find(({ name, isFixed }) => isFixed && !roleOf(name)) ??
		changes.find(({ name, isFixed }) => isFixed && isMapName(name))
	);
}

function whyNoGraph(program: Program): Refusal {
	const { variables, codeLine } = program;
	const change = builtBy(program);
	if (change) {
		const cause = `line ${change.line} builds ${quote(change.name)} piece by piece`;
		return cannotTell(`There is no graph written out here: ${cause}.`, program);
	}
	if (variables.some(({ value }) => isPuzzle(value)))
		return new Refusal(
			'This is a sliding puzzle, not a graph. Search the built-in map "8-puzzle".'
		);
	const cells = variables.find(({ name, value }) => roleOf(name) === 'cells' && holdsGraph(value));
	if (cells)
		return new Refusal(
			`There is no graph here: ${placeOf(cells)} lists places, not edges. Write a maze as rows of 0 and 1.`
		);
	const steps = variables.find(({ value }) => offsetsIn(value));
	if (steps)
		return new Refusal(
			`There is no graph or maze here: ${placeOf(steps)} lists the steps on a grid.`
		);
	const flat = variables.find(({ name, value }) => isMapName(name) && isFlatMatrix(value));
	if (flat)
		return new Refusal(
			`There are no rows here: ${placeOf(flat)} is one list of ${itemsOf(flat.value).length} numbers. Put each row in brackets of its own.`
		);
	if (variables.some(({ value, scope }) => isHTable(value) && scope === undefined)) {
		return new Refusal(
			'This gives each name a number, and has no edges. If they are h values, open it beside its graph, with --nodes.'
		);
	}
	return codeLine === undefined
		? new Refusal('This is no graph that Pathstep knows: it has no edges or lists of neighbours.')
		: cannotTell('There is no graph written out in this program.', program);
}

/** Names that tell the variables apart: `graph`, or `graph:12` with its line. */
function titlesOf(variables: Variable[]): string[] {
	const counts = new Map<string, number>();
	for (const { name } of variables) counts.set(name, (counts.get(name) ?? 0) + 1);
	return variables.map(({ name, line }) =>
		name && counts.get(name) === 1 ? name : `${name || 'line'}:${line}`
	);
}

function placeOf({ name, line, madeBy }: Variable): string {
	if (madeBy)
		return `what ${quote(name === madeBy ? name : `${name}.${madeBy}`)} lists from line ${line}`;
	return `${name ? quote(name) : 'the one'} on line ${line}`;
}
