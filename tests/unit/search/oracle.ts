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
	else if (algorithm === 'depth-limited') ending = search.limited();
	else if (algorithm === 'branch-and-bound') ending = search.branchAndBound();
	else if (algorithm === 'bellman-ford') ending = search.bellmanFord();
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
		this.countsEdges = algorithm === 'iddfs' || algorithm === 'depth-limited';
		this.isDeepening = this.countsEdges || algorithm === 'idastar';
		this.isStack = algorithm === 'dfs' || algorithm === 'branch-and-bound' || this.isDeepening;
		this.goesByH = ['greedy', 'beam', 'hill-climbing'].includes(algorithm);
		this.isSorted = ['astar', 'dijkstra', 'greedy', 'bidirectional'].includes(algorithm);
		if (algorithm !== 'astar') this.weight = 1;
		if (algorithm === 'dijkstra' || algorithm === 'bidirectional') this.reopen = 'no';
		if (this.isDeepening && /keep|first/.test(this.duplicates)) this.duplicates = 'update';
		const fixed = {
			bidirectional: 'update',
			'hill-climbing': 'tree',
			'branch-and-bound': 'acyclic',
			'bellman-ford': 'update'
		}[algorithm];
		this.duplicates = fixed ?? this.duplicates;
		if (fixed || this.isDeepening) this.goalTest = 'expand';
		if (algorithm === 'hill-climbing') this.ties = 'fifo';
	}

	estimate = (node) => this.graph.nodes.find(({ id }) => id === node).h;

	entry(path, g) {
		const node = path.at(-1);
		const isInformed = this.goesByH || /astar|branch/.test(this.algorithm);
		const h = isInformed ? this.estimate(node) : 0;
		const f = this.goesByH ? h : g + this.weight * h;
		return { node, g, h, f, path, age: this.made++ };
	}

	side(roots, backward = false) {
		this.generated += roots.length;
		const open = roots.map((root) => this.entry([root], 0));
		return { open: this.sorted(open), closed: [], cut: [], queued: [...roots], backward };
	}

	sorted(entries) {
		const tie = {
			'low-h': (a, b) => round(a.h) - round(b.h) || a.age - b.age,
			fifo: (a, b) => a.age - b.age,
			lifo: (a, b) => b.age - a.age,
			name: (a, b) => byName(a.node, b.node) || a.age - b.age,
			path: (a, b) => byPath(a.path, b.path) || a.age - b.age
		}[this.ties];
		if (!this.isSorted && !this.goesByH) return entries;
		const level = (it) => (this.algorithm === 'beam' ? it.path.length : 0);
		return entries.toSorted((a, b) => level(a) - level(b) || round(a.f) - round(b.f) || tie(a, b));
	}

	reopens(entry, closed) {
		return this.isSorted && this.reopen === 'yes' && less(entry.g, closed.g);
	}

	isWanted(child, side, siblings = []) {
		if (this.duplicates === 'acyclic') return !child.path.slice(0, -1).includes(child.node);
		if (this.duplicates === 'first' || (this.algorithm === 'beam' && this.duplicates === 'update'))
			return !side.queued.includes(child.node);
		if (this.duplicates !== 'update') return true;
		const isBeaten = (old) =>
			this.countsEdges ? old.path.length < child.path.length : less(old.g, child.g);
		if (this.earlier.some((old) => old.node === child.node && isBeaten(old))) return false;
		const closed = find(side.closed, child.node);
		const known = closed ?? find(side.open, child.node);
		if (!known) return true;
		if (this.countsEdges) return child.path.length < known.path.length;
		if (this.algorithm === 'idastar') return less(child.g, known.g);
		if (this.algorithm === 'dfs') return !closed && !siblings.includes(known);
		return closed ? this.reopens(child, closed) : this.isSorted && less(child.g, known.g);
	}

	measure(entry) {
		return this.countsEdges ? entry.path.length - 1 : entry.f;
	}

	take(side) {
		const entry = side.open.shift();
		if (/update|keep|first/.test(this.duplicates)) {
			side.closed = [...without(side.closed, entry.node), { ...entry, step: this.steps.length }];
		}
		return entry;
	}

	moves(node, backward) {
		const moves = movesOf(this.graph, node, backward).filter(([, cost]) => cost !== Infinity);
		if (/name/.test(this.neighbors)) moves.sort(([a], [b]) => byName(a, b));
		if (/low-h/.test(this.neighbors)) moves.sort(([a], [b]) => this.estimate(a) - this.estimate(b));
		return /reverse/.test(this.neighbors) ? moves.reverse() : moves;
	}

	/** Returns the children queued. */
	expand(entry, side, bound = Infinity) {
		const children = [];
		for (const [node, cost] of this.moves(entry.node, side.backward)) {
			if (this.algorithm === 'hill-climbing' && !less(this.estimate(node), entry.h)) continue;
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
			side.queued.push(node);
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
			const goal = [entry, ...(this.goalTest === 'generate' ? children : [])].find(this.isGoal);
			if (!goal && this.algorithm === 'hill-climbing') side.open = this.sorted(children);
			if (!goal && this.algorithm === 'beam') {
				const level = side.open.filter((it) => it.path.length <= entry.path.length);
				if (level.every(isStale)) side.open = side.open.slice(0, level.length + this.width);
			}
			this.record(entry, [side]);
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

	limited() {
		const side = this.side([this.graph.start]);
		return { ...this.onePass(side, this.depthLimit), cutOff: side.cut.length > 0 };
	}

	branchAndBound() {
		const side = this.side([this.graph.start]);
		const bounds = [];
		let best = { status: 'exhausted' };
		while (true) {
			while (best.path && side.open[0] && !less(side.open[0].f, best.cost)) side.open.shift();
			if (side.open.length === 0) return { ...best, bounds };
			if (this.steps.length >= this.maxSteps) return { status: 'limit', bounds };
			const entry = this.take(side);
			if (this.isGoal(entry)) {
				best = { status: 'found', cost: entry.g, path: entry.path };
				bounds.push(entry.g);
			} else this.expand(entry, side);
			this.record(entry, [side]);
		}
	}

	bellmanFord() {
		const side = this.side([this.graph.start]);
		let best = { status: 'exhausted' };
		while (side.open.length > 0) {
			if (this.steps.length >= this.maxSteps) return { status: 'limit', cycle: null };
			const entry = this.take(side);
			if (this.isGoal(entry) && less(entry.g, best.cost ?? Infinity))
				best = { status: 'found', cost: entry.g, path: entry.path };
			let cycle;
			for (const [node, cost] of this.moves(entry.node)) {
				const known = find([...side.open, ...side.closed], node);
				if (cycle || (known && !less(entry.g + cost, known.g))) continue;
				const place = side.open.includes(known) ? side.open.indexOf(known) : side.open.length;
				side.open[place] = this.entry([...entry.path, node], entry.g + cost);
				side.closed = without(side.closed, node);
				this.generated++;
				if (entry.path.includes(node)) cycle = entry.path.slice(entry.path.indexOf(node));
			}
			this.record(entry, [side]);
			if (cycle) return { status: 'negative-cycle', cycle };
		}
		return { ...best, cycle: null };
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
			const isStartAGoal = entry.path.length === 1 && best.path?.length === 1;
			if (!isStartAGoal) this.expand(entry, side).forEach((child) => meetAt(child));
			this.record(entry, sides);
		}
	}
}

const find = (entries, node) => entries.find((entry) => entry.node === node);
const without = (entries, node) => entries.filter((entry) => entry.node !== node);

export function byPath([a, ...left], [b, ...right]) {
	if (a === undefined || b === undefined) return Number(a !== undefined) - Number(b !== undefined);
	return byName(a, b) || byPath(left, right);
}
