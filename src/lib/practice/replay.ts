// The search as the student had it: it takes their nodes, and goes on from their numbers.
import type { Run } from '../maps/run.ts';
import { EngineRecording } from '../record/engine-recording.ts';
import { takeEach, testAndExpand } from '../search/best-first.ts';
import { NEW } from '../search/conventions/policy.ts';
import { compareCosts } from '../search/costs.ts';
import { OpenQueue } from '../search/open-queue.ts';
import { NONE } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import type { Status } from '../search/trace.ts';
import type { Said } from './answer/answer.ts';
import { isRounded } from './details/numbers.ts';
import type { Belief, Judging } from './details/verdicts.ts';
import { groupBy } from './group-by.ts';

export type Held = Belief & { said: Said };

const MOST_STEPS = 300;

/** Any entry may be taken from it, so its frontier is never asked. */
class FreeQueue extends OpenQueue {
	/** By node, the last entry taken. */
	readonly taken = new Map<number, number>();

	override rivalAt(node: number): number {
		return this.policy.remembers === 'taken' ? (this.taken.get(node) ?? NONE) : super.rivalAt(node);
	}
}

export class Replay {
	readonly run: Run;
	/** The steps, from 1, whose node is not the one that the student's own numbers gave. */
	readonly wrongSteps = new Set<number>();
	/** What was said that does not follow from what was said before. */
	readonly slips = new Set<Said>();
	#judging: Judging;
	#order?: number[];
	#open: FreeQueue;
	#afterStep: Map<number | undefined, Held[]>;
	#whenTaken: Map<number, Held[]>;
	/** The places that a wrong step went past. That is held against it, and not against later steps. */
	#passed = new Set<number>();
	#ending?: Status;

	/** Only a search that does nothing but take and expand can go on from a slip. */
	static of(
		judging: Judging,
		order: number[] | undefined,
		beliefs: Held[] = []
	): Replay | undefined {
		const { algorithm, length } = judging.run;
		const isPlain = algorithm.uses.includes('goalTest') && !algorithm.discards;
		return isPlain && (order?.length ?? length) <= MOST_STEPS
			? new Replay(judging, order, beliefs)
			: undefined;
	}

