import type { Run } from '../maps/run.ts';
import { isGraphWorld } from '../maps/worlds/graph.ts';
import { hasClosedSet } from '../search/settings.ts';
import type { EventKind, StepEvent } from './events.ts';
import type { Moment } from './moment.ts';

export type LineId = EventKind | 'start' | 'loop' | 'end';

export interface CodeLine {
	/** The event that runs this line. A line that only gives structure has none. */
	id?: LineId;
	depth: number;
	text: string;
}

type Draft = [depth: number, text: string, id?: LineId] | false;

const NEW_COST: Draft = [2, 'g′ ← g(n) + cost(n, m)'];

/** The run's algorithm, written out with exactly the conventions that it follows. */
export function pseudocode(run: Run): CodeLine[] {
	const { strategy } = run.algorithm;
	const isTwoEnded = strategy === 'bidirectional' && run.space.goals.length > 0;
	const draft = isTwoEnded
		? twoEnded(run)
		: strategy === 'deepening'
			? inRounds(run)
			: onePass(run);
	return draft.filter((line) => line !== false).map(([depth, text, id]) => ({ id, depth, text }));
}

/** The line that an event runs. A blocked edge gets no further than the head of the inner loop. */
export function lineOf({ kind, look }: StepEvent): LineId {
	return look?.cost === Infinity ? 'look' : kind;
}

/** The line that a moment has just run. For a whole step, the line that did the most. */
export function currentLine({ event, outcome, step, events, run }: Moment): LineId {
	if (event) return lineOf(event);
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
	return [
		[0, `open ← a ${kind} holding start`, 'start'],
		...mainLoop(run, 0),
		[0, giveUp(run), 'end']
	];
}

function inRounds(run: Run): Draft[] {
	const byCost = run.algorithm.priority !== undefined;
	return [
		[0, byCost ? 'bound ← h(start)' : 'bound ← 0', 'start'],
		[0, 'repeat'],
		[1, 'open ← a stack holding start', 'restart'],
		hasClosedSet(run.settings) && [1, 'closed ← empty'],
		...mainLoop(run, 1),
		[1, `if nothing new was cut off: ${giveUp(run)}`, 'end'],
		[1, byCost ? 'bound ← the least new f cut off' : 'bound ← bound + 1']
	];
}

function mainLoop(run: Run, depth: number): Draft[] {
	const { settings, algorithm, space } = run;
	const hasGoal = space.goals.length > 0;
	const testsEarly = settings.goalTest === 'generate';
	const reopens =
		algorithm.frontier === 'heap' && settings.reopen === 'yes' && algorithm.priority !== 'g';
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
		[1, eachNeighbor(run), 'look'],
		algorithm.priority !== undefined && NEW_COST,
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

function giveUp({ space }: Run): string {
	return space.goals.length > 0 ? 'return no path' : 'return';
}

function eachNeighbor({ space: { world }, settings }: Run): string {
	const which = isGraphWorld(world) && world.costs.includes(Infinity) ? 'unblocked ' : '';
	return `for each ${which}neighbour m of n${settings.neighbors === 'name' ? ', by name' : ''}`;
}

/** What becomes of a neighbour: a chain of tests, of which the last adds it. */
function handling(run: Run, reopens: boolean): Draft[] {
	const add = {
		heap: 'add m to open with g′',
		queue: 'add m to the back of open',
		stack: 'push m, first neighbour on top'
	}[run.algorithm.frontier];
	const tests = testsOf(run, reopens).filter((test) => test !== false);
	return [
		...tests.flatMap(([text, id], at): Draft[] => {
			const [first, rest] = `${at > 0 ? 'else ' : ''}if ${text}`.split('\n');
			return rest
				? [
						[2, first],
						[3, rest, id]
					]
				: [[2, first, id]];
		}),
		[2, tests.length > 0 ? `else: ${add}` : add, 'push']
	];
}

type Test = [text: string, id: LineId] | false;

function testsOf({ algorithm, settings }: Run, reopens: boolean): Test[] {
	const byCost = algorithm.priority !== undefined;
	const cut: Test = algorithm.strategy === 'deepening' && [
		`${byCost ? 'g′ + h(m)' : 'depth(m)'} > bound: cut m off`,
		'cut'
	];
	if (settings.duplicates !== 'update') {
		return [settings.duplicates === 'acyclic' && ['m is on n’s path: skip it', 'skip'], cut];
	}
	if (cut) {
		const [better, equal] = byCost
			? ['more cheaply', 'as cheaply']
			: ['in fewer edges', 'in as few'];
		return [
			[`any round reached m ${better},\nor this round ${equal}: skip it`, 'skip'],
			cut,
			byCost && ['m is open: move it up, with g′', 'update'],
			['m is closed: reopen it', 'reopen']
		];
	}
	if (algorithm.frontier === 'queue') return [['m is open or closed: skip it', 'skip']];
	if (algorithm.frontier === 'stack') {
		return [
			['m is closed, or n just pushed it: skip it', 'skip'],
			['m is open: move it up the stack', 'update']
		];
	}
	return [
		[`${reopens ? 'm is known and' : 'm is closed or'} g′ ≥ g(m): skip it`, 'skip'],
		['m is open: lower its g to g′', 'update'],
		reopens && ['m is closed: reopen it with g′', 'reopen']
	];
}

function twoEnded(run: Run): Draft[] {
	return [
		[0, 'forward ← start; backward ← goal; best ← ∞', 'start'],
		[0, 'while the two sides’ least g add up to < best', 'loop'],
		[1, 'n ← take the least g from either side', 'take'],
		[1, 'add n to that side’s closed', 'close'],
		[1, eachNeighbor(run), 'look'],
		NEW_COST,
		...handling(run, false),
		[2, 'if the other side has m: update best', 'meet'],
		[0, 'return the best meeting, or no path', 'end']
	];
}
