import { Refusal, listed, quote, unlessRefused } from '../../base/refusal.ts';
import type { Run } from '../../maps/run.ts';
import { EngineRecording } from '../../record/engine-recording.ts';
import { counted } from '../../teach/numbers.ts';
import { LAYOUTS, layoutOf } from '../../teach/tables/layouts.ts';
import type { LayoutName } from '../../teach/tables/layouts.ts';
import { ownColumns } from '../../teach/tables/table.ts';
import { attempt, givesAnswer, markingFor } from '../attempt.ts';
import type { Attempt } from '../attempt.ts';
import type { Leeway } from '../options.ts';
import type { ForcedRoles } from '../result.ts';
import type { Answer } from './answer.ts';
import { contentReader } from './content.ts';
import type { Grid } from './grids.ts';
import type { Guess } from './guess.ts';
import { Guesser } from './guess.ts';
import { HEADING } from './headings.ts';
import { MentionReader } from './mentions.ts';
import { readProse } from './prose.ts';
import { looksLikeTable, tablesAnswer, tablesIn } from './table.ts';
import type { Tables } from './table.ts';

const MOST_CHARACTERS = 5_000_000;
/** What tables have, and running text seldom does. */
const MARKED = /[|│\t]|\\\\/;

export interface Asked {
	leeway: Leeway;
	layout?: LayoutName;
	roles?: ForcedRoles;
}

/**
 * An answer as a student writes it, a key prints it or a program logs it. Of `run`, only the space
 * and the settings are used.
 */
export function readAnswer(run: Run, text: string, { leeway, layout, roles = [] }: Asked): Answer {
	if (text.length > MOST_CHARACTERS) {
		throw new Refusal(
			`The answer is over ${MOST_CHARACTERS.toLocaleString('en')} characters long.`
		);
	}
	const { space, settings } = run;
	const marking = markingFor(leeway, settings);
	const tried = (answer: Answer): Attempt =>
		attempt(new EngineRecording(space, settings), answer, marking);
	const isRight = (answer: Answer): boolean => givesAnswer(tried(answer));
	const prose = (own: string): Answer => {
		const answer = proseAnswer(run, own, false);
		if (answer.steps || !answer.route || answer.cost || isRight(answer)) return answer;
		// Some call the order of expansion a path.
		const order = proseAnswer(run, own, true);
		return isRight(order) || space.goalPlaces.length === 0 ? order : answer;
	};
	const isMarked = MARKED.test(text);
	let written = isMarked ? undefined : unlessRefused(() => prose(text));
	if (written && (isBareOrder(written) || tried(written).isRight)) return written;

	const reader = new MentionReader(space.world, space.startPlace);
	const cells = { read: contentReader(reader), naming: reader.naming };
	const guesser = new Guesser(run, marking, cells, layout);
	const tables = tablesIn(text, guesser, cells);
	const rounds = tables && roundsIn(run, tables);
	if (rounds) return prose(rounds);
	const [guess, isTable] = [tables?.guesses[0], tables && looksLikeTable(tables)];
	if (isMarked && !(guess && isTable)) written = unlessRefused(() => prose(text));

	// Running text that could be read stays that, unless it plainly says more as a table.
	const isBetter = written
		? guess && holdsMoreThanOrder(guess, layout) && !tried(written).isRight
		: isTable || guess?.isSure || (guess && holdsMoreThanOrder(guess, layout));
	if (tables && guess && isBetter) {
		const answer = tablesAnswer(tables, guesser, reader, roles);
		return { ...answer, unchecked: [...answer.unchecked, ...reader.unchecked] };
	}
	if (tables && isTable && !written) throw unknownTable(run, tables.unread[0], layout);
	return written ?? prose(text);
}

/** Each node once, and nothing beside it. */
function isBareOrder({ steps = [] }: Answer): boolean {
	const isEachOnce = new Set(steps.map(({ place }) => place)).size === steps.length;
	return isEachOnce && steps.every(({ numbers }) => numbers.length === 0);
}

function proseAnswer({ space, algorithm }: Run, text: string, isOrder: boolean): Answer {
	const reader = new MentionReader(space.world, space.startPlace);
	const answer = readProse(reader, text, algorithm.hasRounds ?? false, isOrder);
	if (answer.steps ?? answer.route ?? answer.cost)
		return { ...answer, unchecked: [...reader.unchecked] };
	throw new Refusal('The answer names no node. List the nodes in the order they are expanded.');
}

/** Whether rows with no headings and no rules say too much to be an order with numbers beside it. */
function holdsMoreThanOrder(
	{ roles, rowsAre, isSortedWhole, score }: Guess,
	layout?: LayoutName
): boolean {
	if (score <= 0) return false;
	const isFinal = rowsAre === 'nodes' && (isSortedWhole || layout !== undefined);
	return (
		isFinal ||
		roles.some(({ role, node }) => node ?? /^(?:parent|distance|discovered|class)$/.test(role))
	);
}

/** A table with a row for each round or level, and all its nodes in one cell, as running text. */
function roundsIn({ algorithm }: Run, { guesses, unread, cut }: Tables): string | undefined {
	const { headings, rows } = guesses[0]?.grid ?? unread[0];
	if (headings.length !== 2 || !headings[1] || (!cut.isMarked && cut.lines[0].text.includes(':')))
		return undefined;
	const lists = rows.map(
		([count, { list }]) => (count.numbers!.length > 0 && list?.mentions) || []
	);
	const places = lists.flat().map(({ place }) => place);
	const isEachOnce = new Set(places).size === places.length;
	if (
		lists.some((it) => it.length === 0) ||
		places.length === rows.length ||
		!(algorithm.hasRounds || isEachOnce)
	)
		return undefined;
	const label = new RegExp(`^(?:${HEADING})`, 'i').test(`${headings[0]} 1:`)
		? headings[0]
		: algorithm.hasRounds
			? 'Limit'
			: 'Level';
	return rows.map(([count, nodes]) => `${label} ${count.text}: ${nodes.text}`).join('\n');
}

/** The example has no number of the search's in it, so that it gives nothing away. */
function unknownTable(run: Run, { headings, rows }: Grid, wanted?: LayoutName): Refusal {
	const kinds = headings.slice(0, 8).map((heading, at) => {
		const cells = rows.map((row) => row[at]).filter(({ isBlank }) => !isBlank);
		const has = (test: (cell: (typeof cells)[number]) => unknown): boolean =>
			cells.filter(test).length > cells.length / 2;
		const kind = has(({ distances }) => distances!.length)
			? 'numbers'
			: has(({ list }) => list)
				? 'nodes'
				: cells.length
					? 'other text'
					: 'nothing';
		return `${kind}${heading ? ` under ${quote(heading)}` : ''}`;
	});
	const layout = LAYOUTS[layoutOf(run.settings, wanted, run.algorithm.hasDistanceTable && 'final')];
	const columns = ownColumns(run, layout);
	const start = run.space.name(run.space.start);
	const example = columns.map(({ role }) =>
		role === 'node' || role === 'taken' ? start : role === 'step' ? '1' : role === 'g' ? '0' : '…'
	);
	return new Refusal(
		`This table fits no layout of ${run.algorithm.name} from ${start}. It has ${counted(rows.length, 'row')}, with ${listed(kinds)}. ` +
			`A table needs a row for each step or each node, and values that this search gives. This one holds ${layout.holds}:\n` +
			[columns.map(({ heading }) => heading), example].map((row) => row.join(' | ')).join('\n')
	);
}
