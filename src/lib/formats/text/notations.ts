import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { firstOf, linesOf } from '../text-lines.ts';
import { withEdgesParted, withoutLead } from './edge-runs.ts';
import type { Extras } from './extras.ts';
import { NUMBER, TypedLine } from './names.ts';

// How exercise sheets write a graph. Each is respelled, line for line, as a plain edge list.

/** Nobody types more than this, and a large file should not pay for the search. */
const LONGEST = 100_000;
const WORD = String.raw`[\p{L}\d][\p{L}\d_'’]{0,40}`;
const NAME = String.raw`(?=\p{L})${WORD}(?: \p{Lu}\p{L}{1,40}){0,2}`;
const COST = String.raw`(?: ?[,:=] ?| )(?:(?:with |at )?(?:a )?(?:costs?|weight|distance|is)(?: of)? ?[:=]? ?)?`;

const pattern = (source: string, flags = ''): RegExp => new RegExp(source, `u${flags}`);
/** An edge's ends and cost, and then whatever parts it from the next edge. */
const edge = (source: string): RegExp =>
	pattern(`(?:and )?${source}(?:[,;]? and(?: |$)|[.,;] ?| |$)`, 'gy');

const LETTER_PAIRS = edge(
	String.raw`(\p{Lu})(\p{Lu})(?: ?[:=] ?| | ?\((?=[\d.,]+\)))(${NUMBER})\)?`
);
const TRIPLES = edge(String.raw`(?=\p{L})(${WORD}) (?=\p{L})(${WORD}) (${NUMBER})`);
const TIGHT_TRIPLES = pattern(String.raw`(?=\p{L})(${WORD}),(${WORD}),([\d.]+)(?: |$)`, 'gy');
const NOTATIONS = [
	edge(String.raw`(?:[cdw]|cost|dist|weight)? ?\((${WORD}), ?(${WORD})\) ?= ?(${NUMBER})`),
	edge(String.raw`(?:edge|arc|road|move)?\((${WORD}), ?(${WORD}), ?(${NUMBER})\)`),
	edge(String.raw`(?:[Ff]rom )?(${NAME}) to (${NAME})${COST}(${NUMBER})`),
	edge(String.raw`(${NAME}) ?[-–—] ?(${NAME}) ?[-–—] ?(?<! -)(?![-−])(${NUMBER})`),
	LETTER_PAIRS,
	TRIPLES,
	TIGHT_TRIPLES
];

const SET = /^([VE]) ?= ?\{(.*)\}$/;
const H_FACT = pattern(String.raw`^(?:h|heuristic)\((${WORD}), ?(${NUMBER})\)\.$`);
const H_BESIDE = pattern(
	String.raw`(?<=^|[>→:,;] ?|[-–—] )(${NAME}) ?[([] ?h ?[=:] ?(${NUMBER}) ?[)\]]`,
	'g'
);
const SYMBOL_WITH_NUMBER = String.raw`(\p{L}\d{0,2}) ?\((${NUMBER})\)`;
const H_OF_HEAD = pattern(String.raw`^${SYMBOL_WITH_NUMBER}(?= ?[-–—:→])`);
const H_OF_TAIL = pattern(
	String.raw`(?<=[-–—>→] ?)${SYMBOL_WITH_NUMBER}(?=(?: ?[:=] ?| )${NUMBER}$)`
);
const EDGE_ROW = pattern(
	String.raw`^(\p{L}${WORD}|\p{L})[ ,;]+(\p{L}${WORD}|\p{L})[ ,;]+${NUMBER}$`
);
const H_ROW = pattern(String.raw`^(${WORD})[ ,;]+(${NUMBER})$`);

interface Row {
	line: number;
	text: string;
}

