import type { Box } from '../../maps/layouts/layout.ts';
import { hasQuickHeuristic } from '../../session/find-run.ts';
import { NONE } from '../../search/space.ts';
import { usualDecimals } from '../../teach/decimals.ts';
import { brief } from '../../teach/numbers.ts';
import { entryShownAt } from '../../teach/place-states.ts';
import { namedPlaces } from '../labels/subjects.ts';
import { holds, placeTags } from '../labels/tags.ts';
import type { Callout, Tag } from '../labels/tags.ts';
import { lookOf, valueAfter } from '../view.svelte.ts';
import { boxCallouts } from './box-callouts.ts';
import { edgeCallouts, lineCallout, noteCallouts } from './edge-callouts.ts';
import { boxOf, obstaclesOf } from './obstacles.ts';
import { around } from './occupancy.ts';
import type { Occasion } from './overlay.ts';

/** More would bury the map. */
const MOST = {
	numbers: 12,
	goals: 6,
	marked: 8
};
/** So many at the head of the queue are labelled even without room. */
const NEXT = 2;
/** No entry further down the queue shows its number. */
const HEAD = 32;

/** What the sentence and the figure name, then the frontier's numbers, wherever the scene lacks them. */
export function annotate(occasion: Occasion): Tag[] {
	const { scene, window, subjects } = occasion;
	const named = placesToName(occasion);
	const frontier = frontierOf(occasion).filter((place) =>
		scene.isDense ? !named.has(place) : named.get(place) === undefined
	);
	const boxes = new Map([...named.keys(), ...frontier].map((it) => [it, boxOf(occasion, it)]));

	const names = new Map<number, Callout>();
	for (const [place, entry] of named) {
		const callout = nameCallout(occasion, place, boxes.get(place)!, entry);
		if (callout) names.set(place, callout);
	}
	const callouts = [
		...names.values(),
		...edgeCallouts(occasion),
		...(subjects?.lines.map((line) => lineCallout(occasion, line)) ?? []),
		...noteCallouts(occasion),
		...boxCallouts(occasion),
		...frontier.flatMap((place, at) =>
			frontierCallout(occasion, place, boxes.get(place)!, at < NEXT)
		)
	];
	const keepsName = (place: number): boolean | undefined =>
		named.has(place) ? !names.get(place)?.name : undefined;
	const size = Math.max(scene.sizes.name * 0.9, 11.5 * scene.sizes.em);
	return placeTags(callouts, obstaclesOf(occasion, boxes, keepsName), window, size);
}

/** Each with the entry whose number is wanted too, if one is. */
function placesToName(occasion: Occasion): Map<number, number | undefined> {
	const { scene, moment, subjects, marks, pointed, changes } = occasion;
	const { startPlace, goalPlaces } = moment.run.space;
	const named: Map<number, number | undefined> = namedPlaces(moment);
	const marked = marks?.places && marks.places.size <= MOST.marked ? marks.places.keys() : [];
	for (const place of [...(subjects?.places ?? []), ...marked, pointed])
		if (place !== undefined && !named.has(place)) named.set(place, entryShownAt(moment, place));
	// The names of street corners are long, and would hide the search from start to end.
	const namesEnds = !scene.world.map.edges.street || moment.step === 0 || moment.outcome;
	const ends = namesEnds ? [startPlace, ...goalPlaces.slice(0, MOST.goals)] : [];
	for (const place of [...changes, ...ends]) if (!named.has(place)) named.set(place, undefined);
	return named;
}

