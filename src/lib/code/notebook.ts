import { Refusal } from '../base/refusal.ts';

interface Cell {
	cell_type?: string;
	source?: string | string[];
}

/** The comment that editors such as VS Code and Spyder also put between cells. */
export const CELL_MARK = /^# %% Cell (\d+)$/;

/** A notebook's code cells as one program, each under its number. Undefined for other text. */
export function notebookCode(text: string): string | undefined {
	const cells = cellsIn(text);
	if (!cells) return undefined;
	const code = cells
		.filter((cell) => cell?.cell_type === 'code')
		.map(({ source = '' }) => [source].flat().join('').trimEnd());
	if (!code.some(Boolean)) {
		throw new Refusal('The notebook has no code cells. Open the one that holds your search.');
	}
	return code.flatMap((it, at) => (it ? `# %% Cell ${at + 1}\n${it}\n` : [])).join('\n');
}

function cellsIn(text: string): Cell[] | undefined {
	try {
		const { cells } = JSON.parse(text);
		return Array.isArray(cells) ? cells : undefined;
	} catch {
		return undefined;
	}
}

/** Where a line of `notebookCode` is in its notebook. Only code cells are counted. */
export function cellOf(source: string, line = 0): { cell: number; lineInCell: number } | undefined {
	const lines = source.split('\n', line);
	const mark = lines.findLastIndex((it) => CELL_MARK.test(it));
	if (mark < 0) return undefined;
	return { cell: Number(CELL_MARK.exec(lines[mark])![1]), lineInCell: line - mark - 1 };
}

/** Words about a program, with each "line 14" as a reader of its notebook would find it. */
export function inCells(words: string, source: string): string {
	return words.replace(/\b([Ll]ine) (\d+)\b(?! of code cell)/g, (whole, word, line) => {
		const place = cellOf(source, Number(line));
		return place ? `${word} ${place.lineInCell} of code cell ${place.cell}` : whole;
	});
}
