type Graph = Record<string, string[]>;

/** A path with the fewest edges, or null. */
export function bfs(
	graph: Graph,
	start: string,
	goal: string
): string[] | null {
	const queue = [{ node: start, path: [start] }];
	const seen = new Set([start]); // open or closed
	while (queue.length > 0) {
		const { node, path } = queue.shift()!; // the oldest
		if (node === goal) return path;
		for (const next of graph[node]) {
			if (seen.has(next)) continue;
			seen.add(next);
			queue.push({ node: next, path: [...path, next] });
		}
	}
	return null;
}

const graph: Graph = {
	S: ['A', 'B'],
	A: ['C', 'D'],
	B: ['G'],
	C: [],
	D: ['G'],
	G: []
};

console.log(bfs(graph, 'S', 'G'));
// ['S', 'B', 'G']
