import { fileNumber } from '../../lib/maps/map-file.ts';
import { RUN_OPTIONS } from '../../lib/maps/run.ts';
import type { TripSpace } from '../../lib/maps/trip-space.ts';
import { listed } from '../../lib/base/refusal.ts';
import { audit as runAudit, auditedSpace } from '../../lib/teach/audit/audit.ts';
import type { Audit } from '../../lib/teach/audit/audit.ts';
import { rangesOf } from '../../lib/teach/audit/range.ts';
import type { Range, Ranges } from '../../lib/teach/audit/range.ts';
import { verdictOf, verdictSentence } from '../../lib/teach/audit/verdict.ts';
import { brief, counted } from '../../lib/teach/numbers.ts';
import { json } from '../command.ts';
import type { Command } from '../command.ts';
import { RUN_FLAGS, openMap } from '../open-map.ts';
import { columnFormat, columns, paragraph } from '../text.ts';

const MOST_ROWS = 10;

export const audit: Command = {
	usage: 'MAP',
	summary: 'Say whether a heuristic is admissible and consistent.',
	examples: [
		'pathstep audit romania-textbook --to Bucharest --heuristic great-circle',
		"pathstep audit field --heuristic '=dx + dy' --moves 4"
	],
	operand: 'map',
	formats: ['text', 'json'],
	flags: {
		Audit: { node: { help: 'Also give the values that this node’s h may have.', value: 'NODE' } },
		...RUN_FLAGS
	},
	async run(call) {
		const options = call.options(RUN_OPTIONS);
		const map = await openMap(call);
		const isJson = call.format === 'json';
		const result = runAudit(map, options, isJson ? Infinity : MOST_ROWS);
		const node = call.get('node');
		const ranges = node === undefined ? undefined : rangesOf(map, options, node);
		return (isJson ? asJson : asText)(result, auditedSpace(map, options), ranges);
	}
};

function asJson(result: Audit, { world }: TripSpace, ranges?: Ranges): string {
	const ends = (range: Range | null): unknown => range?.map(fileNumber) ?? null;
	return json({
		heuristic: result.heuristic,
		admissible: result.admissible,
		consistent: result.consistent,
		overestimates: result.overestimates.map(({ place, h, trueCost }) => ({
			node: world.id(place),
			h: fileNumber(h),
			trueCost
		})),
		inconsistentEdges: result.inconsistentEdges.map(({ from, to, cost, hFrom, hTo }) => ({
			from: world.id(from),
			to: world.id(to),
			cost,
			hFrom: fileNumber(hFrom),
			hTo
		})),
		range: ranges && { admissible: ends(ranges.admissible), consistent: ends(ranges.consistent) }
	});
}

function asText(result: Audit, { world, goalPlaces }: TripSpace, ranges?: Ranges): string {
	const { label } = world;
	const goals = world.fixedGoals ? '' : `, to ${listed(goalPlaces.map(label), 'or')}`;
	const nodes = result.overestimates.map(({ place, h, trueCost }): Row => [
		label(place),
		[h, trueCost, h - trueCost]
	]);
	const edges = result.inconsistentEdges.map(({ from, to, cost, hFrom, hTo }): Row => [
		`${label(from)} → ${label(to)}`,
		[hFrom, hTo, cost, hFrom - hTo - cost]
	]);
	const sections = [
		`Heuristic ${result.heuristic} on ${world.map.name}${goals}.\n`,
		paragraph(`${verdictOf(result)}. ${verdictSentence(result, world)}`),
		offenders(['Overestimate', 'h', 'True cost', 'Over by'], nodes, result.overestimateCount),
		offenders(
			['Inconsistent edge', 'h before', 'h after', 'Cost', 'Over by'],
			edges,
			result.inconsistentEdgeCount
		),
		result.deadEnds > 0 &&
			`No goal can be reached from ${counted(result.deadEnds, 'node')}, where no h is too high.\n`,
		ranges && paragraph(rangesInWords(ranges, label(ranges.place)))
	];
	return sections.filter(Boolean).join('\n');
}

function rangesInWords({ admissible, consistent }: Ranges, name: string): string {
	const when = (property: string, range: Range | null): string => {
		if (!range) return `No value makes it ${property}.`;
		const [least, greatest] = range.map((it) => brief(it, 6));
		const values = range[1] === Infinity ? `${least} or more` : `from ${least} to ${greatest}`;
		return `It is ${property} if h(${name}) is ${least === greatest ? least : values}.`;
	};
	return `Suppose that only h(${name}) changes. ${when('admissible', admissible)} ${when('consistent', consistent)}`;
}

type Row = [name: string, numbers: number[]];

function offenders(heading: string[], rows: Row[], count: number): string {
	if (count === 0) return '';
	const show = columnFormat(rows.flatMap(([, numbers]) => numbers));
	const cells = rows.map(([name, numbers]) => [name, ...numbers.map(show)]);
	const rest = count - rows.length;
	const more =
		rest > 0 ? `  and ${rest.toLocaleString('en')} more; --format json lists all.\n` : '';
	return columns([heading, ...cells], 'l'.padEnd(heading.length, 'r'), '  ') + more;
}