/** The places whose numbers are of use, the next to be taken first. On a dense map, only that. */
function frontierOf({ scene, moment, window, hidesValues }: Occasion): number[] {
	if (hidesValues || (scene.wearsNames && !moment.run.algorithm.priority)) return [];
	if (scene.wearsNames && !scene.isDense)
		return [...scene.nodes.keys()].filter((place) => moment.stateOf(place) !== 'unseen');
	// Once a large search is over, its route is the figure. Street corners' names would hide it.
	if (scene.isDense && (moment.outcome || scene.world.map.edges.street)) return [];
	const places = new Set(moment.queue(HEAD).map((entry) => moment.placeOf(entry)));
	// A station that is closed on one line may be next on another.
	const isOpen = (place: number): boolean =>
		scene.isDense ? moment.openAt.has(place) : moment.stateOf(place) === 'open';
	const isWaiting = (place: number): boolean =>
		isOpen(place) && holds(window, around(scene.at(place), 0));
	return [...places].filter(isWaiting).slice(0, scene.isDense ? 1 : MOST.numbers);
}

/** Without `entry`, only the name is wanted. */
function nameCallout(
	occasion: Occasion,
	place: number,
	anchor: Box,
	entry: number | undefined
): Callout | undefined {
	const { scene, moment, window } = occasion;
	const node = scene.nodes.get(place);
	const isNameWorn = node?.hasRoom && scene.wearsNames;
	const value = entry === undefined ? undefined : missingValue(occasion, place, entry);
	// Among many stations a bare name could be the next one's, so there only the trip's ends keep theirs.
	const isClear = !scene.isDense || node?.hasRoom || entry === undefined;
	const hasName = isNameWorn || (isClear && node?.name && holds(window, node.name.box));
	if (hasName && !value) return undefined;
	return {
		about: ['place', scene.world.id(place)],
		anchors: [anchor],
		name: isNameWorn ? undefined : scene.world.label(place),
		value,
		look: lookOf(moment, entry ?? NONE, place),
		isPlain: isNameWorn
	};
}

/** An entry's number, unless its marker wears it. A place that a figure names early has its h. */
function missingValue(
	{ scene, moment, subjects, hidesValues }: Occasion,
	place: number,
	entry: number
): string | undefined {
	if (hidesValues) return undefined;
	const { run } = moment;
	const node = scene.nodes.get(place);
	if (entry !== NONE) {
		const isWorn = node?.hasRoom && !scene.wearsNames && entry === entryShownAt(moment, place);
		// A path that was cut off, or a second one, is not what the node's state leads one to expect.
		const isOther = moment.stateOf(place) === 'unseen' || (node?.hasRoom && !isWorn);
		return isWorn ? undefined : valueAfter(scene.world.label(place), run, entry, isOther);
	}
	const hasH = run.isInformed && hasQuickHeuristic(run) && !run.space.goalPlaces.includes(place);
	if (!hasH || !subjects?.places.includes(place) || node?.name?.hasEstimate) return undefined;
	return `h ${brief(run.space.heuristic(scene.world.nodesAt(place)[0]), usualDecimals(run))}`;
}

/** A number that its marker has no room for. It never stands without its place's name. */
function frontierCallout(
	occasion: Occasion,
	place: number,
	anchor: Box,
	isNext: boolean
): Callout[] {
	const { scene, moment } = occasion;
	const { startPlace, goalPlaces } = moment.run.space;
	const node = scene.nodes.get(place);
	const entry = scene.isDense ? moment.openAt.get(place)! : moment.entryAt(place);
	const isEnd = place === startPlace || goalPlaces.includes(place);
	const lacksName = scene.isDense ? !node?.hasRoom : !scene.wearsNames && !isEnd && !node?.name;
	const name = lacksName ? scene.world.label(place) : undefined;
	const isWorn = node?.hasRoom && !scene.wearsNames;
	if (isWorn && !name) return [];
	return [
		{
			about: ['place', scene.world.id(place)],
			anchors: [anchor],
			name,
			value: isWorn ? undefined : valueAfter(name ?? '', moment.run, entry),
			look: lookOf(moment, entry, place),
			isPlain: scene.wearsNames && !name,
			mayCover: !scene.wearsNames && !isEnd && !name,
			isOptional: !isNext && !scene.wearsNames
		}
	];
}
