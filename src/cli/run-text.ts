import { arrowed } from '../lib/base/bidi.ts';
import type { EngineRun, Run } from '../lib/maps/run.ts';
import { isTourWorld } from '../lib/maps/worlds/tour.ts';
import { routeTo } from '../lib/record/routes.ts';
import { isSureOfCheapest } from '../lib/teach/audit/best-route.ts';
import { whyLonger } from '../lib/teach/audit/why-longer.ts';
import { sheetsOf } from '../lib/teach/exports/sheets.ts';
import type { Sheet } from '../lib/teach/exports/sheets.ts';
import { historyOf } from '../lib/teach/history.ts';
import { itinerary } from '../lib/teach/itinerary.ts';
import { Moment } from '../lib/teach/moment.ts';
import { runTitle, typedName } from '../lib/teach/naming.ts';
import { brief, counted } from '../lib/teach/numbers.ts';
import { actionSentence } from '../lib/teach/sentences.ts';
import { outcomeSentence } from '../lib/teach/outcome-sentence.ts';
import type { LayoutName } from '../lib/teach/tables/layouts.ts';
import { columns } from './text.ts';

export function* runAsText(
	run: EngineRun,
	table: LayoutName | undefined,
	withSteps: boolean
): Generator<string> {
	const { trace, space } = run;
	const sheets = table ? sheetsOf(run, table) : [];
	yield `${runTitle(run)}\n\n`;
	for (const sheet of sheets) yield `${sheetAsText(sheet)}\n`;
	if (withSteps) for (let step = 1; step <= trace.length; step++) yield stepAsText(run, step);

	const { levels } = run.findings({ state: (entry) => entry, cost: (value) => value });
	if (levels) {
		const rows = levels.map((level, depth) => [`Level ${depth}`, namesOf(run, level)]);
		yield `${columns(rows, 'll')}\n`;
	} else if (space.goals.length === 0 && !withSteps) {
		yield `Order: ${namesOf(run, [...trace.taken.subarray(1, trace.length + 1)])}\n\n`;
	}

	yield `${outcomeSentence(new Moment(run, trace.length))}\n`;
	const longer = isSureOfCheapest(run) ? undefined : whyLonger(run);
	if (longer) yield `${longer.verdict} ${longer.why}\n`;
	const route = run.route();
	if (route && route.nodes.length > 1) {
		const rows = itinerary(run, route).map(({ text, cost, total }) => [
			text,
			brief(cost),
			brief(total)
		]);
		yield `\n${columns([['Leg', 'Cost', 'Total'], ...rows], 'lrr', '  ')}`;
	}

	const { expanded, generated, largestQueue } = historyOf(run).counters();
	yield `\nExpanded ${expanded}, generated ${generated}, largest queue ${largestQueue}.\n`;
	if (isTourWorld(space.world))
		yield `Brute force would try ${counted(space.world.orders, 'order')}.\n`;
}

export function sheetAsText(sheet: Sheet, indent = ''): string {
	const align = sheet.columns.map(({ kind }) => (kind === 'number' ? 'r' : 'l')).join('');
	return columns([sheet.columns.map(({ heading }) => heading), ...sheet.rows], align, indent);
}

function stepAsText(run: Run, step: number): string {
	const { trace, space, order } = run;
	const rows = run
		.open(step)
		.map((entry) => [
			...[trace.g[entry], trace.h[entry], order.f(entry)].map((value) => brief(value)),
			arrowed(routeTo(trace, entry).nodes.map(space.name))
		]);
	const queue = rows.length ? columns([['g', 'h', 'f', 'Open queue'], ...rows], 'rrrl', '  ') : '';
	const closed = namesOf(run, run.closed(step));
	const sentence = actionSentence(new Moment(run, step));
	return `Step ${step}. ${sentence}\n${queue}${closed && `  Closed: ${closed}\n`}\n`;
}

function namesOf(run: Run, entries: number[]): string {
	return entries.map((entry) => typedName(run, run.trace.node[entry])).join(', ');
}
