import { Refusal, quote } from '../../base/refusal.ts';
import type { Arcs } from '../../search/space.ts';
import type { PuzzleMap } from '../model.ts';
import { NODES_ARE_PLACES } from '../world.ts';
import type { Heuristic, World } from '../world.ts';

const BOARDS = 362_880;
const BLANK = 0;
const column = (square: number): number => square % 3;
const row = (square: number): number => Math.floor(square / 3);

/** A board's node is its rank among all 9! boards, so every thread numbers them alike. */
function nodeOf(tiles: number[]): number {
	let rank = 0;
	for (let square = 0; square < 9; square++) {
		rank *= 9 - square;
		for (let later = square + 1; later < 9; later++) if (tiles[later] < tiles[square]) rank++;
	}
	return rank;
}

function tilesOf(node: number): number[] {
	const tiles = [0, 0, 0, 0, 0, 0, 0, 0, 0];
	for (let square = 8, rank = node; square >= 0; rank = Math.floor(rank / (9 - square--))) {
		tiles[square] = rank % (9 - square);
		for (let later = square + 1; later < 9; later++) {
			if (tiles[later] >= tiles[square]) tiles[later]++;
		}
	}
	return tiles;
}

/** The blank moves up, right, down or left. Every move can be undone. */
function slide(node: number, arcs: Arcs): void {
	const tiles = tilesOf(node);
	const blank = tiles.indexOf(BLANK);
	const swapWith = (square: number): void => {
		[tiles[blank], tiles[square]] = [tiles[square], BLANK];
		arcs.add(nodeOf(tiles), 1);
		[tiles[square], tiles[blank]] = [tiles[blank], BLANK];
	};
	if (row(blank) > 0) swapWith(blank - 3);
	if (column(blank) < 2) swapWith(blank + 1);
	if (row(blank) < 2) swapWith(blank + 3);
	if (column(blank) > 0) swapWith(blank - 1);
}

/** Adds up, over the eight tiles, a measure of how far each is from its own square. */
function overTiles(title: string, measure: (square: number, home: number) => number): Heuristic {
	return {
		title,
		towards(goal) {
			const solved = tilesOf(goal);
			const homes = solved.map((_, tile) => solved.indexOf(tile));
			return (node) =>
				tilesOf(node).reduce(
					(sum, tile, square) => (tile === BLANK ? sum : sum + measure(square, homes[tile])),
					0
				);
		}
	};
}

const HEURISTICS = new Map([
	[
		'manhattan',
		overTiles('Manhattan', (a, b) => Math.abs(row(a) - row(b)) + Math.abs(column(a) - column(b)))
	],
	['misplaced', overTiles('Misplaced tiles', (a, b) => Number(a !== b))]
]);

export function puzzleWorld(map: PuzzleMap): World {
	const id = (node: number): string => tilesOf(node).join('');
	return {
		...NODES_ARE_PLACES,
		map,
		unit: map.unit,
		size: BOARDS,
		placeCount: BOARDS,
		exists: () => true,
		neighbors: slide,
		predecessors: slide,
		id,
		label: id,
		board(node) {
			const tiles = tilesOf(node).map((tile) => (tile === BLANK ? '' : String(tile)));
			return [0, 3, 6].map((first) => tiles.slice(first, first + 3));
		},
		find(name, role) {
			const digits = name.replace(/[\s,;/|()[\]]/g, '').replace('_', '0');
			if ([...digits].sort().join('') === '012345678') return nodeOf([...digits].map(Number));
			throw new Refusal(
				`${role}, ${quote(name)}, is not a valid puzzle. Write each of the digits 0 to 8 once, row by row, with 0 for the blank.`
			);
		},
		firstPlace: () => 0,
		heuristics: HEURISTICS,
		safeHeuristic: () => 'manhattan'
	};
}
