// The ways that a text could be cut into cells. Which is right shows in what the cells hold.
import Papa from 'papaparse';

/** A line of text, and its cells if it is a row of a table. */
export interface Line {
	text: string;
	cells: string[];
}

export interface Cut {
	lines: Line[];
	/** Whether its marks are ones that running text seldom has. */
	isMarked?: boolean;
	/** Whether a cell that holds a list needs quotes around it. */
	needsQuotes?: boolean;
}

const RULE = /^(?=.*[-=─━═]{2})[\s|:+=─-╿-]*$/;
const BARS = /[│┃║]/g;
const LATEX = /\\begin\{(?:tabular|longtable|array|[bpv]?matrix)|&.*\\\\/;

export function* waysToCut(text: string): Generator<Cut> {
	if (LATEX.test(text)) return yield { lines: latexRows(text), isMarked: true };
	const lines = text.replace(BARS, '|').split(/\r\n|[\r\n]/);
	if (lines.filter((line) => line.trim()).length > 1) {
		// Under Markdown's headings, one dash a column will do.
		const isUnderHeadings = (at: number): boolean =>
			/^[|:-]+$/.test(lines[at].trim()) && !lines[at - 2]?.includes('|');
		const ruled = lines.filter((line, at) => !RULE.test(line) && !isUnderHeadings(at));
		const barred = ruled.filter((line) => line.includes('|'));
		// Without a border, a bar at the beginning of a line follows an empty cell.
		const hasBorder = barred.filter((line) => /^\s*\|/.test(line)).length > barred.length / 2;
		// In "K: 1 | 0 | -", the colon ends the first cell.
		if (barred.length > 1 && barred.every((line) => /^[^|:,;]+: *[^|\s]/.test(line)))
			yield { lines: ruled.map((line) => pipeRow(line.replace(':', '|'), false)), isMarked: true };
		// A table with tabs, or our own CSV, may have a bar in a name.
		const tabbed = lines.filter((line) => line.includes('\t'));
		if (barred.length > 0 && barred.length >= tabbed.length && !/^Step[,\t]N/.test(text))
			yield { lines: ruled.map((line) => pipeRow(line, hasBorder)), isMarked: true };
		const joined = lines.join('\n');
		if (/^\s*Step\tNode\t[^]*\n\d+\t.*\n[^\t\n]+\n/.test(joined))
			yield { lines: selectedRows(joined), isMarked: true };
		if (/[^\s,;] {2,}\S/.test(text) && !text.includes('\t')) yield { lines: alignedRows(ruled) };
		for (const delimiter of ['\t', ',', ';'].filter((it) => text.includes(it))) {
			const { data } = Papa.parse<string[]>(joined, { delimiter });
			const rows = data.map((cells) => ({
				text: cells.join(delimiter),
				cells: cells.map(spreadsheetCell)
			}));
			const isMarked = delimiter === '\t';
			yield {
				lines: rows.filter((it) => !RULE.test(it.text)),
				isMarked,
				needsQuotes: delimiter === ','
			};
		}
		yield { lines: ruled.map((line) => ({ text: line, cells: line.match(WORD) ?? [] })) };
	}
	const tuples = [...text.matchAll(TUPLE)];
	const rest = text.replace(TUPLE, '').replace(/^[^\n:=]*[:=]/, '');
	if (tuples.length > 1 && !/[\p{L}\p{N}]/u.test(rest)) yield { lines: tuples.map(tupleRow) };
}

/** A word, with whatever it has in brackets. */
const WORD = /(?:[^\s([{]|[([{][^()[\]{}]*[)\]}]|[([{])+(?: \([^()]*\)(?!\S))?/g;
/** "(R, K, 2)", "R: (2, K)" or "R = 2". */
const TUPLE =
	/(?:(?<name>[\p{L}\p{N}][\p{L}\p{N} ]{0,30})['"]? ?[:=] ?)?[([](?<inner>[^()[\]]{1,80})[)\]]|(?<key>[\p{L}\p{N}][\p{L}\p{N} ]{0,30})['"]? ?[:=] ?(?<value>[-\d.∞]+|inf)/gu;

function tupleRow({ groups }: RegExpExecArray): Line {
	const { name, inner, key, value } = groups!;
	const cells =
		inner === undefined ? [key, value] : [...(name ? [name] : []), ...inner.split(/[,;]/)];
	return { text: '', cells: cells.map((cell) => cell.trim().replace(/^(['"])(.*)\1$/, '$2')) };
}

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

/** An apostrophe marks as text what a spreadsheet would run. */
const spreadsheetCell = (cell: string): string =>
	cell.replace(/^'(?=\s*[=+\-@＝＋－＠])/, '').trim();

function pipeRow(text: string, hasBorder: boolean): Line {
	const cells = [''];
	for (const [token] of text
		.trim()
		.matchAll(/\\[^\p{L}\p{N}\s]|\*\*|<br ?\/?>|&(?:lt|gt|amp);|./gu)) {
		if (token === '|') cells.push('');
		else if (token.startsWith('<br')) cells[cells.length - 1] += '; ';
		else if (token !== '**' && token !== '`')
			cells[cells.length - 1] += ENTITIES[token] ?? token.replace(/^\\(?=.)/, '');
	}
	const inner =
		hasBorder && /^\s*\|/.test(text) ? cells.slice(1, cells.at(-1) === '' ? -1 : undefined) : cells;
	return { text, cells: inner.map((cell) => cell.trim()) };
}

/** The debugger's table as a browser copies it, with each entry of a cell on a line of its own. */
function selectedRows(whole: string): Line[] {
	const rows = whole.trim().split(/\n(?=\d+\t)/);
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
	checkmark: '✓',
	struck: '~~',
	pi: 'π',
	varnothing: '∅',
	emptyset: '∅',
	to: '→',
	rightarrow: '→'
};

const GROUP = String.raw`\{(?:[^{}]|\{[^{}]*\})*\}`;
const LATEX_BODY = new RegExp(
	String.raw`\\begin\{(tabular[x*]?|longtable|array|[bpv]?matrix)\}(?:(?<!matrix\})(?:\[\w\]|${GROUP}){1,3})?([^]*?)\\end\{\1\}`,
	'g'
);
/** What draws, colours or spaces, with the arguments that say how. */
const LATEX_LOOKS =
	/\\(?:cline|cmidrule(?:\(\w+\))?|(?:row|cell|text)?color|[hv]space|multirow\{\d+\})\{[^{}]*\}|(?<=\\\\)\[[\d.]+\w\w\]|\\[()]/g;
const LATEX_STRUCK = new RegExp(String.raw`\\(?:sout|[bx]?cancel|st)(${GROUP})`, 'g');
const LATEX_SPAN = new RegExp(String.raw`\\multicolumn\{(\d\d?)\}${GROUP}(${GROUP})`, 'g');

function latexRows(text: string): Line[] {
	const bodies = [...text.matchAll(LATEX_BODY)].map(([, , body]) => body);
	return (bodies.length > 0 ? bodies : [text]).flatMap((written) => {
		const body = written
			.replace(LATEX_LOOKS, '')
			.replace(LATEX_STRUCK, '\\struck $1\\struck ')
			.replace(LATEX_SPAN, (_, count, cell) => cell + '&'.repeat(Math.max(0, count - 1)));
		const rows = [['']];
		for (const [token, command, escaped] of body.matchAll(/\\([a-zA-Z]+) ?|\\([^])|%.*|[^]/g)) {
			const row = rows.at(-1)!;
			if (command === 'tabularnewline' || escaped === '\\') rows.push(['']);
			else if (token === '&') row.push('');
			else if (command)
				row[row.length - 1] += Object.hasOwn(LATEX_SIGNS, command) ? LATEX_SIGNS[command] : '';
			else if (!/^[{}$%]/.test(token))
				row[row.length - 1] += escaped?.replace(/[,;:!]/, ' ') ?? token.replace(/[~\s]/, ' ');
		}
		return [...rows, ['']].map((cells) => ({
			text: cells.join(' '),
			cells: cells.map((cell) => cell.trim())
		}));
	});
}

/** Columns that two or more spaces set apart. Where a cell is empty, the others go by their position. */
function alignedRows(lines: string[]): Line[] {
	const found = lines.map((text) => [...text.matchAll(/\S+(?: \S+)*/g)]);
	let starts: number[] = [];
	return lines.map((text, at) => {
		if (!lines[at - 1]?.trim()) {
			const end = found.findIndex((row, index) => index > at && row.length === 0);
			const block = found.slice(at, end < 0 ? undefined : end);
			starts = block
				.reduce((most, row) => (row.length > most.length ? row : most))
				.map(({ index }) => index);
		}
		const cells = found[at].map(([cell]) => cell);
		if (cells.length < 2 || cells.length >= starts.length) return { text, cells };
		const placed = starts.map(() => '');
		for (const { 0: cell, index } of found[at]) {
			const column = Math.max(
				0,
				starts.findLastIndex((start) => start < index + cell.length)
			);
			placed[column] = `${placed[column]} ${cell}`.trim();
		}
		return { text, cells: placed };
	});
}
