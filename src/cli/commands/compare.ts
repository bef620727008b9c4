import { RUN_OPTIONS, runOn } from '../../lib/maps/run.ts';
import type { Run } from '../../lib/maps/run.ts';
import type { Route } from '../../lib/record/routes.ts';
import { Refusal } from '../../lib/base/refusal.ts';
import { audit, isTooLargeToAudit } from '../../lib/teach/audit/audit.ts';
import { bestRoute } from '../../lib/teach/audit/best-route.ts';
import { whyLonger } from '../../lib/teach/audit/why-longer.ts';
import { divergesAt, whyDiverged } from '../../lib/teach/compare/divergence.ts';
import { scoreOf, withoutRoute } from '../../lib/teach/compare/scoreboard.ts';
import type { Score } from '../../lib/teach/compare/scoreboard.ts';
import { variantTitles } from '../../lib/teach/compare/titles.ts';
import { VARIANTS, parseVariant, printVariant } from '../../lib/teach/compare/variant.ts';
import { typedGoals } from '../../lib/teach/naming.ts';
import { brief } from '../../lib/teach/numbers.ts';
import { json } from '../command.ts';
import type { Command } from '../command.ts';
import { RUN_FLAGS, openMap } from '../open-map.ts';
import { columnFormat, columns, paragraph } from '../text.ts';

const HEADING = [
	'Run',
	'Cost',
	'Over best',
	'Expanded',
	'Generated',
	'Reopened',
	'Largest queue',
	'h admissible'
];

export const compare: Command = {
	usage: 'MAP --with A --with B',
	summary: 'Run two to four searches on one trip, side by side.',
	examples: [
		"pathstep compare romania-textbook --with 'heuristic=zero' --with 'algorithm=greedy'",
		"pathstep compare trap --with 'weight=1' --with 'heuristic==1.5 * euclidean ties=fifo'"
	],
	operand: 'map',
	formats: ['text', 'json'],
	flags: {
		Runs: {
			with: {
				help: 'One run, as the options that set it apart. Give two to four. The other flags hold for all.',
				value: "'KEY=VALUE …'"
			}
		},
		...RUN_FLAGS
	},
	async run(call) {
		const shared = call.options(RUN_OPTIONS);
		const variants = call.all('with').map(parseVariant);
		if (variants.length < VARIANTS.fewest || variants.length > VARIANTS.most) {
			throw new Refusal(
				`pathstep compare needs two to four runs, each given by --with, not ${variants.length}. For example: ${compare.examples[0]}`
			);
		}
		const map = await openMap(call);
		const runs = variants.map((variant) => runOn(map, call.withCourse({ ...shared, ...variant })));
		const bestRoutes = runs.map(({ space }) => bestRoute(map, space.trip));
		const scores = runs.map((run, at) => scoreOf(run, bestRoutes[at]?.cost ?? null));
		if (call.format === 'text') return asText(runs, bestRoutes, scores);

		const titles = variantTitles(runs);
		return json({
			runs: runs.map((run, at) => ({
				with: printVariant(variants[at]),
				title: titles[at],
				...scores[at],
				path: run.route()?.nodes.map(run.space.id) ?? null,
				admissible: isAdmissible(run),
				cause: whyLonger(run, bestRoutes[at])?.cause ?? null
			})),
			divergesAt: divergesAt(runs)
		});
	}
};

function asText(runs: Run[], bestRoutes: (Route | null)[], scores: Score[]): string {
	const { space } = runs[0];
	const titles = variantTitles(runs);
	const show = columnFormat(scores.flatMap(({ cost }) => cost ?? []));
	const rows = scores.map((it, at) => [
		titles[at],
		it.cost !== null ? show(it.cost) : withoutRoute(runs[at]),
		overInWords(it),
		...[it.expanded, it.generated, it.reopened, it.largestQueue].map((n) => n.toLocaleString('en')),
		{ true: 'yes', false: 'no', null: '–' }[`${isAdmissible(runs[at])}`]
	]);
	const to = space.goals.length > 0 ? ` to ${typedGoals(runs[0])}` : '';
	const trip = space.world.fixedGoals ? '' : `, from ${space.name(space.start)}${to}`;
	const step = divergesAt(runs);
	const reasons = whyDiverged(runs, titles).map((it) => paragraph(it, step ? '  ' : ''));
	const longer = runs.flatMap((run, at) => {
		const why = whyLonger(run, bestRoutes[at]);
		return why ? `“${titles[at]}” missed the best route.\n${paragraph(why.sentence, '  ')}` : [];
	});
	return [
		`${space.world.map.name}${trip}.\n`,
		columns([HEADING, ...rows], 'lrrrrrrl', '  '),
		`${step ? `They first differ at step ${step}.\n` : ''}${reasons.join('')}`,
		...longer
	].join('\n');
}

function overInWords({ over, overPercent }: Score): string {
	if (over === null) return '–';
	if (over === 0) return 'optimal';
	return `+${brief(over)}${overPercent === null ? '' : ` (${brief(overPercent, 1)}%)`}`;
}

/** Null where h plays no part, or cannot be checked. */
function isAdmissible({ isInformed, space: { world, trip } }: Run): boolean | null {
	if (!isInformed || isTooLargeToAudit(world.map)) return null;
	try {
		return audit(world.map, trip, 0).admissible;
	} catch (error) {
		if (error instanceof Refusal) return null;
		throw error;
	}
}
