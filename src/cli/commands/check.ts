import { Context } from '../../lib/formats/context.ts';
import { decode } from '../../lib/formats/decode.ts';
import { readingOptionsFrom } from '../../lib/formats/reading-options.ts';
import { RUN_OPTIONS, prepareRun } from '../../lib/maps/run.ts';
import type { Run } from '../../lib/maps/run.ts';
import type { World } from '../../lib/maps/world.ts';
import type { OptionTable } from '../../lib/base/option.ts';
import { Refusal, listed } from '../../lib/base/refusal.ts';
import { COURSE, COURSES } from '../../lib/teach/courses.ts';
import { runTitle } from '../../lib/teach/naming.ts';
import type { Alternative } from '../../lib/practice/alternatives.ts';
import {
	CHECK_OPTIONS,
	PATH_NOTE,
	checkAnswer,
	isNodeRight,
	uncheckedSentence
} from '../../lib/practice/check.ts';
import type { Check, CheckOptions } from '../../lib/practice/check.ts';
import { flagsOf, json } from '../command.ts';
import type { Call, Command } from '../command.ts';
import { RUN_FLAGS, openMap, readBytes } from '../open-map.ts';
import { columns, paragraph } from '../text.ts';

const OPTIONS: OptionTable<CheckOptions> = { ...RUN_OPTIONS, ...CHECK_OPTIONS };
const RIGHT_STEPS_SHOWN = 4;
const OTHERS_SHOWN = 4;

export const check: Command = {
	usage: 'MAP --answer ORDER',
	summary: 'Find the first wrong step in an order or a trace table.',
	examples: [
		"pathstep check romania-textbook --answer 'Arad, Sibiu, Fagaras, Bucharest'",
		'pathstep check homework.json --algorithm dijkstra --ties any --answer-file order.txt'
	],
	operand: 'map',
	formats: ['text', 'json'],
	flags: {
		Answer: {
			answer: {
				help: 'The nodes in the order expanded, with or without their numbers, or a whole trace table.',
				value: 'ORDER'
			},
			'answer-file': { help: 'A file that holds the same.', value: 'FILE' },
			...flagsOf({ listGoal: CHECK_OPTIONS.listGoal })
		},
		...RUN_FLAGS,
		Search: { ...RUN_FLAGS.Search, ...flagsOf({ ties: CHECK_OPTIONS.ties }) }
	},
	async run(call) {
		const options = call.withCourse(call.options(OPTIONS));
		const { course } = call.options(COURSE);
		if (course && COURSES[course].leavesGoalOut) options.listGoal ??= 'no';
		const text = await answerOf(call);
		const map = await openMap(call);
		const result = checkAnswer(map, options, text);
		const run = prepareRun(map, { ...options, ties: undefined });
		return call.format === 'json' ? asJson(result, run.space.world) : asText(result, run);
	}
};

async function answerOf(call: Call): Promise<string> {
	const [text, file] = [call.get('answer'), call.get('answer-file')];
	if (text !== undefined && file !== undefined) {
		throw new Refusal('Give --answer or --answer-file, not both.');
	}
	if (text !== undefined) return text;
	if (file === undefined) {
		throw new Refusal(
			`pathstep check needs --answer or --answer-file. For example: ${check.examples[0]}`
		);
	}
	const bytes = await readBytes(file);
	try {
		return decode(bytes, new Context(readingOptionsFrom({ encoding: call.get('encoding') })));
	} catch (error) {
		if (error instanceof Refusal) throw new Refusal(`Cannot read "${file}". ${error.message}`);
		throw error;
	}
}

function asJson(result: Check, { id }: World): string {
	const { correct, explanation, unchecked } = result;
	if (result.correct) return json({ correct, explanation, unchecked });
	const { step, answer, diagnosis, isPath } = result;
	return json({
		correct,
		step,
		given: step > answer.length ? null : id(answer[step - 1]),
		expected: result.expected.map(id),
		diagnosis,
		explanation,
		unchecked,
		isPath,
		rightWith: result.alternatives.map(({ text }) => text),
		rightIf: result.alternatives[0]?.sentence ?? null
	});
}

function asText(result: Check, run: Run): string {
	const unchecked = result.unchecked.length > 0 && paragraph(uncheckedSentence(result));
	if (result.correct) {
		const sections = [`${runTitle(run)}\n`, paragraph(`Correct. ${result.explanation}`), unchecked];
		return sections.filter(Boolean).join('\n');
	}
	const { label } = run.space.world;
	const { step, answer, expected, alternatives } = result;
	const first = Math.max(0, step - 1 - RIGHT_STEPS_SHOWN);
	const rows = answer
		.slice(first, step - 1)
		.map((place, at) => [`${first + at + 1}`, label(place), '✓']);
	const names = expected.map(label);
	const wanted = names.length > 4 ? `one of ${names.length} that tie` : listed(names, 'or');
	const given = step > answer.length ? '(nothing)' : label(answer[step - 1]);
	rows.push([
		`${step}`,
		given,
		isNodeRight(result) ? '✗ the right node, but see below' : `✗ should be ${wanted || 'nothing'}`
	]);
	const flags = ({ text }: Alternative): string => `  ${text.replace(/(\S+)=/g, '--$1 ')}\n`;
	const [likeliest, ...others] = alternatives;
	const sections = [
		`${runTitle(run)}\n`,
		`Wrong at step ${step}: ${result.diagnosis}.\n`,
		columns(rows, 'rll', '  '),
		paragraph(result.explanation),
		result.isPath && paragraph(PATH_NOTE),
		likeliest && paragraph(likeliest.sentence) + flags(likeliest),
		others.length > 0 && `Also right with:\n${others.slice(0, OTHERS_SHOWN).map(flags).join('')}`,
		unchecked
	];
	return sections.filter(Boolean).join('\n');
}
