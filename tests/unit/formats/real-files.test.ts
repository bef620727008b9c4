import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { graphOf } from './summary.ts';

const DATA = '../shared/data';
const isAbsent = !existsSync(DATA);
if (isAbsent) console.warn(`Skipping the tests of real files: ${DATA} is absent.`);

describe.skipIf(isAbsent)('real files', () => {
	test.each([
		['graphs/Petersen.gv', 10, 15, 0, 'id'],
		['graphs/world.gv', 48, 69, 69, 'id'],
		['graphs/aispace-search-tree.xml', 12, 11, 11, 'id h x y'],
		['graphs/gephi-tube-dlr.graphml', 309, 370, 0, 'id x y lat lon label'],
		['graphs/got-edges.csv', 107, 352, 0, 'id'],
		['graphs/migration-matrix.csv', 10, 35, 35, 'id'],
		['graphs/networkx-opcendo.graphml', 23, 29, 29, 'id'],
		['graphs/networkx-petri.nodelink.json', 21, 27, 0, 'id'],
		['graphs/norway-lines.geojson', 890, 888, 0, 'id lat lon'],
		['graphs/rome99.gr', 3353, 8870, 8870, 'id'],
		['graphs/yed-edges.graphml', 4, 3, 3, 'id x y label'],
		['roads/campolide-utm.osmnx.graphml', 360, 725, 725, 'id x y lat lon'],
		['roads/piedmont.osmnx.graphml', 346, 938, 938, 'id lat lon'],
		['roads/west-oakland.osm', 213, 225, 54, 'id lat lon']
	])('%s', async (file, ...expected) => {
		const { nodes, edges } = await graphOf(readFileSync(`${DATA}/${file}`));
		const oneWay = edges.oneWay.filter(Boolean).length;
		expect([nodes.id.length, edges.from.length, oneWay, Object.keys(nodes).join(' ')]).toEqual(
			expected
		);
	});

	test("Monaco's OSM file has every street of its CSV, as long and the same way round", async () => {
		const arcs = async (file) => {
			const { nodes, edges } = await graphOf(readFileSync(`${DATA}/roads/${file}`));
			const costs = new Map();
			edges.from.forEach((from, at) => {
				const [a, b] = [nodes.id[from], nodes.id[edges.to[at]]];
				costs.set(`${a} ${b}`, edges.cost[at]);
				if (!edges.oneWay[at]) costs.set(`${b} ${a}`, edges.cost[at]);
			});
			return costs;
		};
		const [osm, csv] = [await arcs('monaco-highways.osm'), await arcs('monaco-drive-edges.csv')];
		expect([...csv].filter(([arc, cost]) => !(Math.abs(osm.get(arc) - cost) < 0.011))).toEqual([]);
		const reversed = (arc) => arc.split(' ').reverse().join(' ');
		expect(
			[...csv.keys()].filter((arc) => osm.has(reversed(arc)) !== csv.has(reversed(arc)))
		).toEqual([]);
	});
});
