import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { GraphBuilder } from '../../../src/lib/maps/graph-builder.ts';
import { computeLayout } from '../../../src/lib/maps/layouts/compute.ts';
import { viewsOf } from '../../../src/lib/maps/layouts/layout.ts';

function graphOf(edges, ...loners) {
	const builder = new GraphBuilder();
	for (const [from, to] of edges) builder.edge(from, to);
	for (const id of loners) builder.node(id);
	return builder.build();
}

test('each map is drawn in the ways that its positions allow', async () => {
	expect(viewsOf(await loadMap('romania'))).toEqual(['geographic']);
	expect(viewsOf(await loadMap('tube'))).toEqual(['schematic', 'geographic']);
	expect(viewsOf(await loadMap('detour'))).toEqual(['plane']);
	expect(viewsOf(await loadMap('tree'))).toEqual(['tree']);
	expect(viewsOf(graphOf(['AB', 'BC', 'CA']))).toEqual(['force']);
});

test('a tree hangs from the start, with its children in order', async () => {
	const tree = await loadMap('tree');
	const levelsFrom = (root) => {
		const { y, levels } = computeLayout(tree, 'tree', root);
		return Array.from(y, (it) => levels.indexOf(it));
	};
	expect(levelsFrom(0)).toEqual([0, 1, 1, 1, 2, 2, 3]);
	expect(levelsFrom(4)).toEqual([2, 1, 3, 3, 0, 4, 1]);
	const { x } = computeLayout(tree, 'tree', 0);
	expect(x[1] < x[2] && x[2] < x[3]).toBe(true);
});

test.each([
	['one node', [], ['A']],
	['loops, parallel edges and islands', ['AA', 'AB', 'AB', 'CD'], ['E', 'F']],
	['a clique', ['AB', 'AC', 'AD', 'BC', 'BD', 'CD'], []]
])('%s: the force layout keeps nodes apart, the same way each time', (_, edges, loners) => {
	const { x, y } = computeLayout(graphOf(edges, ...loners), 'force', 0);
	expect(computeLayout(graphOf(edges, ...loners), 'force', 0)).toMatchObject({ x, y });
	expect([...x, ...y].every(Number.isFinite)).toBe(true);
	for (let a = 0; a < x.length; a++) {
		for (let b = 0; b < a; b++) expect(Math.hypot(x[a] - x[b], y[a] - y[b])).toBeGreaterThan(30);
	}
});
