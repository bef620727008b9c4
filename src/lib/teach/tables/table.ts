// A layout, filled in from a run.
import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { Moment } from '../moment.ts';
import { typedName } from '../naming.ts';
import type { Format } from '../numbers.ts';
import { LAYOUTS } from './layouts.ts';
import type { Layout, LayoutName } from './layouts.ts';
import { ROLES, spotOfNode, spotOfStep, takenEntry } from './roles.ts';
import type { Kind, Role, Spot, Value } from './roles.ts';
import { classedEdges } from './times.ts';

/** The columns of a table of edges. */
export type EdgeRole = 'from' | 'to' | 'class';

export interface Column {
	role: Role | EdgeRole;
	heading: string;
	kind: Kind | 'word';
	/** The node that the whole column is about. */
	node?: number;
	/** Whether a blank table has it filled in already. */
	isGiven: boolean;
}

/** A node that a cell names. In a queue it has the number that the algorithm goes by. */
export interface Item {
	place: number;
	name: string;
	value?: string;
	/** In a queue: whether the row's step made it, and whether it will be dropped when it surfaces. */
	isNew?: boolean;
	isStale?: boolean;
}

export interface Cell {
	/** All of it, as it is exported and as it may be typed. */
	text: string;
	numbers: string[];
	/** The nodes that it names. A distance's is the predecessor. */
	items: Item[];
	/** How many entries a list leaves out: those behind a queue's head, or a set's earliest. */
	more: number;
	/** The step that gave it this value. */
	step: number;
	/** Whether the search will leave its node's distance as it is. */
	isFinal: boolean;
}

export interface Row {
	/** It shows how things stood after this step. */
	step: number;
	/** The place that it is about, or NONE. */
	place: number;
	cells: Cell[];
}

export interface Table {
	rowsAre: 'steps' | 'nodes' | 'edges';
	columns: Column[];
	rows: Row[];
	/** False if there were too many nodes or edges, so that it has only some. */
	isComplete: boolean;
}

/** The part of a table that is wanted. Left out, it is the whole, as the search ends. */
export interface Window {
	first?: number;
	/** The last step that has a row. A table of nodes is as it stood after this step. */
	last?: number;
	/** How many entries a list may have, and how many nodes may have a row or a column. */
	mostListed?: number;
	mostNodes?: number;
}

/** One table, and for a layout with edges a second. */
export function tablesOf(run: Run, name: LayoutName, window: Window = {}): Table[] {
	const layout = LAYOUTS[name];
	const { rowsAre, firstStep = 0 } = layout;
	const { mostListed = Infinity, mostNodes = Infinity } = window;
	const first = Math.max(window.first ?? 0, firstStep);
	const last = Math.min(window.last ?? Infinity, run.length);
	const hasNodes = rowsAre === 'nodes' || layout.nodeHeading;
	const { nodes, isComplete } = nodesOf(run, first, last, hasNodes ? mostNodes : 0);
	const columns = columnsOf(run, layout, nodes);

	const rowAt = (moment: Moment, spot: Spot): Row => ({
		step: spot.step,
		place: spot.node === NONE ? NONE : run.space.world.placeOf(spot.node),
		cells: columns.map(({ role, node }) => {
			const own = node === undefined ? spot : spotOfNode(run, node, spot.step);
			const cell = cellAt(moment, role as Role, own, mostListed);
			return role === 'step'
				? { ...cell, ...plainCell(`${spot.step - firstStep}`, spot.step) }
				: cell;
		})
	});
	const rows = [];
	if (rowsAre === 'nodes') {
		const moment = new Moment(run, last);
		const { placeOf } = run.space.world;
		nodes.sort((a, b) => placeOf(a) - placeOf(b) || a - b);
		for (const node of nodes) {
			const spot = spotOfNode(run, node, last);
			// To recursion, a node that waits on the stack has not been seen.
			const isUnseen = layout.hasEdges && takenEntry(run, node, last) === NONE;
			rows.push(rowAt(moment, isUnseen ? { ...spot, entry: NONE } : spot));
		}
	} else {
		for (let step = first; step <= last; step++)
			rows.push(rowAt(new Moment(run, step), spotOfStep(run, step)));
	}
	const table = { rowsAre, columns, rows, isComplete: isComplete || !hasNodes };
	const edges = layout.hasEdges && edgeTable(run, last, 4 * mostNodes);
	return edges?.rows.length ? [table, edges] : [table];
}

/** A layout's columns, but for those that are each about one node. */
export function ownColumns(run: Run, layout: Layout): Column[] {
	return layout.columns(run.algorithm, run.settings).map((it): Column => {
		const [role, heading] = typeof it === 'string' ? [it, ROLES[it].heading] : it;
		const isGiven = role === (layout.rowsAre === 'steps' ? 'step' : 'node');
		return { role, heading, kind: ROLES[role].kind, isGiven };
	});
}

