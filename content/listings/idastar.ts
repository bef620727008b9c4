type Table = Record<string, number>;
type Graph = Record<string, Table>;
type Route = { path: string[]; cost: number };

/** A route, or null. It is a cheapest if h never overestimates. */
export function idastar(
	graph: Graph,
	h: Table,
	start: string,
	goal: string
): Route | null {
	for (let bound = h[start]; bound < Infinity;) {
		const stack = [{ node: start, g: 0, path: [start] }];
		let leastCutOff = Infinity;
		while (stack.length > 0) {
			const { node, g, path } = stack.pop()!;
			if (node === goal) return { path, cost: g };
			const moves = Object.entries(graph[node]).reverse();
			for (const [next, cost] of moves) {
				if (path.includes(next)) continue;
				const f = g + cost + h[next];
				if (f > bound) leastCutOff = Math.min(leastCutOff, f);
				else stack.push({ node: next, g: g + cost, path: [...path, next] });
			}
		}
		bound = leastCutOff;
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

console.log(idastar(graph, h, 'S', 'G'));
// { path: ['S', 'A', 'B', 'C', 'G'], cost: 8 }
