import type { Board } from '../../maps/board.ts';
import type { Point } from '../../maps/model.ts';

export const TILE = 20;
const RIM = 2;

/** Tiles are square, unless a text needs them wider. */
export function tileWidth(board: Board): number {
	return Math.max(TILE, ...board.flat().map((text) => 9 * text.length + 2));
}

/** Its width and height, with the rim. */
export function boardSize(board: Board): Point {
	const columns = Math.max(1, ...board.map((row) => row.length));
	return [columns * tileWidth(board) + 2 * RIM, board.length * TILE + 2 * RIM];
}
