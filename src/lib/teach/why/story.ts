import type { Run } from '../../maps/run.ts';
import { addsEntry } from '../../record/events.ts';
import type { StepEvent } from '../../record/events.ts';
import { isCheaper } from '../../search/costs.ts';
import { Arcs, NONE } from '../../search/space.ts';
import { throwsAwayCheaper } from '../event-sentences.ts';

/** One thing that befell a place. An entry that `improved` on an open one also replaced it. */
export interface Happening {
	kind:
		| 'generated'
		| 'improved'
		| 'replaced'
		| 'reopened'
		| 'cut off'
		| 'passed over'
		| 'dropped'
		| 'expanded'
		| 'expanded again';
	step: number;
	event: StepEvent;
	/** For a path that was passed over, the entry that it would have gone on from. */
	entry: number;
	/** The entry that a new one beat or replaced, or NONE. */
	rival: number;
	/** Whether it put the entry on the queue, and whether no path known before was as good. */
	isQueued: boolean;
	isBetter: boolean;
}

/** All that a run does to a place, in order. */
export function storyOf(run: Run, place: number): Happening[] {
	const { trace, ancestry } = run;
	const story: Happening[] = [];
	/** The best entry so far in this round, by node and side. */
	const best = new Map<number, number>();
	let round = trace.roundAt(0);

	for (const [step, event] of eventsAt(run, place)) {
		const { kind, entry } = event;
		if (round !== (round = trace.roundAt(step))) best.clear();
		const it = { step, event, entry, rival: event.rival, isQueued: false, isBetter: false };
		if (addsEntry(event)) {
			const key = ancestry.isBackward(entry) ? ~trace.node[entry] : trace.node[entry];
			const known = best.get(key) ?? NONE;
			const isBetter = known !== NONE && beats(run, entry, known);
			if (known === NONE || isBetter) best.set(key, entry);
			const usual = isBetter ? 'improved' : kind === 'update' ? 'replaced' : 'generated';
			const rival = isBetter ? known : event.rival;
			story.push({
				...it,
				kind: kind === 'reopen' ? 'reopened' : usual,
				rival,
				isQueued: true,
				isBetter
			});
		} else if (kind === 'take')
			story.push({ ...it, kind: it.rival === NONE ? 'expanded' : 'expanded again' });
		else if (kind === 'cut') story.push({ ...it, kind: 'cut off' });
		else if (kind === 'drop' || kind === 'discard') story.push({ ...it, kind: 'dropped' });
		else if (kind === 'skip') {
			// Most skips are only a second look at a known node, and would bury the rest.
			const isNews = story.every((it) => it.kind === 'passed over') && event.look!.cost < Infinity;
			if (isNews || throwsAwayCheaper({ run }, event)) story.push({ ...it, kind: 'passed over' });
		}
	}
	return story;
}

function* eventsAt(run: Run, place: number): Generator<[step: number, StepEvent]> {
	const { trace, space } = run;
	const isHere = (node: number): boolean => space.world.placeOf(node) === place;
	for (let entry = 0; entry < trace.sizeAfter[0]; entry++) {
		if (isHere(trace.node[entry])) yield [0, { kind: 'push', entry, rival: NONE, size: entry + 1 }];
	}
	for (const step of stepsNear(run, place)) {
		for (const event of run.events(step)) {
			if (isHere(event.look?.to ?? trace.node[event.entry])) yield [step, event];
		}
	}
}

/** The steps that made or ended an entry at a place, or that expanded a place beside it. */
function stepsNear({ trace, space, directions }: Run, place: number): number[] {
	const { world } = space;
	const arcs = new Arcs();
	const beside = new Set<number>();
	for (const node of world.nodesAt(place).filter(world.exists)) {
		arcs.count = 0;
		world.predecessors(node, arcs);
		if (directions.length > 1) world.neighbors(node, arcs);
		for (const { to } of arcs.list()) beside.add(world.placeOf(to));
	}
	const steps = new Set<number>();
	for (let entry = 0; entry < trace.size; entry++) {
		const at = world.placeOf(trace.node[entry]);
		if (at === place) steps.add(trace.bornAt(entry)).add(trace.ended[entry]);
		else if (beside.has(at) && trace.taken[trace.ended[entry]] === entry)
			steps.add(trace.ended[entry]);
	}
	return [...steps].filter((step) => step > 0 && step <= trace.length).sort((a, b) => a - b);
}

/** By the algorithm's own measure. Plain breadth-first and depth-first search have none. */
function beats({ trace, algorithm, ancestry }: Run, entry: number, rival: number): boolean {
	if (!algorithm.ignoresCosts) return isCheaper(trace.g[entry], trace.g[rival]);
	return trace.rounds.length > 0 && ancestry.depth(entry) < ancestry.depth(rival);
}
