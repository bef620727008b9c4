import { Refusal, quote } from '../../base/refusal.ts';
import { lineAt } from '../decode.ts';

const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,80}\}){0,80}\}){0,200}\}`;
const BEGIN = new RegExp(
	String.raw`\\begin\{(?:(?:tabular[xy*]|tabular|array|longtable|tblr)\}(?:\s*(?:\[\w\]|${GROUP})){1,3}|[bpv]?matrix\})`,
	'g'
);
const END = /\\end\{(?:tabular[xy*]?|array|longtable|tblr|[bpv]?matrix)\}/g;
const ROW_END = /\\\\\*?(?:\[[\d.]+\w\w\])?|\\tabularnewline/;
const RULE =
	/\\(?:hline|(?:top|mid|bottom)rule|addlinespace|end(?:first)?head)(?:\[[^\]]{0,20}\])?|\\(?:cline|cmidrule(?:\(\w+\))?|(?:row|cell)color(?:\[\w+\])?)\{[^{}]{0,40}\}/g;
const ACCENTS: Record<string, string> = {
	'"': '\u0308',
	"'": '\u0301',
	'`': '\u0300',
	'^': '\u0302',
	'~': '\u0303',
	c: '\u0327',
	u: '\u0306',
	v: '\u030c'
};
const SIGNS: [RegExp, string][] = [
	[/\\(?:long)?leftrightarrow\b/gi, '↔'],
	[/\\(?:to|(?:long)?rightarrow|textrightarrow)\b/gi, '→'],
	[/\\(?:gets|(?:long)?leftarrow)\b/gi, '←'],
	[/\\infty\b/g, '∞'],
	[/\\times\b/g, '×'],
	[/\\ss\b ?/g, 'ß'],
	[/\\(?:diagbox|backslashbox)\{[^{}]*\}\{[^{}]*\}/g, ''],
	[/\\text(?:en|em)dash\b|-{2,3}(?!>)/g, '–'],
	[/\\[,;: ]|(?<!\\)~/g, ' '],
	// What only sets the type is dropped, and what it holds is kept.
	[
		/\\(?:textcolor|color)\{\w+\}|\\(?:text\w*|math\w+|emph|bf|it|bm|\w+series|num|SI|si)\b|\\[()]/g,
		''
	],
	[/(?<!\\)[${}]/g, '']
];

/**
 * The tables of a LaTeX text as Markdown tables. Each row keeps its line, where it has one to itself.
 * With no `\begin`, the whole text is rows.
 */
export function latexTables(source: string): string {
	const text = source.replace(/(?<!\\)%.*/g, '');
	const lines: string[] = [];
	let [line, counted] = [1, 0];
	for (const [start, end] of bodiesIn(text)) {
		line += lineAt(text.slice(counted, start), Infinity) - 1;
		// A blank line parts one table from the next.
		if (lines.length > 0) lines.push('');
		const spans: { text: string; left: number }[] = [];
		for (const written of text.slice(start, end).split(ROW_END)) {
			const row = written.replace(RULE, '');
			const cells = withRowSpans(row.split(/(?<!\\)&/).flatMap(cellsOf), spans).map((cell) =>
				plainLatex(cell).replaceAll('|', '\\|')
			);
			const own = line + lineAt(row, row.search(/\S/)) - 1;
			const command = cells.find((cell) => /\\[a-z]/i.test(cell));
			if (command)
				throw new Refusal(
					`Line ${own} has ${quote(command)}, with a LaTeX command that Pathstep does not know. Write the cell as plain text.`
				);
			if (cells.some(Boolean)) lines[Math.max(own - 1, lines.length)] = `| ${cells.join(' | ')} |`;
			line += lineAt(written, Infinity) - 1;
		}
		counted = end;
	}
	return lines.join('\n').normalize();
}

function bodiesIn(text: string): [start: number, end: number][] {
	const bodies: [number, number][] = [];
	BEGIN.lastIndex = 0;
	while (BEGIN.test(text)) {
		const start = (END.lastIndex = BEGIN.lastIndex);
		const end = END.exec(text);
		if (!end) throw new Refusal(`The LaTeX table on line ${lineAt(text, start)} has no \\end.`);
		bodies.push([start, (BEGIN.lastIndex = end.index)]);
	}
	return bodies.length > 0 ? bodies : [[0, text.length]];
}

/** One cell, or as many as its `\multicolumn` spans. */
function cellsOf(written: string): string[] {
	const [start = '', count = '1'] = /\\multicolumn\{(\d{1,2})\}\{[^{}]*\}/.exec(written) ?? [];
	return [written.replace(start, ''), ...Array<string>(Math.max(0, Number(count) - 1)).fill('')];
}

/** Gives the text of a `\multirow` to each row that it spans. `spans` are those still open. */
function withRowSpans(cells: string[], spans: { text: string; left: number }[]): string[] {
	return cells.map((cell, at) => {
		const [start, count] = /\\multirow\{(\d{1,3})\}\{[^{}]*\}/.exec(cell) ?? [];
		if (start) spans[at] = { text: cell.replace(start, ''), left: Number(count) };
		return spans[at] && spans[at].left-- > 0 && (start || !cell.trim()) ? spans[at].text : cell;
	});
}

/** The text that a cell shows. */
export function plainLatex(written: string): string {
	const accented = written.replace(
		/\\(["'`^~]|[cuv](?=[{ ])) ?\{?(\p{L})\}?/gu,
		(_, mark: string, letter: string) => letter + ACCENTS[mark]
	);
	return SIGNS.reduce((cell, [sign, meaning]) => cell.replace(sign, meaning), accented)
		.replace(/\\([&%$#_{}])/g, '$1')
		.replace(/\s+/g, ' ')
		.trim();
}

/** A table's `\begin`, or two of its rows alone. */
export function hasLatexTable(text: string): boolean {
	return (
		/(?:^|[$=[] ?)[ \t]{0,40}\\begin\{(tabular|array|longtable|tblr|[bpv]?matrix)/m.test(text) ||
		/^[^&\n]{0,80}&.{0,400}\\\\.{0,20}\n(?:\s{0,9}\\\w+\n)?[^&\n]{0,80}&/m.test(text.slice(0, 2000))
	);
}
