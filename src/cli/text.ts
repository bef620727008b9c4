/** Rows as aligned columns. `align` has a letter for each column: `l` or `r`. */
export function columns(rows: string[][], align: string, indent = ''): string {
	const widths = [...align].map((_, at) =>
		rows.reduce((most, row) => Math.max(most, row[at].length), 0)
	);
	const pad = (cell: string, at: number): string =>
		align[at] === 'r' ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
	return rows.map((row) => `${indent}${row.map(pad).join('  ').trimEnd()}\n`).join('');
}

/** A name from a file must not be able to move the cursor or recolour the terminal. */
export function printable(text: string): string {
	return text.replace(/[^\P{Cc}\n\r\t]/gu, '\ufffd');
}
