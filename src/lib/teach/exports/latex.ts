import type { Run } from '../../maps/run.ts';
import { sheetsOf } from './sheets.ts';
import type { Sheet } from './sheets.ts';

const SPECIALS = new Map(
	Object.entries({
		'\\': '\\textbackslash{}',
		'^': '\\textasciicircum{}',
		'~': '\\textasciitilde{}',
		'<': '\\textless{}',
		'>': '\\textgreater{}',
		'|': '\\textbar{}',
		'`': '\\textasciigrave{}',
		'"': '\\texttt{"}',
		'∞': '$\\infty$',
		'−': '$-$'
	})
);

/** A plain tabular cannot break across pages, so a long one is cut into several. */
const CHARACTERS_A_TABLE = 1100;
const CHARACTERS_A_LINE = 60;
const ROWS_A_TABLE = 30;

/** A snippet for the body of a document. It needs no package, under pdfLaTeX, XeLaTeX or LuaLaTeX. */
export function toLatex(run: Run): string {
	const { trace, distances } = sheetsOf(run);
	const sheets = [trace, ...(distances ? sideways(distances) : [])];
	const body = sheets.flatMap(downward).map(tabular).join('\n');
	return `\\begingroup\\small\\setlength{\\tabcolsep}{3pt}\n${scriptSupport(body)}${body}\\endgroup\n`;
}

function tabular({ columns, rows }: Sheet): string {
	const lists = columns.filter(({ kind }) => kind === 'list').length;
	const specs = { number: 'r', name: 'l', list: `p{${lists > 1 ? 0.24 : 0.5}\\linewidth}` };
	const line = (cells: string[]): string => {
		const texts = cells.map(
			(cell, at) => (columns[at].kind === 'list' ? '\\raggedright ' : '') + escape(cell)
		);
		return `${texts.join(' & ')} \\tabularnewline\n`;
	};
	return [
		`\\noindent\\begin{tabular}{${columns.map(({ kind }) => specs[kind]).join('')}}\n\\hline\n`,
		`${line(columns.map(({ heading }) => heading))}\\hline\n`,
		...rows.map(line),
		'\\hline\n\\end{tabular}\\par\\medskip\n'
	].join('');
}

function escape(text: string): string {
	return text
		.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
		.replace(/[\\^~<>|`"∞−#$%&_{}]/g, (special) => SPECIALS.get(special) ?? `\\${special}`)
		.replace(/([-',])(?=\1)/g, '$1{}');
}

/** pdfLaTeX stops at a letter that no loaded font has. This prints its code point instead. */
function scriptSupport(body: string): string {
	const letters = new Set(body.match(/\P{ASCII}/gu));
	if (letters.size === 0) return '';
	const fallbacks = [...letters].map((letter) => {
		const code = letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
		return `\\expandafter\\providecommand\\csname u8:\\detokenize{${letter}}\\endcsname{[U+${code}]}\n`;
	});
	return `\\ifdefined\\Umathchar\\else\\fontencoding{T1}\\selectfont\n${fallbacks.join('')}\\fi\n`;
}

function downward({ columns, rows }: Sheet): Sheet[] {
	const parts: Sheet[] = [];
	let used = Infinity;
	for (const row of rows) {
		const length = Math.max(...row.map((cell) => cell.length), CHARACTERS_A_TABLE / ROWS_A_TABLE);
		if (used + length > CHARACTERS_A_TABLE) {
			parts.push({ columns, rows: [] });
			used = 0;
		}
		parts.at(-1)!.rows.push(row);
		used += length;
	}
	return parts;
}

/** As many columns a part as fit across a page, each part with the steps and their nodes. */
function sideways({ columns, rows }: Sheet): Sheet[] {
	const widthOf = (at: number): number =>
		2 + Math.max(columns[at].heading.length, ...rows.map((row) => row[at].length));
	const parts: number[][] = [];
	for (let at = 2, used = Infinity; at < columns.length; used += widthOf(at++)) {
		if (used + widthOf(at) > CHARACTERS_A_LINE) {
			parts.push([0, 1]);
			used = widthOf(1);
		}
		parts.at(-1)!.push(at);
	}
	return parts.map((part) => ({
		columns: part.map((at) => columns[at]),
		rows: rows.map((row) => part.map((at) => row[at]))
	}));
}
