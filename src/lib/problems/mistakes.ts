// Slips in a problem that would not stop a search, but would make its answer wrong.
import { meantBy } from '../base/misspelling.ts';
import { Refusal } from '../base/refusal.ts';
import type { AsyncProblem } from './problem.ts';

const FIELDS = ['start', 'goal', 'isGoal', 'neighbors', 'heuristic'];
const SYNONYMS = {
	...Object.fromEntries(['goals', 'target', 'to'].map((name) => [name, 'goal'])),
	...Object.fromEntries(['goaltest', 'isgoalstate', 'success'].map((name) => [name, 'isGoal']))
};

export function refuseMistakes<S, C>(problem: AsyncProblem<S, C>, usesHeuristic: boolean): void {
	refuseMisspeltField(Object(problem), usesHeuristic);
	if (typeof problem?.neighbors !== 'function' || !('start' in problem)) {
		throw new Refusal('A problem needs a `start` and a `neighbors` function.');
	}
	const { costs, start } = problem;
	if (costs && !['zero', 'add', 'compare'].every((part) => part in costs)) {
		throw new Refusal('`costs` needs `zero`, `add` and `compare`.');
	}
	for (const name of ['isGoal', 'heuristic', 'key'] as const) {
		const isCalled = name !== 'heuristic' || usesHeuristic;
		if (isCalled && problem[name] && typeof problem[name] !== 'function')
			throw new Refusal(`\`${name}\` should be a function of a state.`);
	}
	if (typeof problem.goal === 'function' && typeof start !== 'function' && !problem.isGoal)
		throw new Refusal('`goal` is a state. Give a function as `isGoal`.');
	// Only a goal that is known by its key would be missed.
	const key = problem.goal === undefined || problem.isGoal ? undefined : problem.key?.(start);
	if (typeof key === 'object' && key !== problem.key!(start)) {
		throw new Refusal(
			'`key` makes a new array or object each time, so no two states would be the same. Return a string, like `state.join()`.'
		);
	}
}

/** A problem may have fields of its own, so a near miss counts only where it would fill a gap. */
function refuseMisspeltField(fields: Record<string, unknown>, usesHeuristic: boolean): void {
	const lacksGoal = fields.goal === undefined && fields.isGoal === undefined;
	const matters: Record<string, boolean> = {
		goal: lacksGoal,
		isGoal: lacksGoal,
		heuristic: usesHeuristic
	};
	const own = Object.getPrototypeOf(fields) as object | null;
	const methods = own && own !== Object.prototype ? Object.getOwnPropertyNames(own) : [];
	for (const name of [...Object.keys(fields), ...methods]) {
		const meant = meantBy(name, FIELDS, SYNONYMS);
		if (!meant || fields[meant] !== undefined || matters[meant] === false) continue;
		const value = fields[name];
		// `target: 'canvas'` is no goal of a search over numbers, and `goals: []` names none.
		const items: unknown[] = value instanceof Set ? [...value] : [value].flat();
		const isGoal =
			[value, ...items].some((it) => typeof it === typeof fields.start) && items.length > 0;
		if (meant === 'start' || (meant === 'goal' && isGoal) || typeof value === 'function')
			throw new Refusal(`A problem has no \`${name}\`. Did you mean \`${meant}\`?`);
	}
}

/** One state may have no key, but a second would be taken for the first. */
export function refuseMissingKey(key: unknown, state: unknown, first: unknown): void {
	if ((key === undefined || key === null || Number.isNaN(key)) && !Object.is(state, first))
		throw new Refusal(`\`key\` returned ${key}. It should tell states apart, as a string would.`);
}

/** Without a key, an array is never the goal, however like it it is. */
export function refuseGoalsTwin(state: unknown, goal: unknown[]): void {
	if (!Array.isArray(state) || state.length !== goal.length) return;
	if (state.every((item, at) => item === goal[at]))
		throw new Refusal('States that are arrays need a `key`, like `(state) => state.join()`.');
}
