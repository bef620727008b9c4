type Table = Record<string, number>;
type Graph = Record<string, string[]>;

/** A path, or null if the beam loses them all. */
export function beam(
	graph: Graph,
	h: Table,
	start: string,
	goal: string,
	width = 2
): string[] | null {
	let level = [{ node: start, path: [start] }];
	const seen = new Set([start]);
	while (level.length > 0) {
		const nextLevel: typeof level = [];
		for (const { node, path } of level) {
			if (node === goal) return path;
			for (const next of graph[node]) {
				if (seen.has(next)) continue;
				seen.add(next);
				nextLevel.push({ node: next, path: [...path, next] });
			}
		}
		nextLevel.sort((a, b) => h[a.node] - h[b.node]);
		level = nextLevel.slice(0, width); // the rest are dropped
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
const h: Table = { S: 3, A: 2, B: 1, C: 4, D: 1, G: 0 };

console.log(beam(graph, h, 'S', 'G'));
// ['S', 'B', 'G']
