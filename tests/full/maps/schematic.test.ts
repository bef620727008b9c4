import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { GraphBuilder } from '../../../src/lib/maps/graph-builder.ts';
import type { GraphMap, Point, Schematic } from '../../../src/lib/maps/model.ts';
import { computeSchematic } from '../../../src/lib/maps/schematic/layout.ts';
import { linesAt, offsetPolyline, trackLanes } from '../../../src/lib/maps/schematic/tracks.ts';

const tube = fromMapFile(JSON.parse(readFileSync('content/maps/tube.json', 'utf8'))) as GraphMap;
const gap = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Each route is a line's name and its stations, such as `red a b c`. */
function metro(routes: string[], places: Record<string, Point> = {}) {
	const builder = new GraphBuilder();
	for (const [id, [x, y]] of Object.entries(places)) builder.node(id, { x, y });
	for (const route of routes) {
		const [line, ...stops] = route.split(' ');
		stops.slice(1).forEach((to, index) => builder.edge(stops[index], to, { line }));
	}
	return builder.build();
}

function segmentsOf({ edges }: GraphMap, { stations, bends }: Schematic) {
	return [...edges.from].flatMap((from, edge) => {
		const to = edges.to[edge];
		const points = from === to ? [] : [stations[from], ...bends[edge], stations[to]];
		return points.slice(1).map((b, index) => ({ from, to, a: points[index], b }));
	});
}

function gapToSegment(point: Point, a: Point, b: Point) {
	const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
	const along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
	const share = Math.max(0, Math.min(1, along));
	return gap(point, [a[0] + dx * share, a[1] + dy * share]);
}

function measure(map: GraphMap, schematic: Schematic) {
	const { stations, bends } = schematic;
	const segments = segmentsOf(map, schematic);
	let [closestStations, closestTrack] = [Infinity, Infinity];
	stations.forEach((point, station) => {
		for (const other of stations.slice(0, station)) {
			closestStations = Math.min(closestStations, gap(point, other));
		}
		for (const { from, to, a, b } of segments) {
			if (station === from || station === to) continue;
			closestTrack = Math.min(closestTrack, gapToSegment(point, a, b));
		}
	});
	const askew = segments.filter(({ a, b }) => {
		const [dx, dy] = [Math.abs(b[0] - a[0]), Math.abs(b[1] - a[1])];
		return !(dx + dy > 0 && (dx === 0 || dy === 0 || dx === dy));
	});
	const lengths = [...map.edges.from]
		.map((from, edge) => gap(stations[from], stations[map.edges.to[edge]]))
		.sort((a, b) => a - b);
	const length = (share: number) => lengths[Math.floor(share * lengths.length)];
	return { askew, closestStations, closestTrack, length, bends: bends.flat().length };
}

function expectSound(map: GraphMap, schematic = computeSchematic(map)) {
	const measures = measure(map, schematic);
	expect(schematic.stations).toHaveLength(map.nodes.id.length);
	expect(schematic.stations.flat().every(Number.isInteger)).toBe(true);
	expect(schematic.bends).toHaveLength(map.edges.from.length);
	expect(measures.askew).toEqual([]);
	expect(measures.closestStations).toBeGreaterThanOrEqual(1);
	expect(measures.closestTrack).toBeGreaterThanOrEqual(0.5);
	return measures;
}

describe('the stored tube schematic', () => {
	const { stations } = tube.schematic!;
	const measures = measure(tube, tube.schematic!);

	test('has every segment at a multiple of 45°', () => {
		expect(measures.askew).toEqual([]);
	});

	test('spaces its stations evenly, and clear of other track', () => {
		expect(measures.closestStations).toBeGreaterThan(2.5);
		expect(measures.closestTrack).toBeGreaterThan(1.4);
		// Zone 1 is enlarged, so evenness is local: the gaps on either side of a plain station.
		const ratios = stations.flatMap((point, station) => {
			const { from, to } = tube.edges;
			const ends = [...from].flatMap((a, e) =>
				a === station ? [to[e]] : to[e] === station ? [a] : []
			);
			const gaps = [...new Set(ends)].map((end) => gap(point, stations[end]));
			return gaps.length === 2 ? [Math.max(...gaps) / Math.min(...gaps)] : [];
		});
		expect(ratios.filter((ratio) => ratio <= 1.5).length / ratios.length).toBeGreaterThan(0.85);
		expect(Math.max(...ratios)).toBeLessThan(3);
	});

	test('gives each neighbour of a station a direction of its own, so no track hides another', () => {
		const neighbourBy = new Map<string, number>();
		for (const { from, to, a, b } of segmentsOf(tube, tube.schematic!)) {
			const exits = [[from, to, a, b] as const, [to, from, b, a] as const];
			for (const [station, neighbour, start, end] of exits) {
				if (gap(start, stations[station]) > 0) continue;
				const exit = `${tube.nodes.id[station]} ${Math.sign(end[0] - start[0])} ${Math.sign(end[1] - start[1])}`;
				expect(neighbourBy.get(exit) ?? neighbour, exit).toBe(neighbour);
				neighbourBy.set(exit, neighbour);
			}
		}
	});

	test('is landscape, with the Central line level through the middle', () => {
		const [width, height] = [0, 1].map((axis) => {
			const values = stations.map((point) => point[axis]);
			return Math.max(...values) - Math.min(...values);
		});
		expect(width / height).toBeGreaterThan(1.4);
		expect(width / height).toBeLessThan(1.7);
		for (const id of ['Ealing Broadway', 'Notting Hill Gate', 'Oxford Circus', 'Bank']) {
			expect(stations[tube.nodes.id.indexOf(id)][1]).toBe(0);
		}
	});
});

