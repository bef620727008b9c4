import { isDataOrCode, isProlog } from './programs/signs.ts';
import { hasLatexTable } from './table/latex.ts';
import { pastMermaidSettings, refuseText, refuseXml } from './unread.ts';

/** A file as the formats' tests see it. */
export interface Glimpse {
	text: string;
	/** The start of the text, past any comments. */
	start: string;
	/** The first element's name in lower case, if the text is XML. */
	root?: string;
}

const GAP = String.raw`(?:\s|(?:\/\/|#).*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*`;
const DOT = new RegExp(
	String.raw`^(strict\b${GAP})?(di)?graph\b${GAP}(("(?:[^"\\]|\\.)*"|[^\s{=:]+)${GAP})?\{`,
	'i'
);
const DIMACS = /^p[ \t]+(sp|edge|col|aux)[ \t]+\w+[ \t]+\w/i;
const MERMAID =
	/^\s*(?:flowchart(?:-elk)?(?: +(?:T[DB]|BT|LR|RL))?|graph +(?:T[DB]|BT|LR|RL))[ \t]*(?:$|;|%%| \w)|^graph\n.*(?:-->|---)/m;
const CS188 =
	/^(?:[ \t]*(?:start_state|goal_states):.*\n+){2}(?:\s|#.*\n)*[^\s:]+[ \t]+\S+[ \t]+\S/m;
/** How each format is told from the others. The first that matches reads the file. */
const SIGNS = {
	'Pathstep map': isPathstepMap,
	'Moving AI grid': ({ start }) => /^type[ \t]+octile\b/i.test(start),
	GraphML: ({ root }) => root === 'graphml',
	'OpenStreetMap XML': ({ root }) => root === 'osm',
	'AIspace search XML': ({ root }) => root === 'search',
	DOT: ({ start }) => DOT.test(start),
	'Mermaid flowchart': ({ start }) => MERMAID.exec(pastMermaidSettings(start))?.index === 0,
	'CS188 test': ({ text }) => CS188.test(text.slice(0, 20_000)),
	'LaTeX table': (file) =>
		hasLatexTable(file.text) && (/^[\\%$]/.test(file.start) || !isLiteral(file)),
	'Prolog facts': ({ text }) => isProlog(text),
	DIMACS: isDimacs,
	NetworkX: isNetworkX,
	'JSON or Python': isLiteral
} satisfies Record<string, (file: Glimpse) => boolean>;

export type FormatName = keyof typeof SIGNS | 'Text';

const NAMES = Object.keys(SIGNS) as (keyof typeof SIGNS)[];

export function formatOf(text: string): FormatName {
	const file = glimpse(text);
	refuseText(file.start);
	const found = NAMES.find((name) => SIGNS[name](file));
	return found ?? (file.root === undefined ? 'Text' : refuseXml(file.root));
}

export function isPlainText(text: string): boolean {
	const file = glimpse(text);
	return file.root === undefined && !NAMES.some((name) => SIGNS[name](file));
}

export function glimpse(text: string): Glimpse {
	const comment =
		/\s+|(?:#|\/\/|```|c(?=[ \t\n])).*|\/\*[^]*?\*\/|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/iy;
	let at = 0;
	// A line that starts with "c" is a comment only in DIMACS, which has no other kind.
	for (let found; (found = comment.exec(text));) at += found[0].length;
	const start = text.slice(at, at + 2000);
	const isXml = /^\s*<[?!]/.test(text) || /^<[^<>]*(=|>\s*<)/.test(start);
	const root = isXml ? /^<(?:[\w.-]+:)?([\w.-]+)/.exec(start)?.[1].toLowerCase() : undefined;
	return { text, start, root };
}

export function isDimacs({ start }: Glimpse): boolean {
	return DIMACS.test(start);
}

/** Its lists have a date for a second comment, or lines of names that end in a dictionary. */
function isNetworkX({ text, start }: Glimpse): boolean {
	if (/^\s*#.*\n# GMT \w{3} \w{3} /.test(text.slice(0, 2000))) return true;
	const whole = start.length < 2000 ? start : start.slice(0, start.lastIndexOf('\n'));
	const lines = whole.split(/\s*\n\s*/).filter((line) => /^[^#`]/.test(line));
	const hasData = (line: string): boolean => /^[^{}=[]+(?<!:\s*)\{(['"].*)?\}\s*$/.test(line);
	const hasCount = (line: string): boolean => /^[^{}=[]+[\s,;|]\d+$/.test(line);
	const hasTwoNames = /^[^\s{]*[^\s{:][\s,;|]+(?!--|->)[^\s{:,;|]/.test(lines[0] ?? '');
	return hasTwoNames && lines.some(hasData) && lines.every((it) => hasData(it) || hasCount(it));
}

function isPathstepMap({ text, start }: Glimpse): boolean {
	return start.startsWith('{') && /["'“]pathstep["'”]\s*:\s*[^\s[{]/.test(text);
}

function isLiteral({ text, start, root }: Glimpse): boolean {
	const isSentence = /^\(\w[^'"]*\),?\sand\s\(/.test(start);
	return root === undefined && !isSentence && isDataOrCode(text, start);
}
