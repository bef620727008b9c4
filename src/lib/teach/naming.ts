import { slideBetween } from '../maps/board.ts';
import type { Slide } from '../maps/board.ts';
import { heuristicChoices } from '../maps/heuristics.ts';
import type { Run } from '../maps/run.ts';
import { isolatedName } from '../base/bidi.ts';
import { listed } from '../base/refusal.ts';

/** The slide that leads from one node's board to another's, if there is one. */
export function slideTo({ space: { world } }: Run, node: number, from?: number): Slide | undefined {
	const [before, after] = [from, node].map((it) => (it === undefined ? it : world.board?.(it)));
	return before && after && slideBetween(before, after);
}

/** A board has no name, so it goes by the slide that made it `from` another: “5 left”. */
export function placeName(run: Run, node: number, from?: number): string {
	const { world, start, isGoal, name } = run.space;
	const slide = slideTo(run, node, from);
	if (slide) return `“${slide.name}”`;
	if (world.board?.(node) && (node === start || isGoal(node)))
		return node === start ? '“Start”' : '“Goal”';
	return world.inWords?.(world.placeOf(node)) ?? name(node);
}

/** A node as a sentence names it: on a map with lines, with the line last ridden. */
export function nodeName(run: Run, node: number, from?: number): string {
	const [name, line] = [placeName(run, node, from), run.space.line(node)];
	return line === undefined ? name : `${name} (${line})`;
}

/** A node as a table names it, which may be typed or pasted back: a puzzle's state by its code. */
export function typedName(run: Run, node: number): string {
	const { inWords, board } = run.space.world;
	return inWords || board ? run.space.name(node) : nodeName(run, node);
}

/** The node from which an entry was reached. */
export function nodeBefore({ trace }: Run, entry: number): number | undefined {
	return trace.parent[entry] < 0 ? undefined : trace.node[trace.parent[entry]];
}

export function nameOf(run: Run, entry: number): string {
	return nodeName(run, run.trace.node[entry], nodeBefore(run, entry));
}

/** An entry's place, without its line. */
export function placeNameOf(run: Run, entry: number): string {
	return placeName(run, run.trace.node[entry], nodeBefore(run, entry));
}

/** The same where a sentence brings it in: "the board that slid 5 left". */
export function fullNameOf(run: Run, entry: number): string {
	const [node, from] = [run.trace.node[entry], nodeBefore(run, entry)];
	const slide = slideTo(run, node, from);
	if (slide) return `the board that slid ${slide.name}`;
	if (from !== undefined || !run.space.world.board?.(node)) return nameOf(run, entry);
	return node === run.space.start ? 'the start board' : 'the goal board';
}

/** What the algorithm calls the place where entries wait. */
export function frontierName({ frontier }: Run): 'stack' | 'queue' {
	return frontier === 'stack' ? 'stack' : 'queue';
}

export function heuristicTitle({ space }: Run): string {
	const title = heuristicChoices(space.world, space.goalPlaces).get(space.heuristicName);
	return title ?? space.heuristicName.replace(/^=\s*/, '');
}

/** "Bucharest or Craiova". Empty with no goal. */
export function goalNames(run: Run): string {
	const { world, goals } = run.space;
	return goals.some((goal) => world.board?.(goal)) ? `${theGoal(run)} board` : typedGoals(run);
}

/** The same as they are typed, for a title. */
export function typedGoals({ space }: Run): string {
	if (space.world.fixedGoals) return 'every point';
	return listed(space.goalPlaces.map(space.world.label).map(isolatedName), 'or');
}

export function theGoal({ space }: Run): string {
	return space.goalPlaces.length > 1 ? 'a goal' : 'the goal';
}

export function capitalised(text: string): string {
	return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "A* on Romania, from Arad to Bucharest. Heuristic: Great circle." */
export function runTitle(run: Run): string {
	const { space, algorithm, usesHeuristic } = run;
	const to = space.goals.length > 0 ? ` to ${typedGoals(run)}` : '';
	const trip = space.world.fixedGoals ? '' : `, from ${space.name(space.start)}${to}`;
	const heuristic = usesHeuristic ? ` Heuristic: ${heuristicTitle(run)}.` : '';
	return `${algorithm.title} on ${space.world.map.name}${trip}.${heuristic}`;
}

/** The names in full if they are few, and else their number. */
export function fewOrCount(names: string[], noun: string): string {
	const isShort = names.length <= 3 && names.join('').length <= 44;
	return isShort || names.length === 1
		? listed(names.map(isolatedName))
		: `${names.length} ${noun}`;
}

/** The names along the path to an entry. A long path keeps its last `most`. */
export function pathNames(run: Run, entry: number, most = 12): string[] {
	const names = [];
	for (let at = entry; at >= 0; at = run.trace.parent[at]) {
		if (names.length === most) return ['…', ...names.reverse()];
		names.push(isolatedName(placeNameOf(run, at)));
	}
	return names.reverse();
}