	private constructor(judging: Judging, order: number[] | undefined, beliefs: Held[]) {
		const { space, settings } = judging.run;
		const { search, policy, trace } = (this.run = new EngineRecording(space, settings));
		this.#judging = judging;
		this.#order = order;
		this.#afterStep = groupBy(beliefs, ({ step }) => step);
		this.#whenTaken = groupBy(this.#afterStep.get(undefined) ?? [], ({ place }) => place);
		const open = (this.#open = new FreeQueue(search, policy));
		const take = (entry: number): void => {
			open.takeOutOfTurn(entry);
			open.taken.set(trace.node[entry], entry);
		};
		open.start(space.start);
		search.pauseAt = Infinity;
		const steps = takeEach(search, { next: () => this.#next(), take }, (entry) =>
			this.#visit(entry)
		);
		trace.finish(steps.next().value as Status);
		search.pauseAt = 0;
	}

	/** The place that it would take next, or NONE if it is over. */
	get due(): number {
		const [entry] = this.run.trace.status === 'exhausted' ? this.#contenders() : [];
		return entry === undefined ? NONE : this.#placeOf(entry);
	}

	#placeOf(entry: number): number {
		return this.run.space.world.placeOf(this.run.trace.node[entry]);
	}

	#next(): number {
		const { trace, space, order, settings } = this.run;
		const step = trace.length + 1;
		if (step > (this.#order?.length ?? MOST_STEPS)) return NONE;
		const wanted = this.#order?.[step - 1] ?? NONE;
		if (settings.restart === 'yes' && this.#contenders().length === 0) this.#startAgain(wanted);
		const contenders = this.#contenders();
		const [first = NONE] = contenders;
		if (wanted === NONE && this.#order) this.wrongSteps.add(step);
		if (wanted === NONE) return first;

		const entry = this.#waiting().find((it) => this.#placeOf(it) === wanted) ?? NONE;
		const { anyTies, anyNeighbors } = this.#judging;
		const mayGoFirst =
			contenders.includes(entry) &&
			(entry === first ||
				(anyTies && this.#rank(entry, first) === 0) ||
				(anyNeighbors &&
					trace.parent[entry] === trace.parent[first] &&
					this.#rank(entry, first) === 0));
		const isRight = this.#ending
			? settings.goalTest === 'generate' && entry === trace.goal
			: mayGoFirst || (entry !== NONE && this.#passed.has(wanted));
		this.#ending = undefined;
		if (!isRight) {
			this.wrongSteps.add(step);
			const ahead = contenders.slice(
				0,
				entry === NONE ? 1 : Math.max(0, contenders.indexOf(entry))
			);
			for (const it of ahead) this.#passed.add(this.#placeOf(it));
		}
		if (entry === NONE) {
			const [node, last] = [space.world.nodesAt(wanted)[0], trace.taken[step - 1]];
			const known = this.#open.taken.get(node) ?? last;
			return this.#open.add(node, last, known === NONE ? 0 : trace.g[known], NEW);
		}
		for (let it = 0; it < trace.size; it++) {
			const isStale = trace.isOpen(it) && !this.#open.isLive(it);
			if (isStale && order.compare(it, entry) < 0) trace.end(it, Fate.Dropped);
		}
		return entry;
	}

	#startAgain(wanted: number): void {
		const { trace, space, hasGoal } = this.run;
		if (hasGoal) return;
		const right = this.#judging.run.trace;
		const reached = new Set(trace.node.subarray(0, trace.size));
		const isFree = this.#judging.anyNeighbors && wanted !== NONE;
		const roots = isFree ? space.world.nodesAt(wanted) : right.node.subarray(0, right.size);
		const root = roots.find((node) => !reached.has(node));
		if (root !== undefined) this.#open.start(root);
	}

	/** The live entries, next first. */
	#waiting(): number[] {
		const { trace, order } = this.run;
		const live = [...Array(trace.size).keys()].filter((entry) => this.#open.isLive(entry));
		return live.sort(order.compare);
	}

	/** The best entry at each place that has not been passed, in the order of the student's numbers. */
	#contenders(): number[] {
		const { trace, order, frontier } = this.run;
		const best = [...groupBy(this.#waiting(), (entry) => this.#placeOf(entry))]
			.filter(([place, [entry]]) => !this.#passed.has(place) && trace.g[entry] < Infinity)
			.map(([, [entry]]) => entry);
		return frontier === 'heap'
			? best.sort((a, b) => this.#rank(a, b) || order.breakTie(a, b))
			: best;
	}

	#rank(a: number, b: number): number {
		const { trace, order, frontier, algorithm } = this.run;
		const priority = (entry: number): number => {
			const own = this.#whenTaken.get(this.#placeOf(entry));
			const of = (measure: Belief['measure'], exact: number): number => {
				const number = own?.find((it) => it.measure === measure)?.number;
				return !number || isRounded(number, exact) ? exact : number.value;
			};
			const sum = order.priority(of('g', trace.g[entry]), of('h', trace.h[entry]));
			return algorithm.priority === 'f' ? of('f', sum) : sum;
		};
		return frontier === 'heap' ? compareCosts(priority(a), priority(b)) : 0;
	}

	#visit(entry: number): Status | undefined {
		const { search, trace } = this.run;
		const step = trace.length + 1;
		// A node that is taken twice has a row for each time.
		const rows = this.#whenTaken.get(this.#placeOf(entry)) ?? [];
		const own = rows.filter(({ said }) => said.step === rows[0].said.step);
		rows.splice(0, own.length);
		this.#adopt(entry, own, (g) => (trace.g[entry] = g));

		this.#ending = testAndExpand(search, this.#open, entry);
		const waiting = groupBy(this.#afterStep.has(step) ? this.#waiting() : [], (it) =>
			this.#placeOf(it)
		);
		for (const [place, beliefs] of groupBy(this.#afterStep.get(step) ?? [], (it) => it.place)) {
			const [old = NONE, rival] = waiting.get(place) ?? [];
			if (rival === undefined) this.#rewrite(place, old, entry, beliefs);
		}
		return step < (this.#order?.length ?? 0) ? undefined : this.#ending;
	}

	/** Gives a waiting node, or one that was not reached, the number that the student has for it. */
	#rewrite(place: number, old: number, current: number, beliefs: Held[]): void {
		const { trace, space, frontier } = this.run;
		const node = old === NONE ? space.world.nodesAt(place)[0] : trace.node[old];
		if (old === NONE && this.#open.taken.has(node)) return;
		this.#adopt(old, beliefs, (g, { parent }) => {
			if (old !== NONE && frontier !== 'heap') return void (trace.g[old] = g);
			const stated = [...this.#open.taken.values()].find((it) => this.#placeOf(it) === parent);
			if (old !== NONE) trace.end(old, Fate.Replaced);
			const entry = this.#open.add(
				node,
				stated ?? (old === NONE ? current : trace.parent[old]),
				g,
				NEW
			);
			if (old !== NONE) trace.h[entry] = trace.h[old];
		});
	}

	/** Notes each number that is not the entry's, and puts it in. An f stands for a g if none is given. */
	#adopt(entry: number, beliefs: Held[], setG: (g: number, belief: Held) => void): void {
		const { trace, order } = this.run;
		const differs = ({ measure, number }: Held): boolean =>
			!isRounded(
				number,
				entry === NONE ? Infinity : measure === 'f' ? order.f(entry) : trace[measure][entry]
			);
		const h = beliefs.find((it) => it.measure === 'h' && entry !== NONE && differs(it));
		if (h) {
			this.slips.add(h.said);
			trace.h[entry] = h.number.value;
		}
		const measure = beliefs.some((it) => it.measure === 'g') || entry === NONE ? 'g' : 'f';
		const slip = beliefs.find((it) => it.measure === measure && differs(it));
		if (!slip) return;
		this.slips.add(slip.said);
		setG(slip.number.value - (measure === 'f' ? order.priority(0, trace.h[entry]) : 0), slip);
	}
}
