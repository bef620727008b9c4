import { toMapFile } from '../../lib/maps/map-file.ts';
import { runOn } from '../../lib/maps/run.ts';
import { kebab } from '../../lib/base/option.ts';
import { COURSE } from '../../lib/teach/courses.ts';
import { sheetsOf } from '../../lib/teach/exports/sheets.ts';
import { EXERCISE_OPTIONS, makeExercises } from '../../lib/practice/exercise.ts';
import type { Exercise } from '../../lib/practice/exercise.ts';
import { flagsOf, json } from '../command.ts';
import type { Command } from '../command.ts';
import { columns, paragraph } from '../text.ts';

const EDGES_A_LINE = 6;

export const exercise: Command = {
	usage: '',
	summary: 'Make small graphs to search on paper, with an answer key.',
	examples: [
		'pathstep exercise --seed 7 --contains improved --contains tie',
		'pathstep exercise --count 30 --algorithm dijkstra --ties name --format json'
	],
	formats: ['text', 'json'],
	flags: { Exercises: flagsOf({ ...EXERCISE_OPTIONS, ...COURSE }) },
	async run(call) {
		const exercises = makeExercises(call.withCourse(call.options(EXERCISE_OPTIONS)));
		if (call.format === 'json') return json({ exercises: exercises.map(asJson) });
		return [...exercises.map(sheet), ...exercises.map(answerKey)].join('\n');
	}
};

function asJson({ map, options, ...rest }: Exercise): object {
	const flags = Object.entries(options).map(([name, value]) => [kebab(name), value]);
	return { ...rest, options: Object.fromEntries(flags), map: toMapFile(map) };
}

function heading(text: string): string {
	return `${text}\n${'─'.repeat(text.length)}\n`;
}

function sheet({ map, task, rules }: Exercise): string {
	const { nodes, edges } = toMapFile(map);
	const costs = edges.map(({ from, to, cost }) => `${from}–${to} ${cost}`);
	const lines = [];
	while (costs.length > 0) lines.push(costs.splice(0, EDGES_A_LINE).join('    '));
	const table = [
		['Node ', ...nodes.map(({ id }) => id)],
		['h', ...nodes.map(({ h }) => String(h))]
	];
	return [
		heading(map.name) + paragraph(task),
		rules.map((rule) => `  - ${paragraph(rule, '    ').trimStart()}`).join(''),
		columns(
			lines.map((line, at) => [at === 0 ? 'Edges' : '', line]),
			'll',
			'  '
		),
		...(map.nodes.h ? [columns(table, 'l'.padEnd(nodes.length + 1, 'r'), '  ')] : [])
	].join('\n');
}

function answerKey({ map, options, key }: Exercise): string {
	const route = ({ path, cost }: { path: string[]; cost: number }): string =>
		`${path.join(' → ')}, cost ${cost}`;
	const facts = [
		['Order', key.order.join(', ')],
		['Route', route(key)]
	];
	if (key.greedy)
		facts.push(['Greedy', `${route(key.greedy)}; the best is ${key.greedy.bestCost}`]);
	const [trace] = sheetsOf(runOn(map, options), 'trace');
	const align = trace.columns.map(({ kind }) => (kind === 'number' ? 'r' : 'l')).join('');
	return [
		heading(`Key to ${map.name.toLowerCase()}`) + columns(facts, 'll', '  '),
		columns([trace.columns.map((it) => it.heading), ...trace.rows], align, '  ')
	].join('\n');
}
