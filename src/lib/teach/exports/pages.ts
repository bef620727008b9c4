// A plain tabular cannot break across pages, so a sheet is cut into tables that each fit on one.
import type { Sheet } from './sheets.ts';

/** A part of a sheet, and for each column that wraps, its share of the line's width. */
export interface Part extends Sheet {
	shares: (number | undefined)[];
}

// In digits and lines of LaTeX's \small, on the narrow page of its `article` class, with room over.
const LINE = 72;
const LINES = 40;
const GAP = 1.3;

/** The sheet cut downward. Its lists share the width that the other columns leave. */
export function downward({ columns, rows }: Sheet): Part[] {
	const widths = widthsOf({ columns, rows });
	const isList = columns.map(({ kind }) => kind === 'list');
	const taken = widths.reduce((sum, width, at) => sum + GAP + (isList[at] ? 0 : width), 0);
	const listWidth = Math.max((LINE - taken) / isList.filter(Boolean).length, 8);
	const wraps = widths.map((width, at) => {
		if (isList[at]) return listWidth;
		return columns[at].kind === 'name' && width === widestName(columns) ? width : undefined;
	});

	const parts: Part[] = [];
	let used = Infinity;
	for (const row of rows) {
		const cells = row.map((cell, at) => wrapped(cell, wraps[at] ?? Infinity));
		const height = Math.max(...cells.map((lines) => lines.length));
		// A row that is taller than a page goes on in the next table.
		for (let top = 0; top < height; top += LINES) {
			const lines = Math.min(height - top, LINES);
			if (used + lines > LINES) {
				parts.push({ columns, rows: [], shares: wraps.map((width) => width && width / LINE) });
				used = 0;
			}
			const piece = (cell: string[]): string =>
				cell
					.slice(top, top + LINES)
					.join('')
					.trim();
			parts.at(-1)!.rows.push(cells.map((cell, at) => (isList[at] ? piece(cell) : row[at])));
			used += lines;
		}
	}
	return parts;
}

/** As many columns a sheet as fit across a page, each with the steps and their nodes. */
export function sideways(sheet: Sheet): Sheet[] {
	const { columns, rows, isBySteps } = sheet;
	if (!isBySteps || columns.at(-1)!.kind !== 'name') return [sheet];
	const widths = widthsOf(sheet).map(
		(width, at) => (columns[at].kind === 'list' ? 16 : width) + GAP
	);
	const parts: number[][] = [];
	for (let at = 2, used = Infinity; at < columns.length; used += widths[at++]) {
		if (used + widths[at] > LINE) {
			parts.push([0, 1]);
			used = widths[0] + widths[1];
		}
		parts.at(-1)!.push(at);
	}
	return parts.map((part) => ({
		columns: part.map((at) => columns[at]),
		rows: rows.map((row) => part.map((at) => row[at]))
	}));
}

function widthsOf({ columns, rows }: Sheet): number[] {
	return columns.map(({ heading, kind }, at) => {
		if (kind === 'list') return 0;
		const widest = Math.max(widthOf(heading), ...rows.map((row) => widthOf(row[at])));
		return kind === 'name' ? Math.min(widest, widestName(columns)) : widest;
	});
}

function widestName(columns: Sheet['columns']): number {
	return columns.some(({ kind }) => kind === 'list') ? 16 : 24;
}

/** Where TeX would break the text, near enough. Each line keeps the space at its end. */
function wrapped(text: string, width: number): string[] {
	const lines = [''];
	let used = 0;
	for (const word of text.match(/[\p{Script=Latin}!-~]{1,14}\s*|.\s*/gsu) ?? []) {
		if (used > 0 && used + widthOf(word.trim()) > width) {
			lines.push('');
			used = 0;
		}
		lines[lines.length - 1] += word;
		used += widthOf(word);
	}
	return lines;
}

/** A letter of another script may be printed as its code point, like [U+4EAC]. */
function widthOf(text: string): number {
	let width = 0;
	for (const letter of text) {
		if (/[ijlft.,;:'() ]/.test(letter)) width += 0.7;
		else if (/[A-ZÀ-Þmw∞−%&#@]/.test(letter)) width += 1.6;
		else width += /[\p{ASCII}\p{Script=Latin}∞−’–→]/u.test(letter) ? 1.05 : 10;
	}
	return width;
}
