import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { makeExercises } from '../../../src/lib/practice/exercise.ts';
import { exerciseOn } from '../../../src/lib/practice/own-exercise.ts';
import { drawOnPaper } from '../../../src/lib/ui/practice/exercises/paper-graph.ts';
import { graph } from '../teach/graphs.ts';

const inRow = graph('S A 1, A B 1, B G 1, S B 5, A G 4');
inRow.nodes = { ...inRow.nodes, x: Float64Array.of(0, 1, 2, 3), y: new Float64Array(4) };

test.each([
	['Romania', exerciseOn(await loadMap('romania-textbook')).map],
	['nodes in a row', exerciseOn(inRow).map],
	...makeExercises({ contains: ['mistakes'], count: 3 }).map(({ map }) => [map.name, map])
])('on paper, no edge or cost of %s lies under another node', (_, map) => {
	const { nodes, edges } = drawOnPaper(map);
	const at = Object.fromEntries(nodes.map((it) => [it.id, it.at]));
	const under = ([x, y]) =>
		nodes
			.filter(({ at, reach }) => Math.hypot((x - at[0]) / reach, (y - at[1]) / 23) < 1)
			.map(({ id }) => id);
	for (const { from, to, costAt } of edges) {
		const points = Array.from({ length: 51 }, (_, step) =>
			[0, 1].map((axis) => at[from][axis] + ((at[to][axis] - at[from][axis]) * step) / 50)
		);
		expect(new Set(points.flatMap(under))).toEqual(new Set([from, to]));
		expect(under(costAt)).toEqual([]);
	}
});

test('edges between the same two nodes have their costs apart', () => {
	const { edges } = drawOnPaper(exerciseOn(graph('S G 1, G S 2, S G 3, S S 4')).map);
	const gaps = edges.flatMap(({ costAt: a }, at) =>
		edges.slice(0, at).map(({ costAt: b }) => Math.hypot(a[0] - b[0], a[1] - b[1]))
	);
	expect(Math.min(...gaps)).toBeGreaterThan(22);
});
