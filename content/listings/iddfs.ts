type Graph = Record<string, string[]>;

/** A path with the fewest edges, or null. */
export function iddfs(
	graph: Graph,
	start: string,
	goal: string
): string[] | null {
	for (let bound = 0; ; bound++) {
		const stack = [{ node: start, path: [start] }];
		let cutOff = false;
		while (stack.length > 0) {
			const { node, path } = stack.pop()!;
			if (node === goal) return path;
			for (const next of [...graph[node]].reverse()) {
				if (path.includes(next)) continue;
				if (path.length > bound) cutOff = true;
				else stack.push({ node: next, path: [...path, next] });
			}
		}
		if (!cutOff) return null; // there is nothing deeper
	}
}

const graph: Graph = {
	S: ['A', 'B'],
	A: ['C', 'D'],
	B: ['G'],
	C: [],
	D: ['G'],
	G: []
};

console.log(iddfs(graph, 'S', 'G'));
// ['S', 'B', 'G']
