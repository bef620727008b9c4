import { isDataOrCode, isProlog } from './programs/signs.ts';
import type { Reader } from './context.ts';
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

interface Format {
	/** A reader that knows better replaces it. */
	name: string;
	matches: (file: Glimpse) => boolean;
	load: () => Promise<Reader>;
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
/** The first that matches reads the file. Each loads only when it is needed. */
const FORMATS: Format[] = [
	format(
		'Pathstep map',
		isPathstepMap,
		async () => (await import('./pathstep-json.ts')).readPathstepJson
	),
	format(
		'Moving AI grid',
		({ start }) => /^type[ \t]+octile\b/i.test(start),
		async () => (await import('./moving-ai.ts')).readMovingAi
	),
	format(
		'GraphML',
		({ root }) => root === 'graphml',
		async () => (await import('./xml/graphml.ts')).readGraphMl
	),
	format(
		'OpenStreetMap XML',
		({ root }) => root === 'osm',
		async () => (await import('./xml/osm.ts')).readOsm
	),
	format(
		'AIspace search XML',
		({ root }) => root === 'search',
		async () => (await import('./xml/aispace.ts')).readAiSpace
	),
	format(
		'DOT',
		({ start }) => DOT.test(start),
		async () => (await import('./dot/read-dot.ts')).readDot
	),
	format(
		'Mermaid flowchart',
		({ start }) => MERMAID.exec(pastMermaidSettings(start))?.index === 0,
		async () => (await import('./mermaid/read-mermaid.ts')).readMermaid
	),
	format(
		'CS188 test',
		({ text }) => CS188.test(text.slice(0, 20_000)),
		async () => (await import('./cs188.ts')).readCs188
	),
	format(
		'LaTeX table',
		(file) => hasLatexTable(file.text) && (/^[\\%$]/.test(file.start) || !isLiteral(file)),
		async () => (await import('./text/read-text.ts')).readLatex
	),
	format(
		'Prolog facts',
		({ text }) => isProlog(text),
		async () => (await import('./programs/prolog.ts')).readProlog
	),
	format('DIMACS', isDimacs, async () => (await import('./dimacs.ts')).readDimacs),
	format('NetworkX', isNetworkX, async () => (await import('./networkx-lists.ts')).readNetworkX),
	format(
		'JSON or Python',
		isLiteral,
		async () => (await import('./literal/read-literal.ts')).readLiteral
	)
];

const TEXT = format(
	'Text',
	() => true,
	async () => (await import('./text/read-text.ts')).readText
);

export function formatOf(text: string): Format {
	const file = glimpse(text);
	refuseText(file.start);
	const found = FORMATS.find(({ matches }) => matches(file));
	return found ?? (file.root === undefined ? TEXT : refuseXml(file.root));
}

export function isPlainText(text: string): boolean {
	const file = glimpse(text);
	return file.root === undefined && !FORMATS.some(({ matches }) => matches(file));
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

function format(name: string, matches: Format['matches'], load: Format['load']): Format {
	return { name, matches, load };
}
