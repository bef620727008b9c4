import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { rangesOf } from '../../../src/lib/teach/audit/range.ts';
import { holds } from '../search/graphs.ts';

const NAMES = ['A', 'B', 'C', 'G'];
const name = fc.constantFrom(...NAMES);
const edges = fc.array(fc.record({ from: name, to: name, cost: fc.nat(5) }), { maxLength: 8 });
const estimates = fc.tuple(fc.nat(6), fc.nat(4), fc.nat(2), fc.constantFrom(0, 0, 0, 1));

test('a node’s ranges hold exactly the values of h that keep each property', () => {
	holds([edges, estimates, name], (edges, values, node) => {
		const truth = { A: Infinity, B: Infinity, C: Infinity, G: 0 };
		for (const { from, to, cost } of NAMES.flatMap(() => edges))
			truth[from] = Math.min(truth[from], cost + truth[to]);
		const nodes = NAMES.map((id, at) => ({ id, h: values[at] }));
		const map = fromMapFile({ pathstep: 1, directed: true, nodes, edges, goals: ['G'] });
		const { admissible, consistent } = rangesOf(map, {}, node);

		for (let value = 0; value <= 20; value++) {
			const h = { ...Object.fromEntries(nodes.map((it) => [it.id, it.h])), [node]: value };
			deepStrictEqual(
				[admissible, consistent].map((it) => it !== null && it[0] <= value && value <= it[1]),
				[
					NAMES.every((it) => h[it] <= truth[it]),
					h.G === 0 && edges.every(({ from, to, cost }) => h[from] <= cost + h[to])
				]
			);
		}
	});
});
