import { CostList } from '../search/costs.ts';
import { refuseGoalsTwin, refuseMissingKey, refuseMistakes } from './mistakes.ts';
import type { AsyncMoves, AsyncProblem, Move, Translation } from './problem.ts';
import { Refusal, quote } from '../base/refusal.ts';
import { badCost, badEstimate } from '../search/faults.ts';
import { needsHeuristic, refusesNegative } from '../search/settings.ts';
import type { Settings } from '../search/settings.ts';
import type { Arcs, Space } from '../search/space.ts';

/** A caller's problem as a space: each state gets a number when it is first seen. */
export class ProblemSpace<S, C> implements Space, Translation<S, C> {
	readonly space = this;
	readonly start: number;
	readonly goals?: number[];
	readonly arithmetic?: CostList<C>;
	predecessors?: Space['predecessors'];
	protected problem: AsyncProblem<S, C>;
	#refusesNegative: boolean;
	#unkeyedGoal?: unknown[];
	#states: S[] = [];
	#nodeOf = new Map<unknown, number>();

	constructor(problem: AsyncProblem<S, C>, settings: Settings) {
		refuseMistakes(problem, needsHeuristic(settings));
		const { costs, goal } = problem;
		this.problem = problem;
		this.#refusesNegative = refusesNegative(settings);
		this.start = this.nodeOf(problem.start);
		if (costs) this.arithmetic = new CostList(costs);
		if (problem.goal !== undefined) this.goals = [this.nodeOf(problem.goal)];
		else if (!problem.isGoal) this.goals = [];
		if (Array.isArray(goal) && !problem.key && !problem.isGoal) this.#unkeyedGoal = goal;
		if (typeof problem.predecessors === 'function') {
			this.predecessors = (node, arcs) =>
				this.addMoves(
					node,
					notWaiting(problem.predecessors!(this.state(node)), 'predecessors'),
					arcs
				);
		}
	}

	state(node: number): S {
		return this.#states[node];
	}

	cost(value: number): C {
		return this.arithmetic ? this.arithmetic.valueAt(value) : (value as C);
	}

	name(node: number): string {
		const key = this.#keyOf(this.state(node));
		return typeof key === 'object' ? JSON.stringify(key, bigintsAsText) : String(key);
	}

	isGoal(node: number): boolean {
		if (!this.problem.isGoal) return node === this.goals![0];
		return Boolean(notWaiting(this.problem.isGoal(this.state(node)), 'isGoal'));
	}

	neighbors(node: number, arcs: Arcs, g: number): void {
		const moves = this.problem.neighbors(this.state(node), this.cost(g));
		this.addMoves(node, notWaiting(moves, 'neighbors'), arcs);
	}

	heuristic(node: number): number {
		if (!this.problem.heuristic) return 0;
		const h = this.problem.heuristic(this.state(node));
		if (this.#isBelowZero(h)) throw badEstimate(this.name(node), h);
		return this.#store(h);
	}

	protected nodeOf(state: S): number {
		const key = this.#keyOf(state);
		const known = this.#nodeOf.get(key);
		if (known !== undefined) {
			if (!key) refuseMissingKey(key, state, this.#states[known]);
			return known;
		}
		if (this.#unkeyedGoal) refuseGoalsTwin(state, this.#unkeyedGoal);
		this.#nodeOf.set(key, this.#states.length);
		return this.#states.push(state) - 1;
	}

	protected addMoves(node: number, moves: AsyncMoves<S, C>, arcs: Arcs): void {
		if (!(Symbol.iterator in Object(moves))) throw this.badMoves(node);
		for (const move of moves as Iterable<Move<S, C>>) {
			if (!Array.isArray(move) || move.length < 2) throw this.badMoves(node);
			const [state, cost] = move as Move<S, C>;
			const to = this.nodeOf(state);
			if (cost === Infinity) continue;
			if (this.#refusesNegative && this.#isBelowZero(cost))
				throw badCost(this.name(node), this.name(to), cost);
			arcs.add(to, this.#store(cost));
		}
	}

	#keyOf(state: S): unknown {
		return this.problem.key ? this.problem.key(state) : state;
	}

	/** The loop checks plain numbers itself, but it cannot see inside other costs. */
	#isBelowZero(cost: C): boolean {
		const { costs } = this.problem;
		return costs !== undefined && costs.compare(cost, costs.zero) < 0;
	}

	#store(cost: C): number {
		if (this.arithmetic) return this.arithmetic.store(cost);
		if (typeof cost === 'bigint') throw new Refusal('Costs that are bigints need `costs`.');
		return typeof cost === 'number' ? cost : NaN;
	}

	protected badMoves(node: number): Refusal {
		const name = quote(this.name(node));
		return new Refusal(`The neighbours of ${name} should be a list of [state, cost] pairs.`);
	}
}

/** A promise counts as true, so an async goal test would otherwise find the start. */
function notWaiting<T>(answer: T, source: string): T {
	const isAsync =
		typeof answer === 'object' &&
		answer !== null &&
		('then' in answer || Symbol.asyncIterator in answer);
	if (isAsync) throw new Refusal(`\`${source}\` is async: use solveAsync.`);
	return answer;
}

function bigintsAsText(_key: string, value: unknown): unknown {
	return typeof value === 'bigint' ? String(value) : value;
}
