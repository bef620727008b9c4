// The rules of docs/search-rules.md on plain lists, sharing no code with the library.
import { movesOf, round } from './graphs.ts';

const byName = (a, b) => Number(a.slice(1)) - Number(b.slice(1));
const less = (a, b) => round(a) < round(b);

/** Gives status, cost, path and `steps`, each with its open queue and closed set. */
export function oracle(graph, options) {
	const search = new PlainSearch(graph, options);
	const { algorithm } = options;
	let ending;
	if (algorithm === 'iddfs' || algorithm === 'idastar') ending = search.inRounds();
	else if (algorithm === 'bidirectional' && graph.goals.length > 0) ending = search.fromBothEnds();
	else ending = search.onePass(search.side([graph.start]));
	return { cost: null, path: null, ...ending, steps: search.steps };
}

class PlainSearch {
	steps = [];
	/** What earlier rounds closed. */
	earlier = [];
	made = 0;
	generated = 0;

	constructor(graph, options) {
		const { algorithm } = options;
		Object.assign(this, { graph, ...options });
		this.isDeepening = algorithm === 'iddfs' || algorithm === 'idastar';
		this.isStack = algorithm === 'dfs' || this.isDeepening;
		this.isSorted = ['astar', 'dijkstra', 'greedy', 'bidirectional'].includes(algorithm);
		if (algorithm !== 'astar') this.weight = 1;
		if (this.isDeepening || algorithm === 'bidirectional') this.goalTest = 'expand';
		if (algorithm === 'bidirectional' || (this.isDeepening && this.duplicates === 'keep')) {
			this.duplicates = 'update';
		}
	}

	entry(path, g) {
		const node = path.at(-1);
		const isInformed = ['astar', 'greedy', 'idastar'].includes(this.algorithm);
		const h = isInformed ? this.graph.nodes.find(({ id }) => id === node).h : 0;
		const f = this.algorithm === 'greedy' ? h : g + this.weight * h;
		return { node, g, h, f, path, age: this.made++ };
	}

	side(roots, backward = false) {
		this.generated += roots.length;
		const open = roots.map((root) => this.entry([root], 0));
		return { open: this.sorted(open), closed: [], cut: [], backward };
	}

	sorted(entries) {
		const tie = {
			'low-h': (a, b) => round(a.h) - round(b.h) || a.age - b.age,
			fifo: (a, b) => a.age - b.age,
			lifo: (a, b) => b.age - a.age,
			name: (a, b) => byName(a.node, b.node) || a.age - b.age
		}[this.ties];
		if (!this.isSorted) return entries;
		return entries.toSorted((a, b) => round(a.f) - round(b.f) || tie(a, b));
	}

	reopens(entry, closed) {
		return this.isSorted && this.reopen === 'yes' && less(entry.g, closed.g);
	}

	isWanted(child, side, siblings = []) {
		if (this.duplicates === 'acyclic') return !child.path.slice(0, -1).includes(child.node);
		if (this.duplicates !== 'update') return true;
		const isBeaten = (old) =>
			this.algorithm === 'iddfs' ? old.path.length < child.path.length : less(old.g, child.g);
		if (this.earlier.some((old) => old.node === child.node && isBeaten(old))) return false;
		const closed = find(side.closed, child.node);
		const known = closed ?? find(side.open, child.node);
		if (!known) return true;
		if (this.algorithm === 'iddfs') return child.path.length < known.path.length;
		if (this.algorithm === 'idastar') return less(child.g, known.g);
		if (this.algorithm === 'dfs') return !closed && !siblings.includes(known);
		return closed ? this.reopens(child, closed) : this.isSorted && less(child.g, known.g);
	}

	measure(entry) {
		return this.algorithm === 'iddfs' ? entry.path.length - 1 : entry.f;
	}

	take(side) {
		const entry = side.open.shift();
		if (this.duplicates === 'update' || this.duplicates === 'keep') {
			side.closed = [...without(side.closed, entry.node), { ...entry, step: this.steps.length }];
		}
		return entry;
	}

