import type { GraphMap, GridMap } from '../../maps/model.ts';
import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { Draft } from '../draft/draft.ts';
import { isSymbol, requireGraphLike } from '../draft/plausible.ts';
import { requireFewEnoughRows } from '../limits.ts';
import { firstOf, linesOf } from '../text-lines.ts';
import { readMazeIn } from '../maze/find-maze.ts';
import { latexTables } from '../table/latex.ts';
import { isDashedMatrix } from '../table/matrix.ts';
import { readTable } from '../table/read-table.ts';
import { reshaped } from '../table/reshape.ts';
import { hasHeader } from '../table/sections.ts';
import { splitTable } from '../table/split-table.ts';
import { withoutExerciseWords } from './exercise-sheet.ts';
import { Extras } from './extras.ts';
import { TypedLine, isNumber } from './names.ts';
import { respelled } from './notations.ts';
import { hasArrow, isStatement } from './statement.ts';
import { readStatements } from './statements.ts';

const TITLE =
	/^(exercise|question|problem|homework|assignment|week|lab|lecture|figure|example|title|graph|map|note|adjacency|edge list)\b/i;

/** Text in no format with a signature: a maze, typed edges, adjacency lists, or a table of some kind. */
export function readText(whole: string, context: Context): GraphMap | GridMap {
	requireFewEnoughRows(whole);
	const text = withoutExerciseWords(whole, context);
	const maze = readMazeIn(text, context);
	if (maze) return maze;

	const draft = new Draft(context);
	const extras = new Extras(text);
	const body = respelled(extras, context);
	for (const { id, line } of extras.nodes) draft.node(id, line);
	const sample = firstOf(typedLines(body), 60);
	const table = splitTable(spacedOut(body));

	if (sample.length > 0 || table.head.some(({ cells }) => cells[0].startsWith('#'))) {
		const statements = sample.filter((line) => isStatement(line.text));
		const isTyped =
			statements.length * 2 >= Math.max(1, sample.length) &&
			!hasHeader(table.head) &&
			!isDashedMatrix(table) &&
			!reshaped(table);
		if (isTyped) readTyped(withoutTitles(body, sample, context), draft, context);
		else readTable(table, draft, context);
	} else if (extras.nodes.length > 0) {
		context.format = 'Edge list';
	} else {
		throw new Refusal(
			extras.h.length > 0
				? 'The file has h values and no edges. Open it beside its graph, with --nodes.'
				: 'The file has no edges: it is empty but for comments or headings.'
		);
	}
	extras.addTo(draft);
	return draft.build();
}

export function readLatex(text: string, context: Context): GraphMap | GridMap {
	requireFewEnoughRows(text);
	const map = readText(latexTables(text), context);
	context.format = context.format.replace('Markdown', 'LaTeX');
	if (/\bdirected|one-way/i.test(text))
		context.note('Only the tables were read, and not what the text says of direction.');
	return map;
}

/** A matrix may be written as 0110, with nothing between its entries. */
function spacedOut(body: string): string {
	const isPacked = /^\s*(\d{1,4}\s+)?[01]{3}[01\s]*$/.test(body) && !/\d[ \t]+\d/.test(body);
	return isPacked ? body.replace(/^[ \t]*[01]{3,}/gm, (bits) => [...bits].join(' ')) : body;
}

function readTyped(body: string, draft: Draft, context: Context): void {
	const declared = draft.ids.length;
	const tally = readStatements(body, draft, context);
	const isLists = tally.list > tally.arrow + tally.dash;
	context.format = isLists ? 'Adjacency lists' : 'Edge list';
	const isClear = declared > 0 || tally.arrow > 0 || tally.costs > 0 || /\s--\s/.test(body);
	if (!isClear) requireGraphLike(draft, isLists ? 'lists' : 'edges', context);
}

function* typedLines(body: string): Generator<TypedLine> {
	for (const { line, text } of linesOf(body)) {
		const typed = new TypedLine(text.slice(0, 5000), line);
		if (!/^[-=_*|:+ ]*$/.test(typed.text)) yield typed;
	}
}

/** Blanks the lines of words above the first edge. */
function withoutTitles(body: string, sample: TypedLine[], context: Context): string {
	const first = sample.findIndex((line, at) => !isTitle(line.text, sample.slice(at + 1)));
	if (first <= 0) return body;
	for (const line of sample.slice(0, first)) {
		context.note(`Line ${line.number}, ${quote(line.restore(line.text))}, was skipped as a title.`);
	}
	const skipped = sample[first].number - 1;
	let start = 0;
	for (let line = 0; line < skipped; line++) start = body.indexOf('\n', start) + 1;
	return '\n'.repeat(skipped) + body.slice(start);
}

function isTitle(text: string, below: TypedLine[]): boolean {
	const words = text.split(/[^\p{L}\p{N}\0]+/u).filter(Boolean);
	if (!isStatement(text)) {
		const isEdge = words.length >= 3 && isNumber(words.at(-1)!) && !TITLE.test(text);
		return !isEdge && !words.every(isSymbol) && !text.includes('\0');
	}
	// "Exercise 2: shortest paths" has the shape of a list, but its words never come up again.
	const recurs = (word: string): boolean =>
		word.length > 2 && below.some((line) => line.text.includes(word));
	const isHeading = TITLE.test(text) || (text.endsWith(':') && words.length > 2);
	return (
		isHeading &&
		(!hasArrow(text) || !/>|→|--/.test(text)) &&
		!words.some(recurs) &&
		!words.slice(1).some((word) => /^\p{Lu}$/u.test(word))
	);
}
