import { deepStrictEqual, strictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadMap, routeProblem, solve } from '../../../src/lib/index.ts';
import { fromMapFile } from '../../../src/lib/maps/from-map-file.ts';
import { cheapestFrom, holds, round } from '../search/graphs.ts';

const OPTIMAL = [
	[{}, 'astar'],
	[{ heuristic: 'perfect' }, 'astar'],
	[{}, 'idastar'],
	[{}, 'bidirectional']
];

function checkCost(map, trip, expected, searches = OPTIMAL) {
	for (const [options, algorithm] of searches) {
		const { cost } = solve(routeProblem(map, { ...trip, ...options }), { algorithm });
		strictEqual(round(cost ?? Infinity), round(expected), algorithm);
	}
}

describe('a grid', () => {
	const COMPASS = [
		[0, -1],
		[1, 0],
		[0, 1],
		[-1, 0],
		[1, -1],
		[1, 1],
		[-1, 1],
		[-1, -1]
	];
	const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
	const side = fc.integer({ min: 1, max: 7 });
	const grids = fc
		.tuple(side, side)
		.chain(([width, height]) => exactly(exactly(fc.constantFrom(...'.....@@@39'), width), height))
		.map((rows) => rows.map((row) => row.join('')));
	const rules = fc.record({
		moves: fc.constantFrom(4, 8, 8),
		corners: fc.constantFrom('none', 'one', 'any')
	});

	test('has the moves and the costs of the rules', () => {
		holds([grids, rules, fc.nat(), fc.nat()], (grid, { moves, corners }, first, second) => {
			const terrain = (x, y) => ({ '.': 1, 3: 3, 9: 9 })[grid[y]?.[x]] ?? 0;
			const movesOf = (cell) => {
				const [x, y] = cell.split(',').map(Number);
				return COMPASS.slice(0, moves).flatMap(([dx, dy]) => {
					const walls = dx && dy ? !terrain(x + dx, y) + !terrain(x, y + dy) : 0;
					const cost = terrain(x + dx, y + dy) * (dx && dy ? Math.SQRT2 : 1);
					return cost && walls <= { none: 0, one: 1, any: 2 }[corners]
						? [[`${x + dx},${y + dy}`, cost]]
						: [];
				});
			};
			const free = grid.flatMap((row, y) =>
				[...row].flatMap((it, x) => (it === '@' ? [] : `${x},${y}`))
			);
			fc.pre(free.length > 0);
			const [from, to] = [first, second].map((pick) => free[pick % free.length]);
			const [map, trip] = [fromMapFile({ pathstep: 1, grid }), { from, to, moves, corners }];
			const { neighbors } = routeProblem(map, trip);
			deepStrictEqual(free.map(neighbors), free.map(movesOf));
			checkCost(map, trip, cheapestFrom(from, movesOf).get(to) ?? Infinity);
		});
	});

	test.each([
		[{ from: '1,0' }, 'The start, "1,0", is on a wall'],
		[{ to: '2,0' }, 'The goal, "2,0", is off the map'],
		[{ to: '0,-1' }, 'is off the map'],
		[{ to: 'Arad' }, 'is not a cell']
	])('refuses %o', (trip, message) => {
		expect(() => routeProblem(fromMapFile({ pathstep: 1, grid: ['.@'] }), trip)).toThrow(message);
	});

	test('ties paths whose costs differ only by rounding noise', async () => {
		const { path, trace } = solve(routeProblem(await loadMap('field', { size: 300 })));
		expect(trace.length).toBe(path.length);
	});
});

describe('the 8-puzzle', async () => {
	const [map, to] = [await loadMap('8-puzzle'), '012345678'];
	const slides = (board) => {
		const blank = board.indexOf('0');
		const squares = [
			blank - 3,
			blank % 3 < 2 ? blank + 1 : -1,
			blank + 3,
			blank % 3 > 0 ? blank - 1 : -1
		];
		const swapped = (tile) =>
			board.replace(new RegExp(`[0${tile}]`, 'g'), (it) => (it === '0' ? tile : '0'));
		return squares.filter((square) => board[square]).map((square) => swapped(board[square]));
	};

	test('takes as many moves as plain breadth-first search', () => {
		const depths = new Map([[to, 0]]);
		for (const [board, depth] of depths) {
			if (depth < 13)
				for (const next of slides(board)) if (!depths.has(next)) depths.set(next, depth + 1);
		}
		const searches = [[{ heuristic: 'misplaced' }, 'astar'], ...OPTIMAL.toSpliced(1, 1)];
		const check = ([from, depth]) => {
			deepStrictEqual(
				routeProblem(map).neighbors(from),
				slides(from).map((board) => [board, 1])
			);
			checkCost(map, { from, to }, depth, searches);
		};
		holds([fc.constantFrom(...depths)], check, 30);
	});

	test('has the textbook’s estimates and cost', () => {
		const from = '724506831';
		const estimate = (heuristic) => routeProblem(map, { from, to, heuristic }).heuristic(from);
		expect(['misplaced', 'manhattan'].map(estimate)).toEqual([8, 18]);
		checkCost(map, { from, to }, 26, OPTIMAL.toSpliced(1, 1));
	});

	test.each(['112345678', '12345678', 'abc'])('refuses the board %s', (from) => {
		expect(() => routeProblem(map, { from })).toThrow(`"${from}", is not a valid puzzle`);
	});
});

describe('the tour', async () => {
	const map = await loadMap('tour');
	const METRICS = { chebyshev: Math.max, manhattan: (a, b) => a + b, euclidean: Math.hypot };

	test('costs what the best of all orders does', () => {
		const points = fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { minLength: 1, maxLength: 6 });
		const check = (points, metric) => {
			const distance = (a, b) => METRICS[metric](Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
			const best = (last, rest) =>
				rest.length &&
				Math.min(
					...rest.map(
						(next, at) => distance(last ?? next, next) + best(next, rest.toSpliced(at, 1))
					)
				);
			checkCost(map, { points: points.join(' '), metric }, best(undefined, points));
		};
		holds([points, fc.constantFrom(...Object.keys(METRICS))], check, 60);
		checkCost(map, { points: '(1,2), (1,1), (1,3)' }, 2);
	});

	test.each([
		['1,2 3', 'should be pairs'],
		['1,x', 'hold "x"'],
		['1,1 '.repeat(13), 'at most 12 points, not 13']
	])('refuses the points %s', (points, message) => {
		expect(() => routeProblem(map, { points })).toThrow(message);
	});
});
