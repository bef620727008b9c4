import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { historyOf } from '../history.ts';
import { Moment } from '../moment.ts';
import { frontierName, nameOf } from '../naming.ts';
import { outcomeSentence } from '../outcome-sentence.ts';
import { measureInWords, priorityInWords, takeSentence } from '../take-sentence.ts';
import { variantTitles } from './titles.ts';

/** The place that a step took, or NONE if the run was over by then. */
export function placeTaken({ trace, space }: Run, step: number): number {
	return step > trace.length ? NONE : space.world.placeOf(trace.node[trace.taken[step]]);
}

/** The first step at which the runs do not all take the same place. One may have ended by then. */
export function divergesAt(runs: Run[]): number | null {
	const last = Math.max(...runs.map(({ trace }) => trace.length));
	for (let step = 1; step <= last; step++) {
		const place = placeTaken(runs[0], step);
		if (runs.some((run) => placeTaken(run, step) !== place)) return step;
	}
	return null;
}

/** Where the runs part: at other places, or if they never do, at one place by other paths. */
export function partsAt(runs: Run[]): number | null {
	const cameFrom = ({ trace, space }: Run, step: number): number => {
		const parent = trace.parent[trace.taken[step]];
		return parent === NONE ? NONE : space.world.placeOf(trace.node[parent]);
	};
	const found = divergesAt(runs);
	for (let step = 1; found === null && step <= (runs.at(0)?.length ?? 0); step++) {
		if (runs.some((run) => cameFrom(run, step) !== cameFrom(runs[0], step))) return step;
	}
	return found;
}

/** Why the runs first chose differently: a sentence for each choice that was made there. */
export function whyDiverged(runs: Run[], titles = variantTitles(runs)): string[] {
	const step = divergesAt(runs);
	if (step === null)
		return ['The runs take the same nodes in the same order.', ...otherPaths(runs, titles)];
	const places = runs.map((run) => placeTaken(run, step));
	return [...new Set(places)].map((place) => {
		const at = places.indexOf(place);
		const [run, title] = [runs[at], titles[at]];
		const moment = new Moment(run, step);
		if (place === NONE) return `“${title}” had already ended. ${outcomeSentence(moment)}`;
		const rival = places.find((other) => other !== place && other !== NONE);
		const took = takeSentence(moment).replace(/^T/, 't');
		const isTold =
			rival === undefined || took.includes(`ahead of ${run.space.world.label(rival)} (`);
		const passedOver = isTold ? '' : ` ${howItWaited(run, step, rival)}`;
		return `“${title}” ${took}${passedOver}`;
	});
}

function otherPaths(runs: Run[], titles: string[]): string[] {
	const step = partsAt(runs);
	if (step === null) return [];
	return runs.map((run, at) => {
		const [entry, moment] = [run.trace.taken[step], new Moment(run, step)];
		const parent = run.trace.parent[entry];
		const way = parent === NONE ? 'as a start' : `through ${nameOf(run, parent)}`;
		return `At step ${step}, “${titles[at]}” took ${nameOf(run, entry)} ${way} (${measureInWords(moment, entry)}).`;
	});
}

/** How a place that the step did not take stood just before it. */
function howItWaited(run: Run, step: number, place: number): string {
	const before = new Moment(run, step - 1);
	const [name, entry] = [run.space.world.label(place), before.openAt.get(place)];
	if (entry === undefined) return `${name} was not in its ${frontierName(run)}.`;
	if (run.algorithm.frontier === 'heap') return `${name} had ${priorityInWords(before, entry)}.`;
	const position = before.queue().indexOf(entry) + 1;
	return `${name} was number ${position} in its ${frontierName(run)}.`;
}

/** A test for the places that one run had expanded by a step and the other had not. */
export function onlyTakenBy(run: Run, other: Run, step: number): (place: number) => boolean {
	const [own, theirs] = [historyOf(run).firstTake, historyOf(other).firstTake];
	const hasCome = (take: number): boolean => take > 0 && take <= step;
	return (place) => hasCome(own[place]) && !hasCome(theirs[place]);
}

/** Those places, in the order expanded. */
export function onlyExpandedBy(run: Run, other: Run, step: number): number[] {
	const [{ firstTake }, isOwn] = [historyOf(run), onlyTakenBy(run, other, step)];
	const places = [];
	for (let past = 1; past <= Math.min(step, run.trace.length); past++) {
		const place = placeTaken(run, past);
		if (firstTake[place] === past && isOwn(place)) places.push(place);
	}
	return places;
}
