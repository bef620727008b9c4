import { fileNumber } from '../../lib/maps/map-file.ts';
import { RUN_OPTIONS, runOn } from '../../lib/maps/run.ts';
import type { EngineRun } from '../../lib/maps/run.ts';
import { toCsv } from '../../lib/teach/exports/csv.ts';
import { toLatex } from '../../lib/teach/exports/latex.ts';
import { toMarkdown } from '../../lib/teach/exports/markdown.ts';
import { toPosthoc } from '../../lib/teach/exports/posthoc.ts';
import { reportRun, reportStep } from '../../lib/teach/report.ts';
import { TABLE_OPTION, refuseUnsuited } from '../../lib/teach/tables/layouts.ts';
import type { LayoutName } from '../../lib/teach/tables/layouts.ts';
import { reportTable } from '../../lib/teach/tables/report.ts';
import { flagsOf, json } from '../command.ts';
import type { Command, Output } from '../command.ts';
import { RUN_FLAGS, openMap } from '../open-map.ts';
import { runAsText } from '../run-text.ts';
import { refuseHugeSteps } from '../steps-limit.ts';

const WRITERS: Record<
	string,
	(run: EngineRun, table: LayoutName | undefined, withSteps: boolean) => Output
> = {
	text: runAsText,
	json: asJson,
	csv: toCsv,
	markdown: toMarkdown,
	latex: toLatex,
	posthoc: (run) => toPosthoc(run)
};

export const run: Command = {
	usage: 'MAP',
	summary: 'Search a built-in map or a file, and print the route.',
	examples: [
		'pathstep run romania --from Arad --to Bucharest --steps',
		'pathstep run tube --from Brixton --to Angel --change-penalty 10',
		'pathstep run maze --size 101 --algorithm bfs --format json',
		'pathstep run romania-textbook --algorithm dijkstra --format latex > trace.tex'
	],
	operand: 'map',
	formats: Object.keys(WRITERS),
	flags: {
		...RUN_FLAGS,
		Output: {
			steps: { help: 'Also print each step, with every queued path and its g, h and f.' },
			...flagsOf(TABLE_OPTION)
		}
	},
	async run(call) {
		const options = call.withCourse(call.options(RUN_OPTIONS));
		const { table } = call.options(TABLE_OPTION);
		refuseUnsuited(options, table);
		const run = runOn(await openMap(call), options);
		const withSteps = call.get('steps') === 'true';
		if (withSteps && /^(text|json)$/.test(call.format)) refuseHugeSteps(run);
		if (call.format === 'json' && run.trace.status === 'limit' && run.trace.isFull)
			console.error(
				'Note: The search stopped before its budget, as it had no room for more paths.'
			);
		// Only text is for reading aloud: tables keep a street map's ids, for other programs to match.
		if (call.format !== 'text') run.space.name = run.space.givenName ?? run.space.name;
		return WRITERS[call.format](run, table, withSteps);
	}
};

function* asJson(
	run: EngineRun,
	table: LayoutName | undefined,
	withSteps: boolean
): Generator<string> {
	const tables = table && JSON.parse(JSON.stringify(reportTable(run, table), spellInfinity));
	const report = { ...reportRun(run), ...tables };
	if (!withSteps) return yield json(report);
	yield `${JSON.stringify(report).slice(0, -1)},"steps":[`;
	for (let step = 1; step <= run.trace.length; step++) {
		yield `${step > 1 ? ',' : ''}\n${JSON.stringify(reportStep(run, step), spellInfinity)}`;
	}
	yield ']}\n';
}

/** JSON would write an infinite h as null. */
function spellInfinity(_key: string, value: unknown): unknown {
	return typeof value === 'number' ? fileNumber(value) : value;
}
