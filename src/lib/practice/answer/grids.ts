// Finds the tables among lines of cells, and which of their rows are headings.
import type { Content } from './answer.ts';
import type { Line } from './cuts.ts';
import type { Naming } from './notes.ts';

export interface Grid {
	/** Empty strings if it has none. */
	headings: string[];
	rows: Content[][];
}

/** How a cell is read, and what is a name. */
export interface Reader {
	read(text: string): Content;
	naming: Naming;
}

const MOST_HEADING_ROWS = 3;
/** The kind of a column shows in this many rows. */
const SAMPLE = 12;

/** The blocks of rows, and the lines around them. A long table may come in parts. */
export function blocksIn(
	lines: Line[],
	reader: Reader
): { blocks: string[][][]; around: string[] } {
	const parts: string[][][] = [[]];
	const around: string[] = [];
	lines.forEach(({ text, cells }, at) => {
		const filled = cells.filter(Boolean).length;
		const isLikeNext = [lines[at - 1], lines[at + 1]].some(
			(it) => it?.cells.length === cells.length
		);
		const isCaption =
			/^\p{L}[\p{L} ]*:/u.test(text) && !(cells[0].endsWith(':') && filled > 2 && isLikeNext);
		const isRow = cells.length > 1 && filled > (parts.at(-1)!.length > 0 ? 0 : 1) && !isCaption;
		if (isRow) return void parts.at(-1)!.push(cells);
		if (parts.at(-1)!.length > 0) parts.push([]);
		if (filled > 0)
			around.push(isCaption ? text.replace(/[\t,;]+$/, '') : cells.filter(Boolean).join(' '));
	});
	const blocks: string[][][] = [];
	for (const part of parts.filter((it) => it.length > 0)) {
		const last = blocks.at(-1);
		const isSame = last?.[0].length === part[0].length;
		if (isSame && last[0].join('\n') === part[0].join('\n')) goOn(last, part.slice(1));
		else if (isSame && !isHeading(part[0], part.length > 1 ? part.slice(1) : last.slice(1), reader))
			last.push(...part);
		else blocks.push(part);
	}
	return { blocks, around };
}

/** A row that is too tall for a page goes on at the top of the next, under its step and node again. */
function goOn(block: string[][], rows: string[][]): void {
	const [last, next] = [block.at(-1)!, rows[0]];
	if (next && last[0] === next[0] && last[1] === next[1]) {
		block[0].forEach((heading, at) => {
			if (/^(?:Open|Stack|Closed)\b/.test(heading)) last[at] += ` ${next[at]}`;
		});
		rows.shift();
	}
	for (const row of rows) block.push(row);
}

function kindOf(cell: Content): 'blank' | 'number' | 'name' | 'word' {
	if (cell.isBlank) return 'blank';
	// A grid's cell, such as 3,4.
	if (/^\d+,\d+$/.test(cell.text) && cell.list?.mentions.length === 1) return 'name';
	if (cell.numbers!.length > 0 || (/^\(?\d/.test(cell.text) && cell.distances!.length > 0))
		return 'number';
	return cell.list ? 'name' : 'word';
}

/** A heading is of another kind than the cells under it. Which words it has does not matter. */
function isHeading(row: string[], body: string[][], { read, naming }: Reader, least = 1): boolean {
	const kinds = row.map((text) => kindOf(read(text)));
	const numbers = row.filter((_, at) => kinds[at] === 'number');
	// Where nodes are numbers, each has a column under its own.
	const areNodes =
		least === 1 &&
		numbers.length > (kinds.includes('word') ? 1 : 2) &&
		numbers.every(
			(text, at) => naming.isName(text) && (at === 0 || Number(text) > Number(numbers[at - 1]))
		);
	if (areNodes) return true;
	let unlike = 0;
	kinds.forEach((kind, at) => {
		if (kind === 'blank' || kind === 'number') return;
		const below = body.slice(0, SAMPLE).map((it) => kindOf(read(it[at] ?? '')));
		const others = below.filter((it) => it !== kind && it !== 'blank' && it !== 'word').length;
		if (others > below.filter((it) => it === kind).length) unlike++;
	});
	return least === 1 ? unlike > numbers.length : unlike >= least && numbers.length === 0;
}

export function gridOf(block: string[][], reader: Reader): Grid {
	const width = block.reduce((most, row) => Math.max(most, row.length), 0);
	// Typed with single spaces, a row of headings has nothing over the first column.
	const lacksCorner =
		block[0].length === width - 1 && block.slice(1).every((row) => row.length === width);
	const padded = block.map((row, at) => (at === 0 && lacksCorner ? ['', ...row] : row));
	const columns = [...Array(width).keys()].filter((at) => padded.some((row) => row[at]));
	const rows = padded.map((row) => columns.map((at) => row[at] ?? ''));

	const headings = columns.map(() => '');
	let count = 0;
	while (count < Math.min(MOST_HEADING_ROWS, rows.length - 1)) {
		if (!isHeading(rows[count], rows.slice(count + 1), reader, count === 0 ? 1 : 2)) break;
		// A heading over several columns stands in the first of them.
		if (count > 0)
			headings.forEach((heading, at) => (headings[at] = heading || (headings[at - 1] ?? '')));
		rows[count++].forEach((text, at) => {
			if (text !== headings[at]) headings[at] = `${headings[at]} ${text}`.trim();
		});
	}
	const body = rows.slice(count).filter((row) => count === 0 || row.join() !== rows[0].join());
	return { headings, rows: body.map((row) => row.map(reader.read)) };
}

export function transposed(block: string[][]): string[][] {
	const width = block.reduce((most, row) => Math.max(most, row.length), 0);
	const full = block.map((row, at) => (at === 0 && row.length === width - 1 ? ['', ...row] : row));
	return Array.from({ length: width }, (_, at) => full.map((row) => row[at] ?? ''));
}

/** The grid with its rows in the order of the count in its first column, if they were not. */
export function inCountedOrder({ headings, rows }: Grid): Grid | undefined {
	const countOf = ([{ text }]: Content[]): number => (/^\d+$/.test(text) ? Number(text) : NaN);
	const sorted = rows.toSorted((a, b) => countOf(a) - countOf(b));
	const isCount = sorted.every((row, at) => countOf(row) === countOf(sorted[0]) + at);
	return isCount && sorted.some((row, at) => row !== rows[at])
		? { headings, rows: sorted }
		: undefined;
}

/** The grid with each column such as "1/8" made into two. */
export function withTimesApart({ headings, rows }: Grid, { read }: Reader): Grid {
	const pairIn = ({ text }: Content): string[] | undefined =>
		/^[([]?(\d+)\s*[/,|:–-]\s*(\d*)[-–]?[)\]]?$/.exec(text)?.slice(1);
	const arePairs = headings.map(
		(_, at) => rows.filter((row) => pairIn(row[at])).length > rows.length / 2
	);
	return {
		headings: headings.flatMap((heading, at) => (arePairs[at] ? [heading, heading] : [heading])),
		rows: rows.map((row) =>
			row.flatMap((cell, at) =>
				arePairs[at] ? (pairIn(cell) ?? [cell.text, '']).map(read) : [cell]
			)
		)
	};
}
