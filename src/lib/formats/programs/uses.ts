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
const LOOP = /^for (?:\w{1,80}, ?)?(\w{1,80}) in ([\w.]{1,80}?)(?:\.(?:values|items)\(\))?:/;
const PART = /^([\p{L}\d_.]+) ?(?:\[[^\]:]*\])?$/u;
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
			CALL.exec(text)?.[2]
				.split(',')
				.forEach((argument, at) => {
					const [value, keyword] = argument
						.split('=')
						.map((it) => it.trim())
						.reverse();
					const parameter = keyword ?? parameters[at];
					if (value === name && parameter)
						found.push({ name: parameter, scope: bare(callee), line });
				});
		}
	}
	return found.slice(0, MOST_NAMES);
}

/** Another name for a variable or one of its rows, from `line` until it is given something else. */
export interface Alias extends Named {
	lastLine: number;
}

/** `g2 = graph`, `row = graph['A']` and `for row in graph.values()`. */
export function aliasesOf({ name, scope }: Named, { statements }: Program): Alias[] {
	const found: Alias[] = [];
	for (const statement of statements.filter((it) => it.scope === scope)) {
		const { text, line } = statement;
		const [assigned, expression = ''] = assignmentIn(statement);
		const [, target = assigned, source = PART.exec(expression)?.[1]] = LOOP.exec(text) ?? [];
		const live = found.filter(({ lastLine }) => lastLine === Infinity);
		for (const alias of live) if (alias.name === target) alias.lastLine = line - 1;
		const isAlias = source === name || live.some((it) => it.name === source);
		if (target && isAlias && found.length < MOST_NAMES)
			found.push({ name: target, scope, line, lastLine: Infinity });
	}
	return found;
}
