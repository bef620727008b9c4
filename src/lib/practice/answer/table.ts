// Reads pasted text as tables, in whichever way fits the search best.
import { Refusal, quote } from '../../base/refusal.ts';
import type { ForcedRoles } from '../result.ts';
import type { Answer } from './answer.ts';
import { readList } from './content.ts';
import { waysToCut } from './cuts.ts';
import type { Cut } from './cuts.ts';
import { answerOf } from './frame.ts';
import { blocksIn, gridOf, inCountedOrder, transposed, withTimesApart } from './grids.ts';
import type { Grid, Reader } from './grids.ts';
import type { Guess, Guesser } from './guess.ts';
import type { MentionReader } from './mentions.ts';
import { readAround } from './prose.ts';

/** What one way of cutting the text gives. */
export interface Tables {
	cut: Cut;
	guesses: Guess[];
	/** The blocks that fit no layout, and the lines between the blocks. */
	unread: Grid[];
	around: string[];
	score: number;
}

const MOST_COLUMNS = 220;
/** Nobody writes a table sideways that is longer than this. */
const MOST_SIDEWAYS = 40;
/** A guess with this share of its cells right is not bettered by turning its table. */
const GOOD = 0.7;
/** Turned round, nearly any table fits somewhere, so it must fit this well. */
const SIDEWAYS_SHARE = 0.4;
const FEW_ROWS = 4;

const sizeOf = ({ rows }: Grid): number => rows.flat().filter(({ isBlank }) => !isBlank).length;
const isGood = (guess: Guess | undefined): boolean =>
	guess !== undefined &&
	(guess.isSure || (guess.score >= GOOD * sizeOf(guess.grid) && guess.worstFit >= GOOD));

/** A cut in the wrong places leaves cells that are neither numbers nor names. */
const isCutRightly = (guess: Guess): boolean =>
	isGood(guess) &&
	(guess.isSure ||
		guess.grid.rows.flat().every((it) => it.isBlank || it.distances!.length > 0 || it.list));

/** Whether the text was laid out as a table, whether or not it is one that we know. */
export function looksLikeTable({ cut, guesses, unread }: Tables): boolean {
	const grids = [...guesses.map(({ grid }) => grid), ...unread];
	return grids.some(
		({ headings, rows }) => headings.filter(Boolean).length > 1 || (cut.isMarked && rows.length > 1)
	);
}

/** The best way to read the text as tables. If none fits, the first way that shows any. */
export function tablesIn(text: string, guesser: Guesser, reader: Reader): Tables | undefined {
	let best: Tables | undefined;
	for (const cut of waysToCut(text)) {
		const { blocks, around } = blocksIn(cut.lines, reader);
		const tables: Tables = { cut, guesses: [], unread: [], around, score: 0 };
		for (const block of blocks) {
			const guess = block.length > 1 ? bestFor(block, guesser, reader) : undefined;
			if (guess) tables.guesses.push(guess);
			else if (block.length > 1) tables.unread.push(gridOf(block, reader));
			else around.push(block[0].filter(Boolean).join(' '));
			tables.score += guess ? Math.max(0.1, guess.score) : 0;
		}
		if (tables.guesses.length + tables.unread.length === 0) continue;
		if (!best || tables.score > best.score) best = tables;
		const isDone =
			tables.guesses.length > 0 && (cut.isMarked || tables.guesses.every(isCutRightly));
		if (isDone && best === tables) break;
	}
	return best;
}

function bestFor(block: string[][], guesser: Guesser, reader: Reader): Guess | undefined {
	const guessAt = (grid: Grid): Guess | undefined => {
		if (grid.headings.length > MOST_COLUMNS || grid.rows.length === 0) return undefined;
		return guesser.guess(guesser.hasTimes ? withTimesApart(grid, reader) : grid);
	};
	const grid = gridOf(block, reader);
	const asWritten = guessAt(grid);
	const counted = asWritten?.isSure ? undefined : inCountedOrder(grid);
	const sorted = counted && guessAt(counted);
	const straight = sorted && sorted.score > (asWritten?.score ?? -Infinity) ? sorted : asWritten;
	// A few rows fit many things, and may well be the columns.
	const isSettled = isGood(straight) && (straight!.isPrinted ?? straight!.rows.length > FEW_ROWS);
	if (isSettled || block.length > MOST_SIDEWAYS) return straight;
	const turned = guessAt(gridOf(transposed(block), reader));
	const least = turned && Math.max(straight?.score ?? 0, SIDEWAYS_SHARE * sizeOf(turned.grid));
	return turned && turned.rows.length > 1 && turned.score > least! ? turned : straight;
}

export function tablesAnswer(
	tables: Tables,
	guesser: Guesser,
	reader: MentionReader,
	roles: ForcedRoles
): Answer {
	const guesses = tables.guesses.map((guess, at) => {
		const forced = roles[at]?.some(Boolean) ? guesser.guess(guess.grid, roles[at]) : guess;
		if (forced) return forced;
		throw new Refusal(
			'With these roles there is nothing to check. A table needs one column of nodes, or a column of distances for each node.'
		);
	});
	for (const guess of guesses) refuseBroken(guess, tables.cut, reader);
	const [{ isPrinted, keys, used, roles: meant }] = guesses;
	// Someone who names the lines leaves one out only where there is none.
	const namesLines =
		meant.some(({ node }) => node?.line) ||
		(keys.size > 0 && used.some(([{ node }]) => node?.line));
	const isOurs = isPrinted ?? (namesLines && !meant.some(({ role }) => role === 'open'));
	const answer: Answer = { ...answerOf(guesses), isPrinted, isOurs };
	for (const { headings, rows } of tables.unread)
		answer.unchecked.push(
			`the table that begins ${quote((headings.some(Boolean) ? headings : rows[0].map(({ text }) => text)).join(' '))}`
		);
	readAround(reader, answer, tables.around);
	return answer;
}

/** A table that has lost its top, its quotes or a name is refused, as any verdict would mislead. */
function refuseBroken(
	{ rows, used, keys, headings, rowsAre, steps }: Guess,
	cut: Cut,
	reader: MentionReader
): void {
	const width = headings.findLastIndex(Boolean) + 1;
	const [key] = [...keys].find(([, { role }]) => role === 'node') ?? [];
	const [first, last] = [used.find(([{ node }]) => node), used.findLast(([{ node }]) => node)].map(
		(it) => rows.indexOf(it!)
	);
	const widths = new Set(cut.lines.map(({ cells }) => cells.length).filter((it) => it > 1));
	const isRagged = cut.needsQuotes && width > 1 && widths.size > 1;
	rows.forEach((row, at) => {
		const count = row.findLastIndex(({ content }) => content.text) + 1;
		if (count > width && isRagged) {
			throw new Refusal(
				`Row ${at + 1} of the table has ${count} cells, under ${width} headings. Put quotes around a cell that holds a list.`
			);
		}
		if (key === undefined || row[key].node || row[key].content.isBlank) return;
		if (rowsAre === 'steps' ? at < first || at > last : at > last) return;
		const { text } = row[key].content;
		readList(reader, text, () => `In row ${at + 1} of the table, the node`);
		throw new Refusal(`Row ${at + 1} of the table should have one node, not ${quote(text)}.`);
	});
	const counts = rows.map(([{ content }]) => Number(content.text));
	const isCutShort =
		rowsAre === 'steps' && key !== 0 && counts.every((count, at) => count === counts[0] + at);
	if (isCutShort && counts[0] > 1 && steps && steps[0]?.place !== reader.start)
		throw new Refusal(`The table begins at step ${counts[0]}. Paste it from its first row.`);
}
