type Table = Record<string, number>;
type Graph = Record<string, Table>;
type Route = { path: string[]; cost: number };

/** A route, or null. It is a cheapest if h never overestimates. */
export function astar(
	graph: Graph,
	h: Table,
	start: string,
	goal: string
): Route | null {
	const queue = [{ node: start, g: 0, path: [start] }];
	const best = new Map([[start, 0]]); // each node's lowest g
	while (queue.length > 0) {
		// The lowest f goes first. A heap would be faster.
		queue.sort((a, b) => a.g + h[a.node] - (b.g + h[b.node]));
		const { node, g, path } = queue.shift()!;
		if (g > best.get(node)!) continue; // it was replaced
		if (node === goal) return { path, cost: g };
		for (const [next, cost] of Object.entries(graph[node])) {
			if (g + cost >= (best.get(next) ?? Infinity)) continue;
			best.set(next, g + cost);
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

console.log(astar(graph, h, 'S', 'G'));
// { path: ['S', 'A', 'B', 'C', 'G'], cost: 8 }
