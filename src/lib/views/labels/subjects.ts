import { getContext, setContext } from 'svelte';
import { Refusal, unlessRefused } from '../../base/refusal.ts';
import { NameIndex } from '../../maps/names.ts';
import type { World } from '../../maps/world.ts';
import { edgesNamed, isGraphWorld, namesOf } from '../../maps/worlds/graph.ts';
import { queuesNeighbor } from '../../record/events.ts';
import { NONE } from '../../search/space.ts';
import type { Moment } from '../../teach/moment.ts';
import { sentenceFor } from '../../teach/sentences.ts';

/** What the text around a figure speaks of. It is labelled whatever the zoom, and kept in view. */
export interface Subjects {
	places: number[];
	edges: number[];
	lines: number[];
}

/** What a figure asks of every map inside it. */
export interface Brief {
	/** Places, edges as "A--B", and lines. */
	label: string[];
	/** In someone's own page, a label may be the page's caption: "Figure 1". */
	skipsUnknownLabels?: boolean;
	/** The view need not hold what is reached after this. */
	lastStep?: number;
	/** Even a small map is fitted to its search, as a large one always is. */
	fitsSearch?: boolean;
	/** The view closes in on the route that was found, and lets the rest of the search go. */
	fitsRoute?: boolean;
}

const BRIEF = 'pathstep-brief';
/** An entry that tied with the one taken is still this near the head of the queue. */
const NEAR_THE_HEAD = 12;

export function setBrief(read: () => Brief): void {
	setContext(BRIEF, read);
}

export function getBrief(): () => Brief {
	return getContext(BRIEF) ?? (() => ({ label: [] }));
}

/** A name that is both a station and a line, as Victoria is, means the line if "line" follows it. */
export function findSubjects(world: World, names: string[]): Subjects {
	const subjects: Subjects = { places: [], edges: [], lines: [] };
	for (const name of names) {
		if (!isGraphWorld(world)) {
			subjects.places.push(world.find(name, 'The label'));
			continue;
		}
		const { map } = world;
		const isPlace = namesOf(map).matches(name).length > 0;
		const lines = new NameIndex(map.lines.map(({ id }) => id));
		const [line] = [name, name.replace(/ line$/i, '')].flatMap((it) => lines.matches(it));
		if (!isPlace && line !== undefined) subjects.lines.push(line);
		else if (!isPlace && name.includes('--'))
			subjects.edges.push(edgesNamed(map, name, 'The labelled edge')[0]);
		else subjects.places.push(namesOf(map).find(name, 'The label'));
	}
	return subjects;
}

export function subjectsOrRefusal(world: World, brief: Brief): Subjects | Refusal {
	const isKnown = (name: string): unknown => unlessRefused(() => findSubjects(world, [name]));
	const names = brief.skipsUnknownLabels ? brief.label.filter(isKnown) : brief.label;
	try {
		return findSubjects(world, names);
	} catch (error) {
		if (error instanceof Refusal) return error;
		throw error;
	}
}

/** The places that the moment's sentence names, the current one first, each with the entry meant. */
export function namedPlaces(moment: Moment): Map<number, number> {
	const { run, events, event, current, outcome } = moment;
	const { world, startPlace, goalPlaces } = run.space;
	const sentence = sentenceFor(moment);
	const named = new Map<number, number>();
	const offer = (place: number, entry: number): void => {
		if (named.has(place) || !mentions(sentence, world.label(place))) return;
		// A second path to a node would give it a second number, which only the sentence can explain.
		const own = moment.entryAt(place);
		const isSecond =
			own !== NONE && entry !== NONE && run.trace.node[own] === run.trace.node[entry];
		const isTold = isSecond && mentions(sentence, moment.brief(run.order.f(entry)));
		named.set(place, isSecond && !isTold ? own : entry);
	};
	const offerEntry = (entry: number): void =>
		entry === NONE ? undefined : offer(moment.placeOf(entry), entry);
	const offerPlace = (place: number): void => offer(place, moment.entryAt(place));

	if (current !== NONE) named.set(moment.placeOf(current), current);
	const told = event ? [event] : events;
	// A station may be skipped on one line and queued on another, and the sentence is about the second.
	for (const { entry } of told.filter(queuesNeighbor)) offerEntry(entry);
	for (const { entry, rival } of told) [entry, rival].forEach(offerEntry);
	for (const { look } of events) if (look) offerPlace(world.placeOf(look.to));
	moment.queue(NEAR_THE_HEAD).forEach(offerEntry);
	[startPlace, ...goalPlaces].forEach(offerPlace);
	const nearest = outcome && outcome !== 'found' ? run.nearestRoute()?.nodes.at(-1) : undefined;
	if (nearest !== undefined) offerPlace(world.placeOf(nearest));
	return named;
}

/** Whether the name stands whole in the text: "4,9" is not in "14,9", nor "Bank" in "Embankment". */
function mentions(text: string, name: string): boolean {
	const isWordy = (letter = ''): boolean => /[\p{L}\p{N}]/u.test(letter);
	for (let at = text.indexOf(name); name && at >= 0; at = text.indexOf(name, at + 1))
		if (!isWordy(text[at - 1]) && !isWordy(text[at + name.length])) return true;
	return false;
}
