type Graph = Record<string, string[]>;

/** A path of at most `limit` edges, or null. */
export function depthLimited(
	graph: Graph,
	start: string,
	goal: string,
	limit = 3
): string[] | null {
	const stack = [{ node: start, path: [start] }];
	while (stack.length > 0) {
		const { node, path } = stack.pop()!;
		if (node === goal) return path;
		for (const next of [...graph[node]].reverse()) {
			if (path.includes(next) || path.length > limit) continue;
			stack.push({ node: next, path: [...path, next] });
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

console.log(depthLimited(graph, 'S', 'G', 3));
// ['S', 'A', 'D', 'G']
