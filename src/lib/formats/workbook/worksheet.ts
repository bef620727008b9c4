import { LIMITS } from '../../maps/model.ts';
import { Refusal, quote } from '../../base/refusal.ts';
import { counted } from '../context.ts';
import type { Cell } from '../draft/attributes.ts';
import { shownText } from './shared-parts.ts';
import type { Part, Style } from './shared-parts.ts';
import { Sheet, addressOf, placeOf } from './sheet.ts';

/** What the sheets of one workbook share. */
interface Book {
	strings: string[];
	styles: Style[];
	startsIn1904: boolean;
	/** Set by programs that write formulas and cannot compute them. They give each the value 0. */
	awaitsCalculation: boolean;
	cellsLeft: number;
}

const DAY = 86_400_000;

/** Reads the XML of one sheet. */
export function readWorksheet(name: string, part: Part, book: Book): Sheet {
	const sheet = new Sheet(name);
	const merges: string[] = [];
	let [row, column, text] = [-1, -1, ''];
	let formula: string | undefined;

	const put = (cell: Cell): void => {
		sheet.set(row, column, cell);
		if (sheet.rows.length * sheet.width > book.cellsLeft) throw tooLarge();
	};
	const take = (type = 'n', style?: Style): void => {
		const isUncomputed =
			(text === '' && type !== 'str') || (text === '0' && book.awaitsCalculation);
		if (type === 'e' || (formula !== undefined && isUncomputed)) {
			const cause =
				type === 'e'
					? `a formula that gives the error ${quote(text)}`
					: `a formula with no computed value${formula ? `, ${quote(`=${formula}`)}` : ''}`;
			sheet.faults.set(addressOf(row, column), cause);
			return put(`=${formula || text}`);
		}
		const cell = text === '' ? '' : valueOf(text, type, style, book);
		if (cell !== '') put(cell);
		else if (style?.isColored) sheet.coloredBlank ??= addressOf(row, column);
	};
	part({
		open({ name, attributes: { r, ref } }) {
			if (name === 'row') [row, column] = [placeOf(`A${r}`)?.row ?? row + 1, -1];
			if (name === 'mergeCell' && ref) merges.push(ref);
			if (name === 'drawing') sheet.hasDrawing = true;
			if (name !== 'c') return;
			({ row, column } = placeOf(r) ?? { row: Math.max(row, 0), column: column + 1 });
			[text, formula] = ['', undefined];
		},
		close(element) {
			const { name, attributes } = element;
			if (name === 'c') take(attributes.t, book.styles[Number(attributes.s ?? 0)]);
			else if (name === 'f') formula = element.text;
			else text += name === 'v' ? element.rawText : shownText(element);
		}
	});
	book.cellsLeft -= sheet.rows.length * sheet.width;
	for (const range of merges) fillMerged(sheet, range, book);
	return sheet;
}

function valueOf(text: string, type: string, style: Style | undefined, book: Book): Cell {
	if (type === 's') return book.strings[Number(text)] ?? '';
	if (type === 'b') return String(text === '1');
	const value = Number(text);
	if (type !== 'n' || !Number.isFinite(value)) return text;
	// A spreadsheet shows 15 digits, so that 0.1 + 0.2 is 0.3.
	if (!style?.isDate) return Number(value.toPrecision(15));
	// A spreadsheet turns 1.5 or 3/4 into a date unasked. As a date, it is refused where it stands.
	const start = book.startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
	const date: string | null = new Date(start + Math.round(value * DAY)).toJSON();
	return (value < 1 ? date?.slice(11, 19) : date?.replace('T00:00:00.000Z', '')) ?? 'a date';
}

function fillMerged(sheet: Sheet, range: string, book: Book): void {
	const [first, last] = range.split(':').map(placeOf);
	const cell = first && sheet.rows[first.row]?.[first.column];
	if (!first || !last || cell === undefined) return;
	const fault = sheet.faults.get(addressOf(first.row, first.column));
	for (let row = first.row; row <= last.row; row++) {
		for (let column = first.column; column <= last.column; column++) {
			if (--book.cellsLeft < 0) throw tooLarge();
			sheet.set(row, column, cell);
			if (fault) sheet.faults.set(addressOf(row, column), fault);
			if (column > first.column) sheet.continued.add(addressOf(row, column));
		}
	}
	if (sheet.rows.length * sheet.width > LIMITS.values) throw tooLarge();
}

function tooLarge(): Refusal {
	return new Refusal(
		`The workbook's sheets span more than ${counted(LIMITS.values, 'cell')}, which is the limit. Look for a stray cell far from the table.`
	);
}
