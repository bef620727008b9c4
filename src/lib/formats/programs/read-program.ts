import type { GraphMap, GridMap } from '../../maps/model.ts';
import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { someOf } from '../draft/account.ts';
import { Draft } from '../draft/draft.ts';
import { directionColumn } from '../draft/one-way.ts';
import { readDict, readList } from '../literal/collections.ts';
import { addNodes } from '../literal/node-link.ts';
import { Dict, List, cellOf, isContainer, itemsOf, nameOf } from '../literal/values.ts';
import type { Value } from '../literal/values.ts';
import { isBuiltOneWay, isHandedOneWay } from './built-way.ts';
import { withCallsAsData } from './calls.ts';
import { requireUnchanged } from './changes.ts';
import { areNodeRecords, chooseGraph, holdsGraph, offsetsIn } from './choose-graph.ts';
import { withCostsJoined } from './costs-apart.ts';
import { mazeIn } from './maze-in-code.ts';
import { bare, roleOf } from './names.ts';
import type { Role } from './names.ts';
import type { Definition, Program, Variable } from './program.ts';
import { isStoredOneWay, storesOneWay, storingCode, withCostLast } from './stored-way.ts';
import { addTables } from './tables.ts';

/** The graph or the maze among a program's values, with its h values and its trip. */
export function readProgram(found: Program, text: string, context: Context): GraphMap | GridMap {
	const program = withCostsJoined(withCallsAsData(found), context);
	const graph = chooseGraph(program, context);
	const maze = mazeIn(graph, program, text, context);
	if (maze) return (accountBesideMaze(program, context), maze);
	if (!isContainer(graph.value) || !holdsGraph(graph.value))
		throw new Refusal(`Line ${graph.line}: ${quote(graph.name)} can only be read as a maze.`);
	requireUnchanged(graph, program, context);

	const draft = new Draft(context);
	const others = program.variables.filter((each) => each !== graph);
	const nodes = playing('nodes', others, graph.scope);
	const labels = nodes && addNodes(nodes.value, nodes.line, draft);
	const code = graph.value instanceof List ? storingCode(graph, program) : undefined;
	const value = withCostLast(graph.value, code);
	if (value instanceof Dict) readDict(value, draft, context);
	else readList(value as List, { name: graph.name, labels }, draft, context);

	for (const node of graph.nodes ?? []) draft.node(nameOf(node, graph.line), graph.line);

	const said = statedWay(graph, code, program, context);
	// Calls such as add_edge(a, b, directed=True) say it edge by edge, as a table's column does.
	draft.isTable ||= graph.madeBy !== undefined && directionColumn(draft.edges) !== undefined;
	const isListed = draft.direction === 'as listed';
	const isOneWay = said ?? (isListed ? undefined : isStoredOneWay(graph, code, program, context));
	if (typeof isOneWay === 'boolean') {
		draft.direction = 'stated';
		if (isOneWay) draft.facts.directed = true;
		else if (said === false) context.direction = false;
	}
	addBeside({ ...program, variables: others }, draft, context, graph.scope);
	return draft.build();
}