describe('a computed schematic', () => {
	test('of London is even, has few bends and keeps to the compass', { timeout: 30_000 }, () => {
		const schematic = computeSchematic(tube);
		const { length, bends } = expectSound(tube, schematic);
		expect(length(0.05)).toBeGreaterThanOrEqual(2);
		expect(length(0.9)).toBeLessThanOrEqual(6);
		expect(bends).toBeLessThan(tube.edges.from.length / 4);
		const at = (id: string) => schematic.stations[tube.nodes.id.indexOf(id)];
		expect(at('Uxbridge')[0]).toBeLessThan(at('Paddington')[0]);
		expect(at('Paddington')[0]).toBeLessThan(at('Bank')[0]);
		expect(at('Bank')[0]).toBeLessThan(at('Upminster')[0]);
		expect(at('Morden')[1]).toBeLessThan(at('Waterloo')[1]);
		expect(at('Waterloo')[1]).toBeLessThan(at('High Barnet')[1]);
	});

	test('is the same each time', () => {
		const routes = ['red a b c d e', 'blue f b g d h', 'ring a f e h a'];
		expect(computeSchematic(metro(routes))).toEqual(computeSchematic(metro(routes)));
	});

	test('draws a wavering line straight and evenly', () => {
		const map = metro(['red a b c d'], { a: [0, 0], b: [10, 1], c: [12, 0], d: [40, 2] });
		const { stations, bends } = computeSchematic(map);
		const [x, y] = stations[0];
		expect(stations).toEqual([0, 3, 6, 9].map((step) => [x + step, y]));
		expect(bends.flat()).toEqual([]);
	});

	const many = [...Array(12).keys()];
	test.each<[string, GraphMap]>([
		['one station with a loop', metro(['red a a'])],
		['a ring', metro(['red a b c d e f a'])],
		['a triangle', metro(['red a b c a'])],
		['separate parts', metro(['red a b c', 'blue d e', 'green f f'])],
		['a hub of more than eight lines', metro(many.map((n) => `line${n} hub near${n} far${n}`))],
		['all stations joined', metro(many.flatMap((a) => many.map((b) => `red ${a} ${b}`)))],
		['stations on one spot', metro(['red a b c'], { a: [0, 0], b: [0, 0], c: [0, 0] })],
		['huge positions', metro(['red a b c'], { a: [-1e308, 0], b: [1e308, 0], c: [0, 1e308] })],
		['a far stray', metro(['red a b c'], { a: [0, 0], b: [1, 0], c: [2, 0], stray: [1e9, 0] })],
		['some positions missing', metro(['red a b c'], { a: [0, 0] })]
	])('is sound for %s', (_, map) => {
		expectSound(map);
	});

	test('is sound for any small map', { timeout: 30_000 }, () => {
		const station = fc.constantFrom(...'abcdefghij');
		const route = fc.array(station, { minLength: 2, maxLength: 7 });
		const place = fc.tuple(fc.nat(5), fc.nat(5));
		const places = fc.option(fc.array(place, { minLength: 10, maxLength: 10 }));
		fc.assert(
			fc.property(fc.array(route, { minLength: 1, maxLength: 4 }), places, (routes, points) => {
				const named = routes.map((stops, line) => `line${line} ${stops.join(' ')}`);
				const placed = (points ?? []).map((point, index) => ['abcdefghij'[index], point]);
				expectSound(metro(named, Object.fromEntries(placed)));
			}),
			{ seed: 1, numRuns: 25 }
		);
	});
});