	/** Returns the children queued. */
	expand(entry, side, bound = Infinity) {
		const moves = movesOf(this.graph, entry.node, side.backward);
		if (this.neighbors === 'name') moves.sort(([a], [b]) => byName(a, b));
		const children = [];
		for (const [node, cost] of moves.filter(([, cost]) => cost !== Infinity)) {
			const child = this.entry([...entry.path, node], entry.g + cost);
			if (!this.isWanted(child, side, children)) continue;
			if (less(bound, this.measure(child))) {
				side.cut.push(child);
				continue;
			}
			if (this.duplicates === 'update') {
				side.open = without(side.open, node);
				side.closed = without(side.closed, node);
			}
			const siblings = side.open.filter((it) => children.includes(it)).length;
			side.open.splice(this.isStack ? siblings : side.open.length, 0, child);
			children.push(child);
			this.generated++;
			if (this.goalTest === 'generate' && this.isGoal(child)) break;
		}
		side.open = this.sorted(side.open);
		return children;
	}

	isGoal = (entry) => this.graph.goals.includes(entry.node);

	record({ node, g, h, f }, sides) {
		const open = this.sorted(sides.flatMap((side) => side.open));
		const closed = sides.flatMap((side) => side.closed).sort((a, b) => a.step - b.step);
		this.steps.push({
			...{ node, g, h, f, generated: this.generated },
			open: open.map(({ node, g, h, f, path }) => ({ node, g, h, f, path })),
			closed: closed.map((it) => it.node)
		});
	}

	onePass(side, bound) {
		const isStale = (entry) => {
			const closed = this.duplicates === 'keep' && find(side.closed, entry.node);
			return closed && !this.reopens(entry, closed);
		};
		while (true) {
			while (side.open.length > 0 && isStale(side.open[0])) side.open.shift();
			if (side.open.length === 0) return { status: 'exhausted' };
			if (this.steps.length >= this.maxSteps) return { status: 'limit' };
			const entry = this.take(side);
			const children = this.isGoal(entry) ? [] : this.expand(entry, side, bound);
			this.record(entry, [side]);
			const goal = [entry, ...(this.goalTest === 'generate' ? children : [])].find(this.isGoal);
			if (goal) return { status: 'found', cost: goal.g, path: goal.path };
		}
	}

	inRounds() {
		let bound = this.measure(this.entry([this.graph.start], 0));
		while (true) {
			const side = this.side([this.graph.start]);
			const ending = this.onePass(side, bound);
			const fresh = side.cut.filter((entry) => this.isWanted(entry, side));
			if (ending.status !== 'exhausted' || fresh.length === 0) return ending;
			this.earlier.push(...side.closed);
			bound = Math.min(...fresh.map((entry) => this.measure(entry)));
		}
	}

	fromBothEnds() {
		const sides = [this.side([this.graph.start]), this.side(this.graph.goals, true)];
		let best = { status: 'exhausted' };
		const meetAt = ({ node }) => {
			const [a, b] = sides.map((side) => find([...side.open, ...side.closed], node));
			if (!a || !b || !less(a.g + b.g, best.cost ?? Infinity)) return;
			best = {
				status: 'found',
				cost: a.g + b.g,
				path: a.path.concat(b.path.toReversed().slice(1))
			};
		};
		while (true) {
			const [a, b] = sides.map((side) => side.open[0]);
			if (!a || !b || !less(a.g + b.g, best.cost ?? Infinity)) return best;
			if (this.steps.length >= this.maxSteps) return { status: 'limit' };
			const side = sides[this.sorted([a, b])[0] === a ? 0 : 1];
			const entry = this.take(side);
			meetAt(entry);
			if (best.cost !== 0) this.expand(entry, side).forEach((child) => meetAt(child));
			this.record(entry, sides);
		}
	}
}

const find = (entries, node) => entries.find((entry) => entry.node === node);
const without = (entries, node) => entries.filter((entry) => entry.node !== node);
