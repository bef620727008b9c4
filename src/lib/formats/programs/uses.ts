import { bare } from './names.ts';
import type { Place, Program } from './program.ts';
import { assignmentIn, mentions } from './statements.ts';

/** A variable under one of its names. */
export interface Named extends Place {
	name: string;
}

/** A parameter that a variable was handed to, by the call on `line`. */
export interface Handed extends Named {
	scope: string;
}

/** A program does not hand its graph on more often than this, and the time stays linear. */
const MOST_NAMES = 20;
const CALL = /(?<![\w.])([\w.]{1,80})\(([^()]{0,200})/g;

/** The parameters of the program's own functions that receive this variable. */
export function parametersGiven(name: string, { statements, definitions }: Program): Handed[] {
	const own = new Map(definitions.map((it) => [it.name, it.parameters]));
	const found: Handed[] = [];
	for (const { text, line } of statements) {
		if (found.length >= MOST_NAMES || text.startsWith('def ') || !mentions(text, name)) continue;
		for (const [, callee] of text.matchAll(/([\w.]{1,80})\(/g)) {
			const parameters = own.get(bare(callee));
			if (!parameters) continue;
			CALL.lastIndex = text.indexOf(`${callee}(`);
			CALL.exec(text)?.[2].split(',').forEach((argument, at) => {
				const [value, keyword] = argument.split('=').map((it) => it.trim()).reverse();
				const parameter = keyword ?? parameters[at];
				if (value === name && parameter) found.push({ name: parameter, scope: bare(callee), line });
			});
		}
	}
	return found.slice(0, MOST_NAMES);
}

/** Other names for a variable or for its rows: `g2 = graph`, `row = graph['A']`, `for row in graph.values()`. */
export function aliasesOf({ name, scope }: Named, { statements }: Program): Named[] {
	const found: Named[] = [];
	for (const statement of statements) {
		if (statement.scope !== scope || found.length >= MOST_NAMES) continue;
		const { text, line } = statement;
		const [target, expression = ''] = assignmentIn(statement);
		const loop = /^for (?:\w{1,80}, ?)?(\w{1,80}) in ([\w.]{1,80}?)(?:\.(?:values|items)\(\))?:/.exec(text);
		const source = /^([\p{L}\d_.]+) ?(?:\[[^\]:]*\])?$/u.exec(expression)?.[1];
		const [alias, of] = loop ? [loop[1], loop[2]] : [target, source];
		if (alias && (of === name || found.some((it) => it.name === of))) found.push({ name: alias, scope, line });
	}
	return found;
}
