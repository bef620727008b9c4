type Table = Record<string, number>;
type Graph = Record<string, Table>;
type Route = { path: string[]; cost: number };

/** A cheapest route, or null. The goal does not stop it. */
export function bellmanFord(
	graph: Graph,
	start: string,
	goal: string
): Route | null {
	const queue = [start];
	const best = new Map([[start, { path: [start], cost: 0 }]]);
	while (queue.length > 0) {
		const node = queue.shift()!; // the oldest
		const { path, cost: g } = best.get(node)!;
		for (const [next, cost] of Object.entries(graph[node])) {
			if (g + cost >= (best.get(next)?.cost ?? Infinity)) continue;
			if (path.includes(next)) throw new Error('negative cycle');
			best.set(next, { path: [...path, next], cost: g + cost });
			if (!queue.includes(next)) queue.push(next);
		}
	}
	return best.get(goal) ?? null;
}

const graph: Graph = {
	S: { A: 2, B: 5 },
	A: { G: 2 },
	B: { A: -4 },
	G: {}
};

console.log(bellmanFord(graph, 'S', 'G'));
// { path: ['S', 'B', 'A', 'G'], cost: 3 }
