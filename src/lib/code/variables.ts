import type { LineRun } from './protocol.ts';
import type { CodeStep } from './types.ts';

/** The lines run so far: those of earlier steps, and of this one up to `line`, an index, or all. */
function* linesUpTo(steps: CodeStep[], step: number, line = Infinity): Generator<LineRun> {
	for (const earlier of steps.slice(0, step)) yield* earlier.lines;
	yield* steps[step]?.lines.slice(0, line + 1) ?? [];
}

/** The variables as text, by name, once a step or one of its lines has run. */
export function variablesAt(steps: CodeStep[], step: number, line?: number): Map<string, string> {
	const variables = new Map<string, string>();
	for (const { changed = {} } of linesUpTo(steps, step, line)) {
		for (const [name, text] of Object.entries(changed)) {
			if (text === null) variables.delete(name);
			else variables.set(name, text);
		}
	}
	return variables;
}

/** All that was printed by then. */
export function outputAt(steps: CodeStep[], step: number, line?: number): string {
	return Array.from(linesUpTo(steps, step, line), ({ printed = '' }) => printed).join('');
}
