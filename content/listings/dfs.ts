type Graph = Record<string, string[]>;

/** A path, which may be a long one, or null. */
export function dfs(
	graph: Graph,
	start: string,
	goal: string
): string[] | null {
	const stack = [{ node: start, path: [start] }];
	const closed = new Set<string>();
	while (stack.length > 0) {
		const { node, path } = stack.pop()!; // the newest
		if (closed.has(node)) continue;
		if (node === goal) return path;
		closed.add(node);
		// Backwards, so that the first ends up on top.
		for (const next of [...graph[node]].reverse()) {
			if (closed.has(next)) continue;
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

console.log(dfs(graph, 'S', 'G'));
// ['S', 'A', 'D', 'G']
