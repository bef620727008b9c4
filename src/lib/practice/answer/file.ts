import { Context } from '../../formats/context.ts';
import { archiveIn, decode } from '../../formats/decode.ts';
import { readingOptionsFrom } from '../../formats/reading-options.ts';
import { span } from '../../formats/workbook/sheet.ts';

/** An answer in a text file or a workbook, as text. A workbook's sheets become tables with tabs. */
export async function answerText(bytes: Uint8Array, encoding?: string): Promise<string> {
	if (!archiveIn(bytes)) return decode(bytes, new Context(readingOptionsFrom({ encoding })));
	const { sheetsOf } = await import('../../formats/workbook/xlsx.ts');
	const sheets = sheetsOf(bytes).sheets.filter(({ isHidden }) => !isHidden);
	const lines = sheets.flatMap((sheet) => {
		const columns = span(0, sheet.width - 1).filter((at) =>
			sheet.rows.some((row) => row?.[at] !== undefined)
		);
		const textAt = (row: number, column: number): string => {
			const cell = sheet.isContinued(row, column) ? '' : sheet.at(row, column);
			// A sum's rounding noise is no part of what was written.
			const text = typeof cell === 'number' ? `${Number(cell.toPrecision(12))}` : cell;
			return text.startsWith('"') ? `"${text.replaceAll('"', '""')}"` : text;
		};
		const rows = Array.from(sheet.rows, (cells, row) =>
			cells ? columns.map((at) => textAt(row, at)) : []
		);
		return [...rows.map((row) => row.join('\t')), ''];
	});
	return lines.join('\n').replace(/\n{3,}/g, '\n\n');
}