/** The body with those notations respelled. The nodes and h values in them go to `extras`. */
export function respelled(extras: Extras, context: Context): string {
	if (extras.body.length > LONGEST) {
		// Only a text that starts with several edges on a line pays for parting them.
		const start = firstOf(linesOf(extras.body.slice(0, LONGEST)), 5);
		if (!start.some(({ text, line }) => parted(new TypedLine(text, line)))) return extras.body;
		const lines = extras.body.split('\n');
		return lines.map((text, at) => parted(new TypedLine(text, at + 1)) ?? text).join('\n');
	}
	const lines = extras.body.split('\n');
	const rows: Row[] = [];
	lines.forEach((source, at) => {
		const typed = new TypedLine(source, at + 1);
		const text = typed.text.includes('\0') ? typed.text : withoutFacts(typed, extras);
		lines[at] = parted(typed, text) ?? (text === typed.text ? source : text);
		if (text !== '') rows.push({ line: at + 1, text });
	});

	const values = trailingValues(rows);
	for (const { line, text } of values) {
		const [, id, value] = H_ROW.exec(text)!;
		extras.h.push({ id, line, value });
		lines[line - 1] = '';
	}
	if (values.length > 0)
		context.note(`From line ${values[0].line} on, rows were read as h values.`);

	for (const notation of values.length > 0 ? [] : NOTATIONS) {
		const edges = rows.map(({ text }) => edgesIn(withoutLead(text), notation));
		// Titles may come first, but from there on the whole text must keep to the notation.
		const first = edges.findIndex((each) => each.length > 0);
		const isTitle = ({ text }: Row): boolean => !/->|--|[→,;]\s*\d|:\s*\d/.test(text);
		if (first < 0 || first > 2 || !rows.slice(0, first).every(isTitle)) continue;
		if (edges.slice(first).some((each) => each.length === 0)) continue;
		// One to a line, or under a header, these are the rows of a table.
		const isRows = notation === TRIPLES || notation === TIGHT_TRIPLES;
		if (isRows && (first > 0 || edges.every(({ length }) => length === 1))) continue;
		if (notation === LETTER_PAIRS) {
			// Two letters may be one name, as of a country. Edges share their ends.
			const ends = edges.flat().flatMap(([from, to]) => [from, to]);
			if (new Set(ends).size > edges.flat().length + 1 || ends.length < 4) continue;
			context.note(
				`${quote(ends[0] + ends[1])} was read as an edge between ${ends[0]} and ${ends[1]}, and so on.`
			);
		}
		rows.slice(first).forEach(({ line }, at) => {
			const spelled = edges[first + at].map(([from, to, cost]) => `${from} -- ${to}: ${cost}`);
			lines[line - 1] = spelled.join('; ');
		});
		break;
	}
	return lines.join('\n');
}

function parted(typed: TypedLine, text = typed.text): string | undefined {
	const edges = withEdgesParted(text);
	return edges && typed.restore(edges);
}

/** The edges that make up the whole line, or none. */
function edgesIn(text: string, notation: RegExp): string[][] {
	const found = [...text.matchAll(notation)];
	if (found.map(([whole]) => whole).join('') !== text) return [];
	return found.map(([, from, to, cost]) => [from, to, cost.replace(/[.,]$/, '')]);
}

/** Takes out `V = {S, A}`, `h(s, 7).`, and the h of `S (h=7)` or `S(7)`. */
function withoutFacts(typed: TypedLine, extras: Extras): string {
	const { text, number: line } = typed;
	const [, set, members] = SET.exec(text) ?? [];
	if (set === 'E') return members.trim();
	if (set === 'V') {
		for (const name of members.split(',')) extras.nodes.push({ id: typed.name(name), line });
		return '';
	}
	const take = (_: string, id: string, value: string): string => {
		extras.h.push({ id, line, value });
		return id;
	};
	if (H_FACT.test(text)) return (text.replace(H_FACT, take), '');
	if (!H_OF_HEAD.test(text)) return text.replace(H_BESIDE, take);
	const rest = text.replace(H_OF_HEAD, take).replace(H_OF_TAIL, take);
	if (/^[^:]*\)$/.test(rest)) {
		throw new Refusal(
			`Line ${line}, ${quote(text)}: a number in brackets could be a cost or an h value. Write it like S (h=7) -> A (h=6): 1.`
		);
	}
	return rest;
}

/** Rows such as `S 7`, one for each node of the `S A 1` rows above them. */
function trailingValues(rows: Row[]): Row[] {
	const first = rows.findLastIndex(({ text }) => !H_ROW.test(text)) + 1;
	const edges = rows.slice(0, first).map(({ text }) => EDGE_ROW.exec(text)?.slice(1));
	const ends = new Set(edges.flat());
	const names = rows.slice(first).map(({ text }) => H_ROW.exec(text)![1]);
	const isTable =
		!ends.has(undefined) && names.length === ends.size && names.every((name) => ends.delete(name));
	return isTable ? rows.slice(first) : [];
}
