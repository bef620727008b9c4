import { Dict, List, isContainer, itemsOf } from '../literal/values.ts';
import type { Value } from '../literal/values.ts';
import { bare } from './names.ts';
import type { Call, Change, Program, Variable } from './program.ts';

const ADDS_EDGE =
	/^((add|insert)_?(weighted|(un|bi)?direct(ed|ional))?_?(edge|arc|road|link|connection)(s_from|s)?|connect)$/i;
const ADDS_NODE = /^add_?(node|vertex|nodes_from)$/i;
const SETS_H = /^(add|set)_?(heuristic(_?value)?|h)$/i;

/** Whether a function's name says that it adds an edge, a node or an h value. */
export function isBuilder(name: string): boolean {
	return addsEdge(name) || ADDS_NODE.test(bare(name)) || SETS_H.test(bare(name));
}

export function addsEdge(name: string): boolean {
	return ADDS_EDGE.test(bare(name));
}

/** The program, with its calls of `add_edge` and the like turned into the values that they list. */
export function withCallsAsData(program: Program): Program {
	const graphs = new Map<string, Variable & { value: List }>();
	const tables = new Map<string, Variable & { value: Dict }>();
	const nodes = new Map<string, Value[]>();
	const changes = program.changes.map((change) =>
		isBuilder(change.name) ? { ...change, name: ownerOf(change.name) } : change
	);
	const addNode = (key: string, items: Value[], named: Dict, { name, line }: Call): void => {
		if (!nodes.has(key)) nodes.set(key, []);
		if (ADDS_NODE.test(bare(name))) nodes.get(key)!.push(items[0]);
		for (const [fact, value] of factsOf(bare(name), items, named, program)) {
			const table = tables.get(fact) ?? { name: fact, line, value: new Dict([], [], line) };
			tables.set(fact, table);
			table.value.keys.push(items[0]);
			table.value.values.push(value);
		}
	};
	for (const call of program.calls.filter(({ name }) => isBuilder(name))) {
		const { line, scope, named } = call;
		const isPassed = passesGraph(call);
		const items = call.items.slice(Number(isPassed));
		const [name, madeBy] = [isPassed ? String(call.items[0]) : ownerOf(call.name), bare(call.name)];
		const change: Change = { name, line, scope, isFixed: false };
		const key = `${scope} ${name}`;
		if (!isWrittenOut(call, isPassed ? name : undefined)) {
			if (addsEdge(madeBy)) changes.push(change);
		} else if (addsEdge(madeBy)) {
			const graph = graphs.get(key) ?? { ...change, madeBy, isPassed, value: new List([], line) };
			graphs.set(key, graph);
			// Two functions may store their edges in two ways.
			if (
				graph.madeBy !== madeBy &&
				[madeBy, graph.madeBy].some((it) => isOwnOrSided(it!, program))
			)
				changes.push({ ...change, isFixed: true });
			for (const edge of edgesOf(madeBy, items, named, line)) graph.value.items.push(edge);
		} else if (/_from$/.test(madeBy)) {
			// NetworkX takes each node alone, or with a dictionary of its attributes.
			for (const item of itemsOf(items[0])) {
				const [id, facts] = itemsOf(item);
				if (facts instanceof Dict) addNode(key, [id], facts, call);
				else addNode(key, [item], named, call);
			}
		} else {
			addNode(key, items, named, call);
		}
	}
	for (const [key, graph] of graphs) graph.nodes = nodes.get(key);
	const variables = [...program.variables, ...graphs.values(), ...tables.values()];
	return { ...program, variables, changes };
}

function ownerOf(name: string): string {
	return name.includes('.') ? name.slice(0, name.lastIndexOf('.')) : name;
}

function isOwnOrSided(name: string, { definitions }: Program): boolean {
	return /direct/i.test(name) || definitions.slice(0, 200).some((it) => it.name === name);
}

/** `add_edge(graph, 0, 1)`, but not `add_edge(a, b, 1)`. */
function passesGraph({ name, items, words }: Call): boolean {
	const isWord = (item: Value): boolean => typeof item === 'string' && words.has(item);
	if (name.includes('.') || !isWord(items[0])) return false;
	return items.length > 3 || (items.length === 3 && !isWord(items[1]));
}

/** In a loop or a function, a word is a variable, unless it is capitalised as a constant is. */
function isWrittenOut({ items, named, words, isNested, name }: Call, graph?: string): boolean {
	const keywords = new Set(named.keys);
	for (const value of [...items, ...named.values]) keywords.delete(value);
	const isConstant = (word: string): boolean =>
		word === graph || keywords.has(word) || !isNested || /^\p{Lu}/u.test(word);
	const isBulk = /s(_from)?$/i.test(name);
	return items.length > 0 && [...words].every(isConstant) && (!isBulk || items.some(isContainer));
}

function edgesOf(madeBy: string, items: Value[], named: Dict, line: number): Value[] {
	if (!/s(_from)?$/i.test(madeBy)) {
		const parts = items.length === 1 ? itemsOf(items[0]) : items;
		return [new List(named.keys.length > 0 ? [...parts, named] : parts, line, true)];
	}
	const shared = named.keys.length > 0 ? [named] : [];
	return itemsOf(items[0]).map((edge) =>
		edge instanceof List ? new List([...edge.items, ...shared], edge.line, true) : edge
	);
}

/** What `add_node('A', h=3)` or `set_heuristic('A', 3)` says of its node, by the fact's name. */
function factsOf(name: string, items: Value[], named: Dict, program: Program): [string, Value][] {
	const own = program.definitions.slice(0, 200).find((it) => it.name === name)?.parameters;
	const titleOf = (at: number): string => (SETS_H.test(name) ? 'heuristic' : (own?.[at] ?? name));
	return [
		...items.slice(1, 2).map((value): [string, Value] => [titleOf(1), value]),
		...[...named.entries()].map(([key, value]): [string, Value] => [String(key), value])
	];
}
