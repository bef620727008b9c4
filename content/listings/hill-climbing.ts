type Table = Record<string, number>;
type Graph = Record<string, string[]>;

/** A path, or null if it gets stuck. */
export function hillClimbing(
	graph: Graph,
	h: Table,
	start: string,
	goal: string
): string[] | null {
	let node = start;
	const path = [start];
	while (node !== goal) {
		let best = node;
		for (const next of graph[node]) {
			if (h[next] < h[best]) best = next;
		}
		if (best === node) return null; // no neighbour looks closer
		node = best;
		path.push(node);
	}
	return path;
}

const graph: Graph = {
	S: ['A', 'B'],
	A: ['C', 'D'],
	B: ['G'],
	C: [],
	D: ['G'],
	G: []
};
const h: Table = { S: 3, A: 2, B: 1, C: 4, D: 1, G: 0 };

console.log(hillClimbing(graph, h, 'S', 'G'));
// ['S', 'B', 'G']
