import { listed, quote } from '../../base/refusal.ts';
import { Ambiguity } from '../ambiguity.ts';
import { Dict } from '../literal/values.ts';
import { addsEdge } from './calls.ts';
import { isDrawing, isSearch } from './names.ts';
import type { Program, Variable } from './program.ts';
import { assignmentIn, blockAt, mentions } from './statements.ts';
import type { Statement } from './statements.ts';
import { parametersGiven } from './uses.ts';
import type { Named } from './uses.ts';

// The classes of NetworkX and of the AIMA code say which way edges go. Only the expression that
// builds this graph counts: the file may hold a second graph, or draw a copy of this one.

/** What a statement says of a graph's direction. */
interface Claim {
	isOneWay: boolean;
	line: number;
}

const MOST_TAKERS = 20;

/** Whether the expression that made the graph makes it one-way. Undefined if it does not say. */
export function isBuiltOneWay(graph: Variable, program: Program): boolean | undefined {
	const home = program.statements.findLast(({ line }) => line <= graph.line);
	const written = graph.madeBy ? claimsOnObject(graph, program) : claimsIn(home ? [home] : []);
	const isMirrored = program.statements.some(
		({ text }) => text.startsWith(`${graph.name}.make_undirected(`) && !text.startsWith('self.')
	);
	const remade = program.statements.filter((it) => it.line > graph.line && remakes(it, graph));
	if (isMirrored || claimsIn(remade).at(-1)?.isOneWay === false) return false;
	return agreed(written, graph, program);
}

/** The same of the objects that the graph's data goes into, as in `G.add_edges_from(edges)`. */
export function isHandedOneWay(graph: Variable, program: Program): boolean | undefined {
	if (graph.madeBy) return undefined;
	const { statements } = program;
	const handed = parametersGiven(graph.name, program);
	const takes = ({ text, scope }: Statement): boolean =>
		mentions(text, graph.name) ||
		handed.some((it) => it.scope === scope && mentions(text, it.name));
	// Edges may go by way of a table: `df = DataFrame(edges)`.
	const copies = statements
		.filter(takes)
		.slice(0, MOST_TAKERS)
		.flatMap((it) => assignmentIn(it)[0] ?? []);
	const takesCopy = ({ text }: Statement): boolean =>
		text.includes('create_using') && copies.some((it) => mentions(text, it));
	const takers = [...statements.keys()].filter(
		(at) => takes(statements[at]) || takesCopy(statements[at])
	);
	const blocks = takers
		.slice(0, MOST_TAKERS)
		.map((at) =>
			statements[at].text.startsWith('for ') ? blockAt(statements, at) : [statements[at]]
		);
	const claimsOf = (block: Statement[]): Claim[] => [
		...(/^(for|def) /.test(block[0].text) ? [] : claimsIn(block)),
		...block.flatMap(filledBy).flatMap((it) => claimsOnObject(it, program))
	];
	const claims = blocks.filter(([first]) => isOfProgram(first)).flatMap(claimsOf);
	if (graph.value instanceof Dict) {
		const copying = blocks.filter((it) => claimsOf(it).length > 0).flat();
		return isSearchedItself(graph, copying, program) ? undefined : agreed(claims, graph, program);
	}
	// A list has no direction of its own, so even a drawing is worth heeding.
	return agreed(claims.length > 0 ? claims : blocks.flatMap(claimsOf), graph, program);
}

/** `G = G.to_undirected()` or `graph = UndirectedGraph(graph)` */
export function remakes(statement: Statement, { name, scope }: Named): boolean {
	const [target, expression = ''] = assignmentIn(statement);
	return target === name && statement.scope === scope && mentions(expression, name);
}

export function wayOf(code: string): boolean | undefined {
	const [, opposite, flag] =
		/\b(?:is_?)?(un)?directed ?= ?([Tt]rue|[Ff]alse)\s?[,)]/.exec(code) ?? [];
	if (flag) return /true/i.test(flag) === !opposite;
	if (/\b(UndirectedGraph|(nx|networkx)\.(Multi)?Graph)[()]|\.to_undirected\(/.test(code))
		return false;
	return /\b(Multi)?DiGraph[()]/.test(code) || undefined;
}

function claimsIn(statements: Statement[]): Claim[] {
	return statements.flatMap(({ text, line }) => {
		const isOneWay = wayOf(text);
		return isOneWay === undefined ? [] : [{ isOneWay, line }];
	});
}

/** What was said where an object was made, or else by the function or the class that made it. */
function claimsOnObject({ name, scope, line }: Named, { statements }: Program): Claim[] {
	const assigned = statements.filter(
		(it) => it.text.includes(name) && assignmentIn(it)[0] === name
	);
	const nearest =
		assigned.findLast((it) => it.scope === scope && it.line <= line) ??
		assigned.findLast((it) => it.scope === undefined) ??
		assigned[0];
	// A parameter may be any graph that the program makes.
	if (!nearest) return claimsIn(statements.filter((it) => isOfProgram(it) && assignmentIn(it)[0]));
	if (wayOf(nearest.text) !== undefined) return claimsIn([nearest]);
	const maker = /^\w+(?=\()/.exec(assignmentIn(nearest)[1]!)?.[0];
	const isOfMaker = (it: Statement): boolean =>
		it.scope === maker || it.text.startsWith(`class ${maker}(`);
	return maker ? claimsIn(statements.filter(isOfMaker)) : [];
}

/** The object in `G.add_edge(a, b)`. */
function filledBy({ text, line, scope }: Statement): Named[] {
	const [, name, method] =
		/(?<![\w.])([\w.]{1,80})\.(\w{1,40})\(/.exec(text.replace(/^for [^:]*:/, '')) ?? [];
	return method && addsEdge(method) ? [{ name, line, scope }] : [];
}

/** A dictionary that a search reads goes the way it is listed, whatever else is made of it. */
function isSearchedItself({ name }: Variable, copying: Statement[], program: Program): boolean {
	const hiding = program.definitions.filter((it) => it.parameters.includes(name));
	const hidden = new Set<string | undefined>(hiding.map((it) => it.name));
	const looksUp = (it: Statement): boolean =>
		(it.text.includes(`${name}[`) || it.text.includes(`${name}.get(`)) &&
		mentions(it.text, name) &&
		isOfProgram(it) &&
		!hidden.has(it.scope) &&
		!copying.includes(it);
	const isGiven = parametersGiven(name, program).some(({ scope }) => isSearch(scope));
	return isGiven || program.statements.some(looksUp);
}

function isOfProgram({ text, scope }: Statement): boolean {
	const callee = /^[\w.]+(?=\()/.exec(text)?.[0] ?? '';
	return !text.startsWith('def ') && !isDrawing(scope ?? '') && !isDrawing(callee);
}

function agreed(claims: Claim[], { name }: Variable, { isPython }: Program): boolean | undefined {
	const other = claims.find(({ isOneWay }) => isOneWay !== claims[0].isOneWay);
	if (!other) return claims[0]?.isOneWay;
	const lines = listed([claims[0].line, other.line].map(String));
	const reason = `Lines ${lines} differ on which way the edges of ${quote(name)} go.`;
	throw new Ambiguity(reason, 'direction', ['directed', 'undirected'], isPython);
}
