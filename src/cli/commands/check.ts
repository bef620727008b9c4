import type { OptionTable } from '../../lib/base/option.ts';
import { Refusal, listed } from '../../lib/base/refusal.ts';
import { RUN_OPTIONS } from '../../lib/maps/run.ts';
import type { Run } from '../../lib/maps/run.ts';
import type { World } from '../../lib/maps/world.ts';
import type { Alternative } from '../../lib/practice/alternatives.ts';
import { answerText } from '../../lib/practice/answer/file.ts';
import { checkAnswer } from '../../lib/practice/check.ts';
import { PATH_NOTE, uncheckedSentence } from '../../lib/practice/findings.ts';
import { CHECK_OPTIONS, prepareCheck } from '../../lib/practice/options.ts';
import type { CheckOptions } from '../../lib/practice/options.ts';
import type {
	Check,
	CheckedCell,
	CheckedTable,
	ColumnRole,
	ForcedRoles
} from '../../lib/practice/result.ts';
import { COURSE, COURSES } from '../../lib/teach/courses.ts';
import { runTitle } from '../../lib/teach/naming.ts';
import { LAYOUTS, TABLE_OPTION } from '../../lib/teach/tables/layouts.ts';
import { ROLES } from '../../lib/teach/tables/roles.ts';
import { flagsOf, json } from '../command.ts';
import type { Call, Command } from '../command.ts';
import { RUN_FLAGS, openMap, readBytes } from '../open-map.ts';
import { columns, paragraph } from '../text.ts';

const OPTIONS: OptionTable<CheckOptions> = { ...RUN_OPTIONS, ...CHECK_OPTIONS, ...TABLE_OPTION };
const RIGHT_STEPS_SHOWN = 4;
const OTHERS_SHOWN = 4;
const ROWS_SHOWN = 40;

export const check: Command = {
	usage: 'MAP --answer ORDER',
	summary: 'Find the first wrong step in an order or a table, and mark it.',
	examples: [
		"pathstep check romania-textbook --answer 'Arad, Sibiu, Fagaras, Bucharest'",
		'pathstep check homework.json --algorithm dijkstra --ties any --answer-file order.txt'
	],
	operand: 'map',
	formats: ['text', 'json'],
	flags: {
		Answer: {
			answer: {
				help: 'The nodes in the order expanded, with or without their numbers, or a whole table.',
				value: 'ORDER'
			},
			'answer-file': { help: 'A text file or a workbook that holds the same.', value: 'FILE' },
			column: {
				help: 'Says what a column of the table is: 3=g, 4=distance:B or 5=ignored. May repeat.',
				value: 'N=ROLE'
			},
			...flagsOf({ listGoal: CHECK_OPTIONS.listGoal, ...TABLE_OPTION })
		},
		...RUN_FLAGS,
		Search: {
			...RUN_FLAGS.Search,
			...flagsOf({ ties: CHECK_OPTIONS.ties, neighbors: CHECK_OPTIONS.neighbors })
		}
	},
	async run(call) {
		const options = call.withCourse(call.options(OPTIONS));
		const { course } = call.options(COURSE);
		if (course && COURSES[course].leavesGoalOut) options.listGoal ??= 'no';
		const text = await answerOf(call);
		const map = await openMap(call);
		const { fresh: run } = prepareCheck(map, options);
		const result = checkAnswer(map, options, text, forcedRoles(call, run.space.world));
		const width = result.tables[0]?.columns.length ?? 0;
		const beyond = call.all('column').find((it) => parseInt(it) > width);
		if (beyond) throw new Refusal(`The answer has no column ${parseInt(beyond)}.`);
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
		return await answerText(bytes, call.get('encoding'));
	} catch (error) {
		if (error instanceof Refusal) throw new Refusal(`Cannot read "${file}". ${error.message}`);
		throw error;
	}
}

function forcedRoles(call: Call, world: World): ForcedRoles {
	const roles: ForcedRoles[number] = [];
	const names = [...Object.keys(ROLES), 'ignored'];
	for (const given of call.all('column')) {
		const [, at, role, node] = /^([1-9]\d{0,2})=([a-z]+)(?::(.+))?$/.exec(given) ?? [];
		if (!names.includes(role) || (node && role !== 'distance' && role !== 'parent')) {
			throw new Refusal(
				`--column should be a column's number and its role, such as 3=g or 4=distance:B. The roles are ${listed(names)}.`
			);
		}
		const place = node === undefined ? undefined : world.find(node, 'The node of --column');
		roles[Number(at) - 1] = { role: role as ColumnRole['role'], place };
	}
	return [roles];
}

/** A wrong idea is told before the step at which it shows. */
function reasons({ mistakes, explanation }: Check): string[] {
	const [first, ...others] = mistakes.map(({ sentence }) => sentence);
	const also = others.map((it) => it.replace('This is', 'It is also'));
	return first ? [first, ...also, explanation] : [explanation];
}

