import { kebab } from '../../lib/base/option.ts';
import { Refusal } from '../../lib/base/refusal.ts';
import { toMapFile } from '../../lib/maps/map-file.ts';
import { runOn } from '../../lib/maps/run.ts';
import { TRIP } from '../../lib/maps/trip.ts';
import { EXERCISE_OPTIONS, makeExercises, roomForSteps } from '../../lib/practice/exercise.ts';
import type { Exercise } from '../../lib/practice/exercise.ts';
import { exerciseOn, verdictOn } from '../../lib/practice/own-exercise.ts';
import { keyTitle, routeInWords } from '../../lib/practice/task.ts';
import { MISTAKES } from '../../lib/search/mistakes.ts';
import { COURSE } from '../../lib/teach/courses.ts';
import { sheetOf, sheetsOf } from '../../lib/teach/exports/sheets.ts';
import { blankCells } from '../../lib/teach/tables/blank.ts';
import { tablesOf } from '../../lib/teach/tables/table.ts';
import { flagsOf, json } from '../command.ts';
import type { Call, Command } from '../command.ts';
import { READING_FLAGS, openMap } from '../open-map.ts';
import { sheetAsText } from '../run-text.ts';
import { WIDTH, columns, paragraph, printable } from '../text.ts';

const EDGES_A_LINE = 6;
const { from, to, heuristic, h } = TRIP;
const OWN_TRIP = { from, to, heuristic, h };

export const exercise: Command = {
	usage: '[MAP]',
	summary: 'Make small graphs to search on paper, or take your own, with an answer key.',
	examples: [
		'pathstep exercise --count 30 --contains mistakes',
		'pathstep exercise --seed 7 --contains improved --contains tie',
		'pathstep exercise --algorithm dijkstra --table boxes --format json',
		'pathstep exercise my-graph.txt --from S --to G'
	],
	operand: 'map',
	mayLackOperand: true,
	formats: ['text', 'json'],
	flags: {
		Exercises: flagsOf({ ...EXERCISE_OPTIONS, ...COURSE }),
		'On your own graph': flagsOf(OWN_TRIP),
		'Reading a file': READING_FLAGS
	},
	async run(call) {
		const exercises = await exercisesFor(call);
		if (call.format === 'json') return json({ exercises: exercises.map(asJson) });
		return printable([...exercises.map(sheet), ...exercises.map(answerKey)].join('\n'));
	}
};

async function exercisesFor(call: Call): Promise<Exercise[]> {
	const options = call.withCourse(call.options(EXERCISE_OPTIONS));
	const unused = call.operand ? ['seed', 'count', 'contains'] : Object.keys(OWN_TRIP);
	const flag = unused.find((it) => call.get(it) !== undefined);
	if (flag) {
		throw new Refusal(
			call.operand
				? `--${flag} is for graphs that Pathstep makes. Leave out either it or the map.`
				: `--${flag} is for your own graph. Name its file, as in: ${exercise.examples.at(-1)}`
		);
	}
	if (!call.operand) return makeExercises(options);
	return [exerciseOn(await openMap(call), { ...options, ...call.options(OWN_TRIP) })];
}

function asJson({ map, options, ...rest }: Exercise): object {
	const flags = Object.entries(options).map(([name, value]) => [kebab(name), value]);
	return { ...rest, options: Object.fromEntries(flags), map: toMapFile(map) };
}

function heading(text: string): string {
	return `${text}\n${'─'.repeat(text.length)}\n`;
}

/** As many to a line as fit, up to `most`. */
function inLines(items: string[], most: number): string[][] {
	const widest = Math.max(...items.map((it) => it.length)) + 4;
	const count = Math.max(1, Math.min(most, Math.floor((WIDTH - 5) / widest)));
	return Array.from({ length: Math.ceil(items.length / count) }, (_, line) =>
		items.slice(line * count, (line + 1) * count)
	);
}

function sheet(exercise: Exercise): string {
	const { map, options, table, task, rules } = exercise;
	const { nodes, edges } = toMapFile(map);
	const costs = edges.map(
		({ from, to, cost }, at) => `${from}${map.edges.oneWay[at] ? '→' : '–'}${to} ${cost}`
	);
	const estimates = (ids: string[]): string =>
		columns(
			[
				['Node ', ...ids],
				['h', ...ids.map((id) => String(nodes.find((it) => it.id === id)!.h))]
			],
			'l'.padEnd(ids.length + 1, 'r'),
			'  '
		);
	const tables = table ? tablesOf(runOn(map, options), table) : [];
	const blanks = blankCells(tables, roomForSteps(exercise));
	return [
		heading(map.name) + paragraph(task),
		rules.map((rule) => `  - ${paragraph(rule, '    ').trimStart()}`).join(''),
		columns(
			inLines(costs, EDGES_A_LINE).map((line, at) => [at === 0 ? 'Edges' : '', line.join('    ')]),
			'll',
			'  '
		),
		...(map.nodes.h ? inLines(map.nodes.id, Infinity).map(estimates) : []),
		...tables.map(
			(it, at) =>
				`${at === 0 ? 'Your table\n' : ''}${sheetAsText({ ...sheetOf(it), rows: blanks[at] }, '  ')}`
		)
	].join('\n');
}

function answerKey(exercise: Exercise): string {
	const { map, options, table = 'trace', key } = exercise;
	const facts = [['Order', key.order.join(', ')]];
	if (map.goals?.length) facts.push(['Route', routeInWords(key)]);
	if (key.greedy)
		facts.push(['Greedy', `${routeInWords(key.greedy)}; the best is ${key.greedy.bestCost}`]);
	const wrong = (key.mistakes ?? [])
		.filter(({ caught }) => caught)
		.map((it) => [
			MISTAKES[it.mistake].title,
			it.order.join(', '),
			map.goals?.length ? routeInWords(it) : ''
		]);
	const verdict = exercise.seed === undefined && verdictOn(exercise);
	return [
		heading(keyTitle(exercise)) + columns(facts, 'll', '  '),
		...sheetsOf(runOn(map, options), table).map((it) => sheetAsText(it, '  ')),
		...(wrong.length > 0
			? [columns([['Mistake', 'Order', map.goals?.length ? 'Route' : ''], ...wrong], 'lll', '  ')]
			: []),
		...(verdict ? [paragraph(verdict, '  ')] : [])
	].join('\n');
}
