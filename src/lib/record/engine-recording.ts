import type { Findings, Words } from '../search/algorithm.ts';
import type { Steps } from '../search/best-first.ts';
import type { Reason } from '../search/conventions/policy.ts';
import { OpenQueue } from '../search/open-queue.ts';
import { NONE } from '../search/space.ts';
import type { Space } from '../search/space.ts';
import { Fate } from '../search/trace.ts';
import { BLOCKED, eventList } from './events.ts';
import type { Look, Note, StepEvent } from './events.ts';
import { Recording } from './recording.ts';
import { routeTo } from './routes.ts';
import type { Route } from './routes.ts';

/** The engine's own search. Its trace holds no reasons: the policy is asked for them again. */
export class EngineRecording<S extends Space = Space> extends Recording<S> {
	readonly source = 'engine';
	#steps?: Steps;

	/** Takes up to `count` more steps, and says whether the search has ended. */
	advance(count = Infinity): boolean {
		const { search, trace } = this;
		search.pauseAt = trace.length + count;
		while (trace.length < search.pauseAt && !trace.status) this.resume();
		search.pauseAt = 0;
		return trace.status !== undefined;
	}

	runToEnd(): this {
		this.advance();
		return this;
	}

	/** Runs on until the search pauses or ends. Returns what an async one is waiting for. */
	resume(): Promise<void> | undefined {
		this.#steps ??= this.algorithm.steps(this.search, new OpenQueue(this.search, this.policy));
		const { done, value } = this.#steps.next();
		if (!done) return value;
		this.#steps = undefined;
		this.trace.finish(value);
	}

	events(step: number): StepEvent[] {
		if (step === 0) return [];
		const { trace, policy, algorithm } = this;
		const taken = trace.taken[step];
		const { events, note, made } = eventList(trace.sizeAfter[step - 1]);
		const noteThrownOut = (fate: Fate, tell: (entry: number) => void): void =>
			this.endings.thrownOutIn(step, fate).sort(this.order.compare).forEach(tell);

		if (taken === made()) note('restart', taken);
		noteThrownOut(Fate.Dropped, (entry) => {
			const closer = this.closerOf(trace.node[entry], step - 1);
			note('drop', entry, closer, this.whyStale(entry, step - 1));
		});
		const isBackward = this.ancestry.isBackward(taken);
		note('take', taken, this.takenInRound(trace.node[taken], isBackward, step - 1, step));
		if (this.#endsAtTake(step, note)) return events;

		// Where queueing reopens a node, no earlier entry for it is still closed.
		const closer = policy.remembers === 'taken' ? this.closerOf(trace.node[taken], step - 1) : NONE;
		if (policy.hasClosedSet) note('close', taken, closer);
		this.#noteNeighbors(step, made(), note);
		noteThrownOut(Fate.Discarded, (entry) => note('discard', entry, NONE, algorithm.discards));
		return events;
	}

	/** Why a step made an entry for one of its neighbours. */
	whyMade(entry: number, step: number): Reason {
		const { node, parent, g } = this.trace;
		const rival = this.#rivalAt(node[entry], this.ancestry.isBackward(entry), entry, step);
		return this.policy.decide(this.search, parent[entry], node[entry], g[entry], rival);
	}

	whyStale(entry: number, step: number): Reason | undefined {
		const { policy, search, trace } = this;
		return policy.drops?.(
			search,
			entry,
			this.nodes.lastTaken(trace.node[entry], false, step),
			step
		);
	}

	route(): Route | undefined {
		const { trace } = this;
		if (trace.status !== 'found') return undefined;
		const route = routeTo(trace, trace.goal);
		if (this.algorithm.carriedCost) return { ...route, ...this.#trueCostsTo(trace.goal) };
		const [forward, backward] = this.routeEnds();
		if (backward === undefined) return route;
		const cost = this.search.costs.add(trace.g[forward], trace.g[backward]);
		for (let at = trace.parent[backward]; at !== NONE; at = trace.parent[at]) {
			route.nodes.push(trace.node[at]);
			route.g.push(cost - trace.g[at]);
		}
		return { ...route, cost };
	}

	whyEnded(show: (value: number) => string, name: (entry: number) => string): string | undefined {
		return this.algorithm.whyEnded?.(this.search, show, name);
	}

	findings<State, Cost>(words: Words<State, Cost>): Findings<State, Cost> {
		return this.algorithm.findings?.(this.search, words) ?? {};
	}

	/** What a path really costs, when the search did not add up its edges. */
	#trueCostsTo(goal: number): Pick<Route, 'g' | 'cost'> {
		const { trace, search } = this;
		const { costs } = search;
		const g = [0];
		for (const entry of trace.lineage(goal).slice(1)) {
			const from = trace.parent[entry];
			const isItsEdge = ({ to, cost }: Omit<Look, 'g'>): boolean =>
				to === trace.node[entry] &&
				costs.compare(costs.add(search.costSoFar(from), cost), trace.g[entry]) === 0;
			g.push(costs.add(g.at(-1)!, this.movesFrom(from).list().find(isItsEdge)!.cost));
		}
		return { g, cost: g.at(-1)! };
	}

	/** The entry that the policy remembered for a node during a step, once `size` had been made. */
	#rivalAt(node: number, isBackward: boolean, size: number, step: number): number {
		const { remembers } = this.policy;
		if (remembers === 'queued') return this.nodes.lastQueued(node, isBackward, size);
		return remembers === 'taken' ? this.nodes.lastTaken(node, isBackward, step) : NONE;
	}

	/** Notes the goal test, if the step made one, and says whether that left the entry unexpanded. */
	#endsAtTake(step: number, note: Note): boolean {
		const { trace, settings, algorithm, search } = this;
		const taken = trace.taken[step];
		if (algorithm.metBy) return this.#noteMeeting(step, taken, note);
		if (algorithm.atGoal === 'expands it' || !this.hasGoal) return false;
		const isGoal = search.isAtGoal(taken);
		if (isGoal || settings.goalTest === 'expand') note('goal', taken);
		return isGoal;
	}

	#noteNeighbors(step: number, size: number, note: Note): void {
		const { trace, policy, search } = this;
		const taken = trace.taken[step];
		const isBackward = this.ancestry.isBackward(taken);
		const { firstEntry } = trace.roundAt(step);
		for (const { to, cost } of this.movesFrom(taken).list()) {
			const look = { to, cost, g: search.costSoFar(taken) + cost };
			note('look', taken, NONE, undefined, look);
			const known = this.#rivalAt(to, isBackward, size, step);
			const reason = cost === Infinity ? BLOCKED : policy.decide(search, taken, to, look.g, known);
			const isRival = policy.remembers === 'queued' && cost !== Infinity;
			if (reason.kind === 'skip') {
				note('skip', taken, isRival ? known : NONE, reason, look);
				continue;
			}
			const child = size++;
			note(reason.kind, child, isRival && known >= firstEntry ? known : NONE, reason, look);
			this.#noteMeeting(step, child, note, look);
			const isEarlyGoal = child === trace.goal && this.settings.goalTest === 'generate';
			if (isEarlyGoal || (child === trace.size - 1 && trace.status === 'negative-cycle')) {
				return note(isEarlyGoal ? 'early-goal' : 'cycle', child, NONE, undefined, look);
			}
		}
	}

	#noteMeeting(step: number, entry: number, note: Note, look?: Look): boolean {
		const other = this.algorithm.metBy?.(this.search, entry, step);
		if (other !== undefined) note('meet', entry, other, undefined, look);
		return other !== undefined;
	}
}
