import { quote } from '../../base/refusal.ts';
import { Ambiguity } from '../ambiguity.ts';
import type { Context } from '../context.ts';
import { List, itemsOf } from '../literal/values.ts';
import type { Value } from '../literal/values.ts';
import { addsEdge } from './calls.ts';
import { bare, isDrawing } from './names.ts';
import type { Definition, Program, Variable } from './program.ts';
import { parametersIn } from './scopes.ts';
import { blockAt } from './statements.ts';
import { parametersGiven } from './uses.ts';

// A list of edges means what the program's own code makes of it. That code is not run. It is only
// matched against the usual way to store an edge, and the note says so.

const COST = /^(w|wt|weight|cost|dist|distance)$/i;
const LOOP = /^for \(?(\w{1,40}(?:, ?\w{1,40}){0,2})\)? in (?:([\w.]{1,80}):|[[(])/;
const MOST_LOOPS = 20;
const ADDS = '(?:append|add|push|emplace|put|insert|update)\\w{0,9}\\(';

/** The function or the loop that takes in each edge of the graph. */
export function storingCode(
	graph: Pick<Variable, 'name' | 'line' | 'madeBy' | 'isPassed' | 'isInline'>,
	program: Program
): Definition | undefined {
	const own = program.definitions.find(({ name }) =>
		graph.madeBy ? name === graph.madeBy : addsEdge(name)
	);
	if (graph.madeBy)
		return own && { ...own, parameters: own.parameters.slice(Number(graph.isPassed)) };
	const loops = loopsOver(graph, program).map((loop) => {
		const { body, parameters } = loop;
		const isHandedOn = own && body.includes(`${own.name}(`) && !COST.test(parameters[0]);
		return isHandedOn ? { ...own, parameters: own.parameters.slice(-parameters.length) } : loop;
	});
	return loops.find((it) => it.name !== '' || storesOneWay(it) !== undefined) ?? loops[0];
}

/** The loops that take a list's edges apart, here or in a function that is given the list. */
function loopsOver(
	graph: Pick<Variable, 'name' | 'line' | 'isInline'>,
	program: Program
): Definition[] {
	const { statements } = program;
	const { name } = graph;
	const handed = parametersGiven(name, program);
	const loops: Definition[] = [];
	statements.forEach(({ text, line, scope }, at) => {
		const [, header, list = ''] = LOOP.exec(text) ?? [];
		if (!header || loops.length >= MOST_LOOPS || isDrawing(scope ?? '')) return;
		const isHanded = handed.some((it) => it.scope === scope && it.name === list);
		const isOwn = list ? bare(list) === bare(name) : graph.isInline && line === graph.line;
		if (!isOwn && !isHanded) return;
		const block = blockAt(statements, at)
			.map((it) => it.text)
			.join('\n');
		let [parameters, body] = [parametersIn(header), block.slice(block.indexOf(':') + 1)];
		if (parameters.length === 1) {
			// `a, b, w = edge`, or `edge[0]` and `edge[1]`.
			const [edge] = parameters;
			body = body.replaceAll(new RegExp(`\\b${edge}\\[(\\d)\\]`, 'g'), `${edge}$1`);
			const unpacked = new RegExp(`^(\\w+(?:, ?\\w+){1,2}) ?= ?${edge}(0,.*)?$`, 'm').exec(body);
			parameters = unpacked ? parametersIn(unpacked[1]) : [`${edge}0`, `${edge}1`];
		}
		loops.push({ name: '', line, parameters, body });
	});
	return loops;
}

/** The edges with their costs last, where the code takes the cost before an end. */
export function withCostLast(edges: Value, code: Definition | undefined): Value {
	const at = code?.parameters.findIndex((name) => COST.test(name)) ?? -1;
	if (at < 0 || at > 1 || code!.parameters.length < 3 || !(edges instanceof List)) return edges;
	const moved = edges.items.map((edge) => {
		const parts = itemsOf(edge);
		if (parts.length !== 3 || typeof parts[at] !== 'number') return edge;
		return new List([...parts.toSpliced(at, 1), parts[at]], (edge as List).line, true);
	});
	return new List(moved, edges.line);
}

/** Whether the code stores edges one way only. Undefined leaves the guess to the draft. */
export function isStoredOneWay(
	graph: Variable,
	code: Definition | undefined,
	program: Program,
	context: Context
): boolean | undefined {
	if (context.options.directed !== undefined) return undefined;
	if (/direct/i.test(graph.madeBy ?? '')) return !/undirect|bidirect/i.test(graph.madeBy!);
	if (!code) return undefined;
	const subject = code.name ? `The program's own ${quote(code.name)}` : 'The loop';
	const place = `${subject} on line ${code.line}`;
	const isOneWay = storesOneWay(code);
	if (isOneWay === undefined) {
		if (!graph.madeBy) return undefined;
		const reason = `${place} decides which way edges go, and it was not run.`;
		throw new Ambiguity(reason, 'direction', ['directed', 'undirected'], program.isPython);
	}
	context.note(
		`${place} was not run. It seems to store each edge ${isOneWay ? 'one way' : 'both ways'}.`,
		{
			wayOut: { option: 'direction', choices: [isOneWay ? 'undirected' : 'directed'] },
			needsRun: program.isPython
		}
	);
	return isOneWay;
}

export function storesOneWay({ parameters, body }: Definition): boolean | undefined {
	const ends = parameters.length > 2 ? parameters.filter((name) => !COST.test(name)) : parameters;
	const [from, to] = ends;
	if (to === undefined) return undefined;
	const code = body.replace(/("""|''')[^]*?\1|\/\*[^]*?\*\/|(#|\/\/).*/g, '');
	/** The collection in which `tail` is given a neighbour. */
	const storeOf = (tail: string, head: string): string | undefined => {
		const entry = `(\\w+)(?:\\.\\w+\\(|\\[) ?${tail}(?:,[^;\\n]{0,40})? ?[\\])]`;
		const found = new RegExp(
			`\\b${entry}(?:(?:\\.\\w+)?\\.${ADDS}| ?\\+= ?[[(]|\\[${head}\\] ?=(?!=))|\\b${tail}\\.(\\w+)\\.${ADDS}`
		).exec(code);
		return found?.[1] ?? found?.[2];
	};
	const [forth, back] = [storeOf(from, to), storeOf(to, from)];
	if (/direct|both|two_?way|one_?way/i.test(code)) return undefined;
	// Bellman-Ford stores nothing. It leaves a node by `dist[a] + w`, as others do by `if a == node`.
	const isLeft = (end: string): boolean =>
		new RegExp(
			`\\[${end}\\] ?\\+|\\+ ?\\w+\\[${end}\\]|if ${end} ?== ?\\w|if \\w+ ?== ?${end}\\b`
		).test(code);
	if (forth === undefined) return isLeft(from) ? !isLeft(to) : undefined;
	if (back !== undefined) return back === forth ? false : undefined;
	return new RegExp(`[[(]${to}(, ?|\\]\\[)${from}\\b`).test(code) ? undefined : true;
}
