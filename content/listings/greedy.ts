type Table = Record<string, number>;
type Graph = Record<string, Table>;
type Route = { path: string[]; cost: number };

/** A route, which may be a dear one, or null. */
export function greedy(
	graph: Graph,
	h: Table,
	start: string,
	goal: string
): Route | null {
	const queue = [{ node: start, g: 0, path: [start] }];
	const seen = new Set([start]);
	while (queue.length > 0) {
		// The lowest h goes first. A heap would be faster.
		queue.sort((a, b) => h[a.node] - h[b.node]);
		const { node, g, path } = queue.shift()!;
		if (node === goal) return { path, cost: g };
		for (const [next, cost] of Object.entries(graph[node])) {
			if (seen.has(next)) continue;
			seen.add(next);
			queue.push({ node: next, g: g + cost, path: [...path, next] });
		}
	}
	return null;
}

const graph: Graph = {
	S: { A: 1, B: 5 },
	A: { B: 2, C: 6 },
	B: { C: 2, G: 9 },
	C: { G: 3 },
	G: {}
};
const h: Table = { S: 7, A: 6, B: 4, C: 2, G: 0 };

console.log(greedy(graph, h, 'S', 'G'));
// { path: ['S', 'B', 'G'], cost: 14 }
