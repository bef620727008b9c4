type Table = Record<string, number>;
type Graph = Record<string, Table>;
type Route = { path: string[]; cost: number };

/** A route, or null. It is a cheapest if h never overestimates. */
export function branchAndBound(
	graph: Graph,
	h: Table,
	start: string,
	goal: string
): Route | null {
	const stack = [{ node: start, g: 0, path: [start] }];
	let best: Route | null = null;
	while (stack.length > 0) {
		const { node, g, path } = stack.pop()!;
		if (best && g + h[node] >= best.cost) continue; // no better
		if (node === goal) {
			best = { path, cost: g };
			continue;
		}
		for (const [next, cost] of Object.entries(graph[node]).reverse()) {
			if (path.includes(next)) continue;
			stack.push({ node: next, g: g + cost, path: [...path, next] });
		}
	}
	return best;
}

const graph: Graph = {
	S: { A: 1, B: 5 },
	A: { B: 2, C: 6 },
	B: { C: 2, G: 9 },
	C: { G: 3 },
	G: {}
};
const h: Table = { S: 7, A: 6, B: 4, C: 2, G: 0 };

console.log(branchAndBound(graph, h, 'S', 'G'));
// { path: ['S', 'A', 'B', 'C', 'G'], cost: 8 }
