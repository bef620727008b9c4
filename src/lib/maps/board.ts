/** A state that is drawn as tiles: rows of short texts, with '' for a blank. */
export type Board = string[][];

/** A tile that slid into the blank beside it, and where it is now. */
export interface Slide {
	row: number;
	column: number;
	/** "5 left". */
	name: string;
}

const WAYS: Record<string, string> = {
	'-1,0': 'up',
	'1,0': 'down',
	'0,-1': 'left',
	'0,1': 'right'
};

/** Undefined unless one slide is all that tells the boards apart. */
export function slideBetween(before: Board, after: Board): Slide | undefined {
	const shape = (board: Board): string => board.map((row) => row.length).join();
	if (shape(before) !== shape(after)) return undefined;
	const changes = after
		.flatMap((tiles, row) =>
			tiles.map((is, column) => ({ row, column, is, was: before[row][column] }))
		)
		.filter(({ is, was }) => is !== was);
	const [from, to] = [changes.find(({ is }) => !is), changes.find(({ was }) => !was)];
	if (changes.length !== 2 || !from || !to || from.was !== to.is) return undefined;
	const way = WAYS[`${to.row - from.row},${to.column - from.column}`];
	return way ? { row: to.row, column: to.column, name: `${to.is} ${way}` } : undefined;
}
