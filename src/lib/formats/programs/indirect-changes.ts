import { Dict, isContainer, itemsOf } from '../literal/values.ts';
import { remakes, wayOf } from './built-way.ts';
import { isBuilder } from './calls.ts';
import { isSearch, roleOf } from './names.ts';
import type { Change, Program, Variable } from './program.ts';
import { assignmentIn, blockAt, mentions } from './statements.ts';
import { aliasesOf, parametersGiven } from './uses.ts';

const MOST_FOLLOWED = 20;
/** A class or a copy takes the graph as it is. */
const WRAPS = /^(\w+\.)?([A-Z]\w*|array|matrix|dict|defaultdict|list|copy|deepcopy)\([\w, ]*\)$/;

/** A line that alters a variable, though it does not assign to an entry under that name. */
export function lineOfIndirectChange(variable: Variable, program: Program): number | undefined {
	return (
		byAlias(variable, program) ??
		byFunction(variable, program) ??
		byAssignment(variable, program) ??
		byMirroring(variable, program)
	);
}

/** `g2 = graph`, and then `g2['A']['C'] = 1`. */
function byAlias(variable: Variable, program: Program): number | undefined {
	const aliases = aliasesOf(variable, program).filter(({ line }) => line > variable.line);
	const { statements, changes, variables } = program;
	// `node += 1` rebinds a name, and leaves alone what it came from.
	const rebinding = new Set(
		statements.filter((it) => /^\w+ ?[+|]= ?[\w.']/.test(it.text)).map((it) => it.line)
	);
	const isOfAlias = ({ name, scope, line }: Change | Variable): boolean =>
		aliases.some(
			(it) => it.name === name && it.scope === scope && it.line <= line && line <= it.lastLine
		);
	return (
		changes.find((it) => isOfAlias(it) && !rebinding.has(it.line)) ??
		variables.find((it) => it.madeBy && isOfAlias(it))
	)?.line;
}

/** A call of a function that alters it. A search is spared: it may use up what it is given. */
function byFunction(variable: Variable, program: Program): number | undefined {
	const { statements, changes, definitions, variables, unread } = program;
	const isSpared = (scope: string): boolean =>
		scope === variable.scope || isSearch(scope) || (!!variable.madeBy && isBuilder(scope));
	const inner = changes.filter(({ scope }) => scope && !isSpared(scope));
	const alters = (name: string, scope?: string): boolean =>
		inner.some((it) => it.name === name && it.scope === scope);
	const handed = parametersGiven(variable.name, program).find(
		(it) => it.line > variable.line && alters(it.name, it.scope)
	);
	if (handed) return handed.line;

	const owners = new Set([
		...definitions.filter((it) => it.parameters.includes(variable.name)).map((it) => it.name),
		...[...variables, ...unread].filter((it) => it.name === variable.name).map((it) => it.scope)
	]);
	const changers = inner.filter(({ name, scope }) => name === variable.name && !owners.has(scope));
	const names = [...new Set(changers.map(({ scope }) => scope!))].slice(0, MOST_FOLLOWED);
	return statements.find(
		({ text, scope }) =>
			scope === variable.scope && !text.startsWith('def ') && names.some((it) => mentions(text, it))
	)?.line;
}

/** `graph = symmetric(graph)`, or a new `G` between two calls of `G.add_edge`. */
function byAssignment(variable: Variable, { statements }: Program): number | undefined {
	const lastEdge = variable.madeBy ? itemsOf(variable.value).at(-1) : undefined;
	const lastCall = isContainer(lastEdge) ? lastEdge.line : 0;
	return statements.find((it) => {
		if (it.line <= variable.line || it.scope !== variable.scope) return false;
		if (it.line < lastCall) return assignmentIn(it)[0] === variable.name;
		return (
			remakes(it, variable) && wayOf(it.text) === undefined && !WRAPS.test(assignmentIn(it)[1]!)
		);
	})?.line;
}

/** A loop that copies each edge of a dictionary, and its reverse, into the real graph. */
function byMirroring({ name, value, scope }: Variable, program: Program): number | undefined {
	if (!(value instanceof Dict) || !value.values.some(isContainer)) return undefined;
	const { statements, changes } = program;
	const loops = [...statements.keys()].filter((at) => {
		const { text } = statements[at];
		return statements[at].scope === scope && text.startsWith('for ') && mentions(text, name);
	});
	for (const at of loops.slice(0, MOST_FOLLOWED)) {
		const lines = blockAt(statements, at).map(({ line }) => line);
		const [first, second] = changes.filter(
			(it) => lines.includes(it.line) && roleOf(it.name) === 'graph'
		);
		if (second && second.name === first.name) return second.line;
	}
}
