import type { Run } from '../maps/run.ts';
import { hasClosedSet } from '../search/settings.ts';
import type { EventKind } from './events.ts';
import type { Moment } from './moment.ts';

export type LineId = EventKind | 'start' | 'loop' | 'end';

export interface CodeLine {
	/** The event that runs this line. A line that only gives structure has none. */
	id?: LineId;
	depth: number;
	text: string;
}

type Draft = [depth: number, text: string, id?: LineId] | false;

/** The run's algorithm, written out with exactly the conventions that it follows. */
export function pseudocode(run: Run): CodeLine[] {
	const { strategy } = run.algorithm;
	const isTwoEnded = strategy === 'bidirectional' && run.space.goals.length > 0;
	const draft = isTwoEnded ? TWO_ENDED : strategy === 'deepening' ? inRounds(run) : onePass(run);
	return draft.filter((line) => line !== false).map(([depth, text, id]) => ({ id, depth, text }));
}

/** The line that a moment has just run. A whole step ends back at the head of the loop. */
export function currentLine({ event, outcome, step, events, run }: Moment): LineId {
	if (event) return event.kind;
	if (outcome === 'exhausted' || (outcome === 'found' && run.trace.meetings.length > 0))
		return 'end';
	if (outcome === 'found') return events.at(-1)!.kind;
	if (step === 0) return 'start';
	const changes = events.filter(({ kind }) => /push|update|reopen|cut|meet/.test(kind));
	return (changes.find(({ kind }) => kind !== 'push') ?? changes.at(-1))?.kind ?? 'take';
}

function onePass(run: Run): Draft[] {
	const { frontier } = run.algorithm;
	const kind = frontier === 'heap' ? 'priority queue' : frontier;
	const ending = run.space.goals.length > 0 ? 'return no path' : 'return';
	return [[0, `open ← a ${kind} holding start`, 'start'], ...mainLoop(run, 0), [0, ending, 'end']];
}

function inRounds(run: Run): Draft[] {
	const byCost = run.algorithm.priority !== undefined;
	return [
		[0, byCost ? 'bound ← h(start)' : 'bound ← 0', 'start'],
		[0, 'repeat'],
		[
			1,
			`open ← a stack holding start${hasClosedSet(run.settings) ? '; empty closed' : ''}`,
			'restart'
		],
		...mainLoop(run, 1),
		[1, 'if nothing new was cut off: return no path', 'end'],
		[1, byCost ? 'bound ← the least new f cut off' : 'bound ← bound + 1']
	];
}

function mainLoop(run: Run, depth: number): Draft[] {
	const { settings, algorithm, space } = run;
	const hasGoal = space.goals.length > 0;
	const testsEarly = settings.goalTest === 'generate';
	const reopens =
		algorithm.frontier === 'heap' && settings.reopen === 'yes' && algorithm.priority !== 'g';
	const order = `${settings.neighbors === 'name' ? ', by name' : ''}`;
	const lines: Draft[] = [
		hasGoal && testsEarly && [0, 'if start is a goal: return it', 'goal'],
		[0, 'while open is not empty', 'loop'],
		[1, `n ← take ${taken(run)}`, 'take'],
		settings.duplicates === 'keep' && [
			1,
			`if n is closed${reopens ? ' and no cheaper' : ''}: drop it`,
			'drop'
		],
		hasGoal && !testsEarly && [1, 'if n is a goal: return its path', 'goal'],
		hasClosedSet(settings) && [1, 'add n to closed', 'close'],
		[1, `for each neighbour m of n${order}`, 'look'],
		algorithm.priority !== undefined && [2, 'g′ ← g(n) + cost(n, m)'],
		...handling(run, reopens),
		hasGoal && testsEarly && [2, 'if m is a goal: return its path', 'early-goal']
	];
	return lines.map((line) => line && [line[0] + depth, line[1], line[2]]);
}

function taken({ algorithm, settings }: Run): string {
	if (algorithm.frontier !== 'heap')
		return algorithm.frontier === 'stack' ? 'the top of open' : 'the front of open';
	const sum = settings.weight === 1 ? 'f = g + h' : `f = g + ${settings.weight}·h`;
	return `the least ${algorithm.priority === 'f' ? sum : algorithm.priority} from open`;
}

/** What becomes of a neighbour. */
function handling({ algorithm, settings }: Run, reopens: boolean): Draft[] {
	const add = {
		heap: 'add m to open with g′',
		queue: 'add m to the back of open',
		stack: 'push m, first neighbour on top'
	}[algorithm.frontier];
	const hasBound = algorithm.strategy === 'deepening';
	const cut: Draft = hasBound && [
		2,
		`if ${algorithm.priority ? 'g′ + h(m)' : 'depth(m)'} > bound: cut m off`,
		'cut'
	];
	if (settings.duplicates !== 'update') {
		const skip: Draft = settings.duplicates === 'acyclic' && [
			2,
			'if m is on n’s path: skip it',
			'skip'
		];
		return [skip, cut, [2, add, 'push']];
	}
	if (algorithm.frontier === 'queue')
		return [
			[2, 'if m is open or closed: skip it', 'skip'],
			[2, add, 'push']
		];
	if (algorithm.frontier === 'stack') {
		const rule = hasBound
			? `was reached ${algorithm.priority ? 'as cheaply' : 'no deeper'}`
			: 'is closed';
		return [
			[2, `if m ${rule}: skip it`, 'skip'],
			cut,
			hasBound && [2, 'else if m is closed: reopen it', 'reopen'],
			[2, 'else if m is open: move it to the top', 'update'],
			[2, `else: ${add}`, 'push']
		];
	}
	return [
		[2, `if ${reopens ? '' : 'm is closed or '}g′ ≥ g(m): skip it`, 'skip'],
		[2, 'else if m is open: lower its g to g′', 'update'],
		reopens && [2, 'else if m is closed: reopen it with g′', 'reopen'],
		[2, `else: ${add}`, 'push']
	];
}

const TWO_ENDED: Draft[] = [
	[0, 'forward ← start; backward ← goal; best ← ∞', 'start'],
	[0, 'while least g forward + least g backward < best', 'loop'],
	[1, 'n ← take the least g from either side', 'take'],
	[1, 'add n to that side’s closed', 'close'],
	[1, 'for each neighbour m of n, on that side', 'look'],
	[2, 'g′ ← g(n) + cost(n, m)'],
	[2, 'if g′ ≥ g(m): skip it', 'skip'],
	[2, 'else if m is open: lower its g to g′', 'update'],
	[2, 'else: add m to open with g′', 'push'],
	[2, 'if both sides have m: best ← min(best, their sum)', 'meet'],
	[0, 'return the best meeting, or no path', 'end']
];
