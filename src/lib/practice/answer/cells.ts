import Papa from 'papaparse';

/** A line of text, and its cells if it is a row of a table. */
export interface Line {
	text: string;
	cells: string[];
}

/** The ways that a text could be cut into cells. Which is right shows in its headings. */
export function* waysToCut(
	text: string,
	isHeading: (cells: string[]) => boolean
): Generator<Line[]> {
	if (/\\begin\{(?:tabular|longtable)/.test(text)) return yield latexRows(text);
	const lines = text.split(/\r\n|[\r\n]/);
	if (text.includes('|')) yield lines.filter((line) => !RULE.test(line)).map(pipeRow);
	if (/^\s*Step\tNode\t[^]*\n\d+\t.*\n[^\t\n]+\n/.test(lines.join('\n'))) yield selectedRows(lines);
	for (const delimiter of ['\t', ',', ';']) {
		if (!text.includes(delimiter)) continue;
		const { data } = Papa.parse<string[]>(lines.join('\n'), { delimiter });
		yield data.map((cells) => ({ text: cells.join(delimiter), cells: cells.map(spreadsheetCell) }));
	}
	yield alignedRows(
		lines.filter((line) => !RULE.test(line)),
		isHeading
	);
}

const RULE = /^(?=.*[-=─]{2})[\s|:+=─-]*$/;
const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

/** An apostrophe marks as text what a spreadsheet would run. */
const spreadsheetCell = (cell: string): string =>
	cell.replace(/^'(?=\s*[=+\-@＝＋－＠])/, '').trim();

function pipeRow(text: string): Line {
	const cells = [''];
	for (const [token] of text
		.trim()
		.matchAll(/\\[^\p{L}\p{N}\s]|\*\*|<br ?\/?>|&(?:lt|gt|amp);|./gu)) {
		if (token === '|') cells.push('');
		else if (token.startsWith('<br')) cells[cells.length - 1] += '; ';
		else if (token !== '**' && token !== '`')
			cells[cells.length - 1] += ENTITIES[token] ?? token.replace(/^\\(?=.)/, '');
	}
	const inner = /^\s*\|/.test(text) ? cells.slice(1, cells.at(-1) === '' ? -1 : undefined) : cells;
	return { text, cells: inner.map((cell) => cell.trim()) };
}

/** The debugger's table as a browser copies it, with each entry of a cell on a line of its own. */
function selectedRows(lines: string[]): Line[] {
	const rows = lines
		.join('\n')
		.trim()
		.split(/\n(?=\d+\t)/);
	return rows.map((text) => ({
		text,
		cells: text.split('\t').map((cell) => cell.trim().replace(/\s*\n\s*/g, '; '))
	}));
}

const LATEX_SIGNS: Record<string, string> = {
	textbackslash: '\\',
	textasciicircum: '^',
	textasciitilde: '~',
	textless: '<',
	textgreater: '>',
	textbar: '|',
	textasciigrave: '`',
	infty: '∞',
	emptyset: '∅',
	to: '→',
	rightarrow: '→'
};

function latexRows(text: string): Line[] {
	const bodies = text.matchAll(
		/\\begin\{(tabular|longtable)\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}([^]*?)\\end\{\1\}/g
	);
	return [...bodies].flatMap(([, , body]) => {
		const rows = [['']];
		for (const [token, command, escaped] of body.matchAll(/\\([a-zA-Z]+) ?|\\([^])|%.*|[^]/g)) {
			const row = rows.at(-1)!;
			if (command === 'tabularnewline' || escaped === '\\') rows.push(['']);
			else if (token === '&') row.push('');
			else if (command)
				row[row.length - 1] += Object.hasOwn(LATEX_SIGNS, command) ? LATEX_SIGNS[command] : '';
			else if (!/^[{}$%]/.test(token))
				row[row.length - 1] += escaped ?? token.replace(/[~\s]/, ' ');
		}
		return rows.map((cells) => ({
			text: cells.join(' '),
			cells: cells.map((cell) => cell.trim())
		}));
	});
}

/** Columns that two or more spaces set apart. Where a cell is empty, the others go by their position. */
function alignedRows(lines: string[], isHeading: (cells: string[]) => boolean): Line[] {
	let starts: number[] = [];
	return lines.map((text) => {
		const found = [...text.matchAll(/\S+(?: \S+)*/g)];
		const cells = found.map(([cell]) => cell);
		if (isHeading(cells)) starts = found.map(({ index }) => index);
		if (cells.length < 2 || cells.length >= starts.length) return { text, cells };
		const placed = starts.map(() => '');
		for (const { 0: cell, index } of found) {
			const column = Math.max(
				0,
				starts.findLastIndex((start) => start < index + cell.length)
			);
			placed[column] = `${placed[column]} ${cell}`.trim();
		}
		return { text, cells: placed };
	});
}