function columnsOf(run: Run, layout: Layout, nodes: number[]): Column[] {
	const each = nodes.flatMap((node): Column[] => {
		const heading = layout.nodeHeading?.(typedName(run, node), node === run.space.start);
		if (heading === undefined) return [];
		return [{ role: 'distance', heading, kind: 'distance', node, isGiven: false }];
	});
	return [...ownColumns(run, layout), ...each];
}

function cellAt(moment: Moment, role: Role, spot: Spot, most: number): Cell {
	const { run, step, inTable } = moment;
	const isIdle = spot.node === NONE && ROLES[role].kind === 'number';
	const value = isIdle
		? { entries: [], numbers: [], since: 0 }
		: ROLES[role].value(run, spot, most);
	const cell = cellOf(run, role, value, inTable);
	if (role === 'node' && spot.entry === NONE && spot.node !== NONE) {
		cell.text = typedName(run, spot.node);
		cell.items = [{ place: run.space.world.placeOf(spot.node), name: cell.text }];
	}
	if (role === 'open') {
		value.entries.forEach((entry, at) => {
			cell.items[at].isNew = run.trace.bornAt(entry) === step;
			cell.items[at].isStale = moment.isStale(entry);
		});
	}
	// Where a closed node can be reopened, no distance is final until the queue is empty.
	const isSettled = !run.policy.reopens || moment.open.length === 0;
	cell.isFinal = isSettled && spot.node !== NONE && run.closerOf(spot.node, step) !== NONE;
	return cell;
}

/** A value in words. */
export function cellOf(run: Run, role: Role, value: Value, format: Format): Cell {
	const { trace, space, order, algorithm, ancestry } = run;
	const numbers = value.numbers.map((it) => (role === 'known' ? '✓' : format(it)));
	const items = value.entries.map((entry): Item => ({
		place: space.world.placeOf(trace.node[entry]),
		name: `${typedName(run, trace.node[entry])}${ancestry.isBackward(entry) ? ' from goal' : ''}`,
		value: role === 'open' ? algorithm.priority && format(order.f(entry)) : undefined
	}));
	// Cells of a grid have commas in their names.
	const joint = space.world.map.kind === 'grid' || hasCommas(run) ? '; ' : ', ';
	const names = items.map(({ name, value }) => (value ? `${name} (${value})` : name)).join(joint);
	const text = names && numbers[0] ? `${numbers[0]} (${names})` : names || numbers.join(', ');
	return { text, numbers, items, more: value.more ?? 0, step: value.since, isFinal: false };
}

const commas = new WeakMap<Run, boolean>();

function hasCommas(run: Run): boolean {
	if (!commas.has(run)) {
		const nodes = run.trace.node.subarray(0, Math.min(run.trace.size, 20_000));
		commas.set(
			run,
			[...new Set(nodes)].some((node) => typedName(run, node).includes(','))
		);
	}
	return commas.get(run)!;
}

function plainCell(text: string, step: number, items: Item[] = []): Cell {
	return { text, numbers: [], items, more: 0, step, isFinal: false };
}

function edgeTable(run: Run, step: number, most: number): Table {
	const edges = classedEdges(run);
	const end = (place: number): Cell => {
		const name = typedName(run, place);
		return plainCell(name, 0, [{ place, name }]);
	};
	return {
		rowsAre: 'edges',
		columns: [
			{ role: 'from', heading: 'From', kind: 'node', isGiven: true },
			{ role: 'to', heading: 'To', kind: 'node', isGiven: true },
			{ role: 'class', heading: 'Class', kind: 'word', isGiven: false }
		],
		rows: edges.slice(0, most).map((edge) => {
			const known =
				edge.class && edge.step <= step ? plainCell(edge.class, edge.step) : plainCell('', 0);
			return { step, place: NONE, cells: [end(edge.from), end(edge.to), known] };
		}),
		isComplete: edges.length <= most
	};
}

/** A map of up to this many nodes has them all in its tables, reached or not. */
const SMALL_MAP = 100;

/** Every node if they fit, else every one that is reached, else the first that these steps touch. */
function nodesOf(
	{ trace, space: { world } }: Run,
	first: number,
	last: number,
	most: number
): { nodes: number[]; isComplete: boolean } {
	if (world.size <= Math.min(most, SMALL_MAP)) {
		return { nodes: [...Array(world.size).keys()].filter(world.exists), isComplete: true };
	}
	const nodes = new Set<number>();
	for (let entry = 0; entry < trace.size && nodes.size <= most; entry++)
		nodes.add(trace.node[entry]);
	if (nodes.size <= most) return { nodes: [...nodes], isComplete: true };

	nodes.clear();
	for (let step = first; step <= last && nodes.size < most; step++) {
		if (step > 0) nodes.add(trace.node[trace.taken[step]]);
		const from = step > 0 ? trace.sizeAfter[step - 1] : 0;
		for (const node of trace.node.subarray(from, trace.sizeAfter[step])) nodes.add(node);
	}
	return { nodes: [...nodes].slice(0, most), isComplete: false };
}
