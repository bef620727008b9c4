import type { Run } from '../../maps/run.ts';
import type { LayoutName } from '../tables/layouts.ts';
import { downward, sideways } from './pages.ts';
import type { Part } from './pages.ts';
import { sheetsOf } from './sheets.ts';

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

/** A snippet for the body of a document. It needs no package, under pdfLaTeX, XeLaTeX or LuaLaTeX. */
export function toLatex(run: Run, layout?: LayoutName): string {
	const sheets = sheetsOf(run, layout).flatMap(sideways);
	const body = sheets.flatMap(downward).map(tabular).join('\n');
	return `\\begingroup\\small\\setlength{\\tabcolsep}{3pt}\n${scriptSupport(body)}${body}\\endgroup\n`;
}

function tabular({ columns, rows, shares }: Part): string {
	const specs = columns.map(({ kind }, at) => {
		if (shares[at]) return `p{${shares[at].toFixed(3)}\\linewidth}`;
		return kind === 'number' ? 'r' : 'l';
	});
	const line = (cells: string[]): string => {
		const texts = cells.map((cell, at) => (shares[at] ? paragraph(cell) : escape(cell)));
		return `${texts.join(' & ')} \\tabularnewline\n`;
	};
	return [
		`\\noindent\\begin{tabular}{${specs.join('')}}\n\\hline\n`,
		`${line(columns.map(({ heading }) => heading))}\\hline\n`,
		...rows.map(line),
		'\\hline\n\\end{tabular}\\par\\medskip\n'
	].join('');
}

/** A word that is longer than a column may break. */
function paragraph(text: string): string {
	const pieces = text.split(/(?<=(?<![!-~])(?:[!-~]{14}){1,9})(?=[!-~])/);
	return `\\raggedright ${pieces.map(escape).join('\\allowbreak{}')}`;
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
		return `\\expandafter\\providecommand\\csname u8:\\detokenize{${letter}}\\endcsname{[U+${code}]\\allowbreak}\n`;
	});
	return `\\ifdefined\\Umathchar\\else\\fontencoding{T1}\\selectfont\n${fallbacks.join('')}\\fi\n`;
}
