import { arrowed } from '../base/bidi.ts';
import { legsOf } from '../maps/legs.ts';
import type { Run } from '../maps/run.ts';
import { isGraphWorld } from '../maps/worlds/graph.ts';
import { NONE } from '../search/space.ts';
import type { Moment } from './moment.ts';
import {
	capitalised,
	frontierName,
	goalNames,
	placeName,
	placeNameOf,
	slideTo,
	theGoal
} from './naming.ts';
import { counted, withUnit } from './numbers.ts';

const MOST_IN_CYCLE = 8;

/** How the search ended. */
export function outcomeSentence(moment: Moment): string {
	const { run } = moment;
	const { trace } = run;
	if (run.source === 'program') return programEnding(moment);
	if (trace.status === 'found') return foundSentence(moment);
	if (trace.status === 'limit' && trace.isFull) {
		const paths = counted(trace.mostEntries, 'path');
		return `Stopped for good after ${counted(run.length, 'step')}, as there is room for only ${paths}, ${stateAtLimit(moment)}`;
	}
	if (trace.status === 'limit') {
		return `Budget reached after ${counted(run.length, 'step')}, ${stateAtLimit(moment)}`;
	}
	if (trace.status === 'negative-cycle') {
		return `A negative cycle: ${cycleInWords(moment, run.negativeCycle())}. Each time round is cheaper still, so the search stops.`;
	}
	const leftOver = moment.open.length > 0 && moment.whyStale(moment.open[0])?.name;
	const plain = leftOver
		? `every entry left in the ${frontierName(run)} is ${leftOver}`
		: `the ${frontierName(run)} is empty`;
	const why = whyEnded(moment) ?? plain;
	const { mayMissRoute } = run.algorithm;
	if (run.hasGoal) return `No path ${mayMissRoute ? 'found ' : ''}to ${goalNames(run)}: ${why}.`;
	return `Done: ${why}${mayMissRoute ? '' : ', so everything within reach has been expanded'}.`;
}

/** For a search that the site has stopped of its own accord. */
export function pausedSentence(moment: Moment): string {
	return `Paused after ${counted(moment.step, 'step')}, as this search shows no sign of ending, ${stateAtLimit(moment)}`;
}

/** "B → C → B costs −1". The entry's path has been at its node before. */
export function cycleInWords({ run, brief }: Moment, entry: number): string {
	const { trace, space } = run;
	const loop = trace.loopTo(entry)!;
	const names = [entry, ...loop].map((it) => space.name(trace.node[it]));
	if (names.length > MOST_IN_CYCLE) names.splice(MOST_IN_CYCLE - 2, Infinity, '…', names[0]);
	return `${arrowed(names)} costs ${brief(trace.g[entry] - trace.g[trace.parent[loop[0]]])}`;
}

function whyEnded({ run, brief }: Moment): string | undefined {
	return run.whyEnded(brief, (entry) => placeNameOf(run, entry));
}

function stateAtLimit(moment: Moment): string {
	const { run, brief } = moment;
	const cycle = run.negativeCycle();
	if (cycle !== NONE) return `going round a negative cycle: ${cycleInWords(moment, cycle)}.`;
	const best = run.bestAfter(run.length);
	if (best !== undefined) {
		return `with paths still to try. The best route so far costs ${withUnit(brief(best), run.space.world.unit)}.`;
	}
	const nearest = run.isInformed ? run.nearestRoute()?.nodes : undefined;
	const closest = nearest ? ` The closest by h was ${endInWords(run, nearest)}.` : '';
	return `with ${run.hasGoal ? 'no route found yet' : 'nodes still waiting'}.${closest}`;
}

/** The last node of a path that is not in sight, where a board's last slide would say nothing. */
function endInWords(run: Run, path: number[]): string {
	const isBoard = path.length > 1 && run.space.world.board?.(path[0]);
	return isBoard
		? `a board ${counted(path.length - 1, 'move')} from the start`
		: placeName(run, path.at(-1)!);
}

function foundSentence(moment: Moment): string {
	const { run } = moment;
	const { world } = run.space;
	const route = run.route()!;
	const end = route.nodes.at(-1)!;
	const goal = placeName(run, end, route.nodes.at(-2));
	if (route.nodes.length === 1) {
		return `The start${world.board?.(end) ? '' : `, ${goal},`} is ${theGoal(run)}: the route costs nothing.`;
	}
	const why = whyEnded(moment);
	if (why)
		return `${capitalised(why)}. The ${world.fixedGoals ? 'tour' : 'route'} ${costs(moment)}.`;
	if (world.fixedGoals) return `Every point is visited: the tour ${costs(moment)}.`;
	const early = run.settings.goalTest === 'generate' ? ', seen as it was generated' : '';
	const slide = slideTo(run, end, route.nodes.at(-2));
	return `${slide ? `Sliding ${slide.name} makes` : `${goal} is`} ${theGoal(run)}${early}: the route ${costs(moment)}.`;
}

/** "costs 25 min, with 1 change". */
function costs({ run, brief }: Moment): string {
	const { world } = run.space;
	const route = run.route()!;
	const legs = isGraphWorld(world) && world.lineOf ? legsOf(world, route) : undefined;
	const changes = legs?.filter((leg) => leg.isChange).length;
	const detail =
		changes === undefined ? '' : `, with ${changes ? counted(changes, 'change') : 'no change'}`;
	return `costs ${withUnit(brief(route.cost), world.unit)}${detail}`;
}

/** That a program ended is no proof that it was done. */
function programEnding(moment: Moment): string {
	const { run, open } = moment;
	const why = whyEnded(moment);
	if (why) return `The run ended: ${why}.`;
	if (run.route()) return `The program’s route ${costs(moment)}.`;
	const waiting = `, with ${counted(open.length, 'entry', 'entries')} still waiting`;
	return `The program has ended${open.length > 0 ? waiting : ''}.`;
}