describe('lanes', () => {
	/** A line's lane as seen on the way from one station to the next. */
	function laneOf({ nodes, edges, lines }: GraphMap, lanes: Float64Array) {
		const seen = new Map<string, number>();
		edges.from.forEach((from, edge) => {
			const [a, b, line] = [nodes.id[from], nodes.id[edges.to[edge]], lines[edges.line![edge]]?.id];
			seen.set(`${line}|${a}|${b}`, lanes[edge]).set(`${line}|${b}|${a}`, 0 - lanes[edge]);
		});
		return (line: string, from: string, to: string) => seen.get(`${line}|${from}|${to}`);
	}

	test('are centred on the track, and one line keeps to one', () => {
		const map = metro(['red a b c d', 'red b a', 'red a b', 'blue c b a', 'green b c']);
		const lanes = trackLanes(map);
		const lane = laneOf(map, lanes);
		expect([lanes[3], lanes[4]]).toEqual([-lanes[0], lanes[0]]);
		expect(lane('red', 'c', 'd')).toBe(0);
		const sorted = (lines: string[], from: string, to: string) =>
			lines.map((line) => lane(line, from, to)!).sort((a, b) => a - b);
		expect(sorted(['red', 'blue'], 'a', 'b')).toEqual([-0.5, 0.5]);
		expect(sorted(['red', 'blue', 'green'], 'b', 'c')).toEqual([-1, 0, 1]);
	});

	test.each([1, -1])('put a line on the side to which it turns off (%i)', (side) => {
		const places: Record<string, Point> = { a: [0, 0], b: [1, 0], c: [2, side], d: [2, 0] };
		const map = metro(['red a b c', 'blue d b a'], places);
		expect(laneOf(map, trackLanes(map))('red', 'a', 'b')).toBe(side / 2);
	});

	test.each([
		['with its schematic', tube],
		['by geography', { ...tube, schematic: undefined }],
		['with no positions', { ...tube, schematic: undefined, nodes: { id: tube.nodes.id } }]
	])('never swap along a shared stretch of the tube, %s', (_, map) => {
		const lane = laneOf(map, trackLanes(map));
		const { id } = map.nodes;
		const ends = [...map.edges.from].map((from, edge) => [id[from], id[map.edges.to[edge]]]);
		let checked = 0;
		for (const [station, calling] of linesAt(map).entries()) {
			const here = id[station];
			const neighbours = new Set(ends.filter((pair) => pair.includes(here)).flat());
			for (const [first, second] of calling.flatMap((a) => calling.map((b) => [a, b]))) {
				const leftOutward = [...neighbours]
					.map((next) => [first, second].map((line) => lane(map.lines[line].id, here, next)!))
					.map(([a, b]) => Math.sign(a - b))
					.filter((side) => side === 1 || side === -1);
				if (leftOutward.length !== 2) continue;
				expect(leftOutward[0], here).toBe(-leftOutward[1]);
				checked++;
			}
		}
		expect(checked).toBeGreaterThan(100);
	});
});

describe('offsetPolyline', () => {
	const flat = (numbers: number[], distance: number) => {
		const points = numbers.flatMap((x, i): Point[] => (i % 2 ? [] : [[x, numbers[i + 1]]]));
		return offsetPolyline(points, distance)
			.flat()
			.map((value) => Number(value.toFixed(9)) + 0);
	};

	test('moves to the left, and mitres corners', () => {
		expect(flat([0, 0, 4, 0, 4, 4], 1)).toEqual([0, 1, 3, 1, 3, 4]);
		expect(flat([0, 0, 4, 0, 4, 4], -1)).toEqual([0, -1, 5, -1, 5, 4]);
	});

	test('stays finite and near at repeated points and hairpins', () => {
		expect(flat([0, 0, 0, 0, 4, 0, 4, 0], 1)).toEqual([0, 1, 0, 1, 4, 1, 4, 1]);
		expect(flat([2, 2, 2, 2], 1)).toEqual([2, 2, 2, 2]);
		expect(flat([0, 0, 4, 0, 0, 0], 1)).toEqual([0, 1, 4, 1, 0, -1]);
		expect(flat([0, 0, 4, 0, 0, 0.001], 1)[2]).toBeCloseTo(1);
	});
});

test('linesAt lists each line once, and no walk', () => {
	const at = (id: string) => linesAt(tube)[tube.nodes.id.indexOf(id)].map((l) => tube.lines[l].id);
	expect(at('Bank')).toEqual(['Central', 'Northern', 'Waterloo & City']);
	expect(at('Camden Town')).toEqual(['Northern']);
});