/** Adds the h values, the positions and the trip that stand beside a graph. */
export function addBeside(program: Program, draft: Draft, context: Context, scope?: string): void {
	const { variables, codeLine } = program;
	addTables(variables, program, draft, context);
	// Where a list names the rows of a matrix, the program goes on using their numbers.
	const isNumbered =
		playing('nodes', variables, scope)?.value instanceof List && codeLine !== undefined;
	const known = (value: Value, { name, line }: Variable): string[] => {
		const isIndex = isNumbered && typeof value === 'number' && !draft.has(String(value));
		const id = (isIndex && draft.ids[value]) || nameOf(value, line);
		if (!draft.has(id) && isCountedNode(value, variables)) draft.node(id, line);
		if (draft.has(id)) return [id];
		if (codeLine === undefined)
			throw new Refusal(`Line ${line} names ${quote(id)}, which is not a node of the graph.`);
		context.note(
			`${quote(name)} on line ${line} names ${quote(id)}, which is no node and was left out.`
		);
		return [];
	};
	const [positions, start, goals] = (['positions', 'start', 'goals'] as const).map((role) =>
		playing(role, variables, scope)
	);
	if (positions?.value instanceof Dict) {
		for (const [key, point] of positions.value.entries()) {
			for (const id of known(key, positions))
				['x', 'y'].forEach((axis, at) =>
					draft.describe(id, positions.line, axis, cellOf(itemsOf(point)[at]))
				);
		}
	}
	if (start) draft.facts.start = known(start.value, start)[0];
	if (goals) {
		const { value } = goals;
		const isSeveral = value instanceof List && !(value.isTuple && draft.has(value.items.join(',')));
		const ids = (isSeveral ? value.items : [value]).flatMap((goal) => known(goal, goals));
		if (ids.length > 0) draft.facts.goals = ids;
	}
	const isOfCosts = ({ name, value, scope }: Variable): boolean =>
		/cost|weight|prob/i.test(name) &&
		!scope &&
		itemsOf(value).length === draft.edgeCount &&
		!holdsGraph(value);
	for (const { name, value } of variables.filter(isOfCosts))
		itemsOf(value).forEach((cost, edge) => draft.edges.set(edge, name, cellOf(cost)));
}

/** The last variable with this role that the graph's own code can see. */
function playing(role: Role, variables: Variable[], scope?: string): Variable | undefined {
	return variables.findLast(
		(it) =>
			(it.scope === undefined || it.scope === scope) && roleOf(it.name) === role && fits(role, it)
	);
}

function fits(role: Role, { value, hasWords, scope }: Variable): boolean {
	if (hasWords && scope !== undefined) return false;
	if (role === 'directed') return typeof value === 'boolean';
	if (role === 'positions') return value instanceof Dict;
	if (role === 'nodes') return value instanceof List || areNodeRecords(value);
	return value !== null && typeof value !== 'boolean' && value !== '' && !(value instanceof Dict);
}

/** A problem with `n = 6` has a node 5, though no edge may touch it. */
function isCountedNode(value: Value, variables: Variable[]): boolean {
	if (!Number.isInteger(value)) return false;
	const count = variables.slice(0, 200).find(({ name }) => /^[nNV]$/.test(name))?.value;
	return typeof count === 'number' && Number(value) >= 0 && Number(value) <= count;
}

/** Whether the program says outright that this graph is one-way. */
function statedWay(
	graph: Variable,
	code: Definition | undefined,
	program: Program,
	context: Context
): boolean | undefined {
	if (context.options.directed !== undefined) return undefined;
	const flags = program.variables.filter(
		({ name, isArgument }) =>
			!isArgument && (name === bare(name) || name === `${graph.name}.${bare(name)}`)
	);
	const flag = playing('directed', flags, graph.scope)?.value as boolean | undefined;
	// A loop that stores the edges itself builds the graph, and a library's copy is for show.
	const isStoredByLoop = code?.name === '' && storesOneWay(code) !== undefined;
	return (
		isBuiltOneWay(graph, program) ??
		(isStoredByLoop ? undefined : isHandedOneWay(graph, program)) ??
		flag
	);
}

function accountBesideMaze({ variables }: Program, context: Context): void {
	const diagonal = variables.find(({ value }) => offsetsIn(value)?.some(([a, b]) => a * b !== 0));
	if (diagonal)
		context.note(
			`Line ${diagonal.line} lists diagonal steps. The maze has them only with "moves" set to 8.`
		);
	const unused = variables.filter(
		({ name, value, scope }) =>
			!scope && (/cost|weight/i.test(name) || (roleOf(name) === 'estimates' && isContainer(value)))
	);
	if (unused.length > 0)
		context.note(`The maze was read without ${someOf(unused.map(({ name }) => name))}.`);
}
