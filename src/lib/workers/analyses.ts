import { createSubscriber } from 'svelte/reactivity';
import type { SearchMap } from '../maps/model.ts';
import { memoize } from '../base/memoize.ts';
import type { Run } from '../maps/run.ts';
import { TRIP } from '../maps/trip.ts';
import { toPairs } from '../base/option.ts';
import type { Route } from '../record/routes.ts';
import { Refusal } from '../base/refusal.ts';
import { audit } from '../teach/audit/audit.ts';
import type { Audit } from '../teach/audit/audit.ts';
import { bestRoute } from '../teach/audit/best-route.ts';
import type { SweepPoint } from '../teach/compare/sweep.ts';
import { inBackground } from './background.ts';

/** Up to this many nodes, a pass over them all is quicker than a frame. */
const SMALL_WORLD = 4000;
/** Typing and drawing make many runs, and only the last is worth a worker. */
const SETTLING_MS = 150;
const MOST_KEPT = 24;
/** Enough to mark every offender on a grid of the usual size. */
const MOST_OFFENDERS = 5000;

/** Neither is set while the work is under way. */
export interface Finding<T> {
	value?: T;
	fault?: string;
}

/** Reading it in a component starts the work, which is given up once nothing reads it. */
type Analysis<T> = () => Finding<T>;

const analyses = memoize<SearchMap, Map<string, Analysis<unknown>>>(() => new Map());

/** The heuristic checked against the true costs, whatever the algorithm and the start. */
export function auditOf(run: Run): Finding<Audit> {
	const { world, trip, goalPlaces } = run.space;
	const args: Parameters<typeof audit> = [world.map, trip, MOST_OFFENDERS];
	const key = ['audit', goalPlaces, toPairs(TRIP, { ...trip, from: undefined })];
	return analyse(
		run,
		key,
		(signal) => inBackground('audit', args, { signal }),
		() => audit(...args)
	);
}

export function bestRouteOf(run: Run): Finding<Route | null> {
	const { world, trip } = run.space;
	const key = ['best', toPairs(TRIP, { ...trip, heuristic: undefined, h: undefined })];
	return analyse(
		run,
		key,
		(signal) => inBackground('bestRoute', [world.map, trip], { signal }),
		() => bestRoute(world.map, trip)
	);
}

/** Always in a worker: without a closed set, even a small map's searches can be long. */
export function sweepOf(run: Run): Finding<SweepPoint[]> {
	const options = { ...run.space.trip, ...run.settings, algorithm: undefined, weight: undefined };
	return analyse(run, ['sweep', options], (signal) =>
		inBackground('weightSweep', [run.space.world.map, options], { signal })
	);
}

function analyse<T>(
	{ space: { world } }: Run,
	question: unknown[],
	inWorker: (signal: AbortSignal) => Promise<T>,
	here?: () => T
): Finding<T> {
	const [known, key] = [analyses(world.map), JSON.stringify(question)];
	const it = known.get(key) ?? (here && world.size <= SMALL_WORLD ? atOnce(here) : later(inWorker));
	// A map keeps its order, so this leaves the least lately read first.
	known.delete(key);
	known.set(key, it);
	if (known.size > MOST_KEPT) known.delete(known.keys().next().value!);
	return it() as Finding<T>;
}

function atOnce<T>(work: () => T): Analysis<T> {
	let finding: Finding<T>;
	try {
		finding = { value: work() };
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		finding = { fault: error.message };
	}
	return () => finding;
}

function later<T>(work: (signal: AbortSignal) => Promise<T>): Analysis<T> {
	let finding: Finding<T> | undefined;
	const subscribe = createSubscriber((update) => {
		if (finding) return;
		const stop = new AbortController();
		const timer = setTimeout(async () => {
			try {
				finding = { value: await work(stop.signal) };
			} catch (error) {
				if (!stop.signal.aborted) finding = { fault: (error as Error).message };
			}
			update();
		}, SETTLING_MS);
		return () => {
			clearTimeout(timer);
			stop.abort();
		};
	});
	return () => {
		subscribe();
		return finding ?? {};
	};
}
