import type { Cell } from '../draft/attributes.ts';
import { cleanCell } from '../table/split-table.ts';

/** A rectangle of cells, counted from 0. It includes its last row and its last column. */
export interface Area {
	top: number;
	left: number;
	bottom: number;
	right: number;
}

/** The cells of one sheet. Numbers are numbers, and text keeps its spaces. */
export class Sheet {
	readonly name: string;
	/** Blank rows and cells are holes. Every cell of a merged range has the range's value. */
	readonly rows: (Cell | undefined)[][] = [];
	/** By address, what is wrong with a cell that has no value to give. It holds its formula as text. */
	readonly faults = new Map<string, string>();
	/** The addresses of the cells that are merged with the one to their left. */
	readonly continued = new Set<string>();
	/** The address of a cell with a colour and nothing in it. */
	coloredBlank?: string;
	hasDrawing = false;
	isHidden = false;
	width = 0;

	constructor(name: string) {
		this.name = name;
	}

	get area(): Area {
		return { top: 0, left: 0, bottom: this.rows.length - 1, right: this.width - 1 };
	}

	set(row: number, column: number, cell: Cell): void {
		(this.rows[row] ??= [])[column] = cell;
		this.width = Math.max(this.width, column + 1);
	}

	/** The cell as a table has it: trimmed, with single spaces. A blank is `''`. */
	at(row: number, column: number): Cell {
		const cell = this.rows[row]?.[column] ?? '';
		return typeof cell === 'number' ? cell : cleanCell(cell);
	}

	/** A row's values within an area. A merged range gives its value once. */
	valuesIn(row: number, { left, right }: Area): Cell[] {
		const values: Cell[] = [];
		for (let column = left; column <= right && this.rows[row]; column++) {
			const cell = this.at(row, column);
			if (cell !== '' && !this.isContinued(row, column)) values.push(cell);
		}
		return values;
	}

	isContinued(row: number, column: number): boolean {
		return this.continued.size > 0 && this.continued.has(addressOf(row, column));
	}
}

/** As a spreadsheet names a cell: row 3 of column 2 is C4. */
export function addressOf(row: number, column: number): string {
	let letters = '';
	for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26))
		letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
	return letters + (row + 1);
}

export function placeOf(address = ''): { row: number; column: number } | undefined {
	const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(address) ?? [];
	if (!letters) return undefined;
	const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
	return { row: Number(digits) - 1, column: column - 1 };
}

/** The numbers from `first` to `last`. */
export function span(first: number, last: number): number[] {
	return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}