function asJson(result: Check, { id }: World): string {
	const { correct, headline, unchecked, findings, mark } = result;
	const explanation =
		result.correct && result.answer.length === 0
			? `${headline} ${result.explanation}`
			: reasons(result).join(' ');
	const tables = result.tables.map(({ layout, columns, rows }) => ({
		layout,
		columns: columns.map(({ heading, role, place }) => ({
			heading,
			role,
			node: place === undefined ? undefined : id(place)
		})),
		rows
	}));
	const more = {
		headline,
		mistakes: result.mistakes.map(({ name }) => name),
		mark: { ...mark, share: mark.earned / mark.outOf },
		findings,
		tables
	};
	if (result.correct) return json({ correct, explanation, unchecked, ...more });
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
		rightIf: result.alternatives[0]?.sentence ?? null,
		partsAt: result.mistakes[0]?.step ?? null,
		...more
	});
}

function asText(result: Check, run: Run): string {
	const { mark, tables, answer, headline } = result;
	const end = [
		result.unchecked.length > 0 && paragraph(uncheckedSentence(result)),
		`Mark: ${mark.earned} of ${mark.outOf}.\n`
	];
	const joined = (...sections: (string | false | undefined)[]): string =>
		[`${runTitle(run)}\n`, ...sections, ...end].filter(Boolean).join('\n');
	if (result.correct) {
		const opening = headline === 'Right.' ? 'Correct.' : headline.replace(/^Right/, 'Correct');
		return joined(paragraph(`${opening} ${result.explanation}`), ...tables.map(tableAsText));
	}
	const flags = ({ text }: Alternative): string => `  ${text.replace(/(\S+)=/g, '--$1 ')}\n`;
	const [likeliest, ...others] = result.alternatives;
	const [mistake] = result.mistakes;
	return joined(
		answer.length > 0
			? `Wrong at step ${result.step}: ${result.diagnosis}.\n`
			: paragraph(headline),
		...(tables.length > 0
			? tables.map(tableAsText)
			: [answer.length > 0 && stepsAsText(result, run)]),
		...reasons(result).map((it) => paragraph(it)),
		mistake &&
			`To see it beside the right search, use compare with:\n  --with mistake=none --with mistake=${mistake.name}\n`,
		result.isPath && paragraph(PATH_NOTE),
		likeliest && paragraph(likeliest.sentence) + flags(likeliest),
		others.length > 0 && `Also right with:\n${others.slice(0, OTHERS_SHOWN).map(flags).join('')}`
	);
}

function stepsAsText(
	{ step, answer, expected, isNodeRight }: Check & { correct: false },
	run: Run
): string {
	const { label } = run.space.world;
	const first = Math.max(0, step - 1 - RIGHT_STEPS_SHOWN);
	const rows = answer
		.slice(first, step - 1)
		.map((place, at) => [`${first + at + 1}`, label(place), '✓']);
	const names = expected.map(label);
	const wanted = names.length > 4 ? `one of ${names.length} that tie` : listed(names, 'or');
	const given = step > answer.length ? '(nothing)' : label(answer[step - 1]);
	const verdict = isNodeRight
		? '✗ the right node, but see below'
		: `✗ should be ${wanted || 'nothing'}`;
	return columns([...rows, [`${step}`, given, verdict]], 'rll', '  ');
}

/** The table under the roles that its columns were given, around its first wrong cell if it is long. */
function tableAsText({ layout, columns: roles, rows }: CheckedTable): string {
	const cellAsText = ({ text, status, right, isCarried }: CheckedCell): string => {
		const shown = text.replace(/\s+/g, ' ').replace(/(?<=^.{36}).{4,}/u, '…');
		return status === 'wrong'
			? `${shown} ${isCarried ? '~' : '✗'} [${right || 'nothing'}]`.trim()
			: shown;
	};
	const wrong = rows.findIndex((row) => row.some(({ status }) => status === 'wrong'));
	const first = Math.max(0, Math.min(wrong - RIGHT_STEPS_SHOWN, rows.length - ROWS_SHOWN));
	const shown = rows.slice(first, first + ROWS_SHOWN);
	const part = shown.length < rows.length ? `, rows ${first + 1} to ${first + shown.length}` : '';
	const body = [roles.map(({ title }) => title), ...shown.map((row) => row.map(cellAsText))];
	const carried = shown.flat().some(({ isCarried }) => isCarried)
		? ' ~ follows from an earlier error, and keeps its mark.'
		: '';
	const legend =
		wrong < 0
			? ''
			: `\n${paragraph(`✗ is wrong, with the right value in brackets.${carried}`, '  ')}`;
	return `Read as: ${LAYOUTS[layout].title}${part}.\n${columns(body, 'l'.repeat(roles.length), '  ')}${legend}`;
}
