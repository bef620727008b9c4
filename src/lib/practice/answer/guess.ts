// Works out what a table's rows are, by trying each way and keeping the one in which most is right.
import { compareNames } from '../../base/natural-order.ts';
import type { EngineRun, Run } from '../../maps/run.ts';
import { EngineRecording } from '../../record/engine-recording.ts';
import { LAYOUTS, layoutsFor } from '../../teach/tables/layouts.ts';
import type { LayoutName } from '../../teach/tables/layouts.ts';
import { MOST_STEPS, attempt } from '../attempt.ts';
import type { Marking } from '../attempt.ts';
import { classIn } from '../details/details.ts';
import type { Judging } from '../details/verdicts.ts';
import { Replay } from '../replay.ts';
import type { ForcedRoles } from '../result.ts';
import type { Content } from './answer.ts';
import { frameOfEdges, frameOfNodes, frameOfSteps, onlyNode } from './frame.ts';
import type { Frame, Understood } from './frame.ts';
import type { Grid, Reader } from './grids.ts';
import { guessRoles } from './guess-roles.ts';
import type { Fit, Hint } from './guess-roles.ts';
import { hintsIn } from './hints.ts';

export interface Guess extends Understood {
	grid: Grid;
	/** About one for each cell that is right, and less for each that is not. */
	score: number;
	/** The least share of a checked column that is right. */
	worstFit: number;
	/** Whether no other way to read it is worth trying. */
	isSure: boolean;
	isPrinted: boolean;
	/** Whether it has every node that was reached, in the order of their names or of the map. */
	isSortedWhole: boolean;
}

/** The search that a frame's cells are held against, and how far the frame's order is from right. */
interface Basis {
	judging: Judging;
	isRight: boolean;
	wrongSteps: number;
}

/** What a step that takes the wrong node counts against a guess, and a cell that is wrong. */
const PENALTY = { step: 2.5, cell: 1.5 };

export class Guesser {
	#run: Run;
	#marking: Marking;
	#reader: Reader;
	#layout?: LayoutName;
	#hasTimes: boolean;
	#bases = new Map<string | undefined, Basis>();

	/** Of `run`, only the space and the settings are used. A `layout` rules out the other kind of rows. */
	constructor(run: Run, marking: Marking, reader: Reader, layout?: LayoutName) {
		[this.#run, this.#marking, this.#reader, this.#layout] = [run, marking, reader, layout];
		this.#hasTimes = layoutsFor(run.settings).includes('times');
	}

	get hasTimes(): boolean {
		return this.#hasTimes;
	}

	guess(grid: Grid, forced: ForcedRoles[number] = []): Guess | undefined {
		const { columns, isPrinted } = hintsIn(this.#run, grid, this.#reader);
		const hints = columns.map((hint, at): Hint => {
			const { role, place } = forced[at] ?? {};
			const node = place === undefined ? undefined : { place, numbers: [] };
			return role ? { is: { role, node } } : hint;
		});
		const isAsPrinted = isPrinted && !forced.some(Boolean);
		const frames = isAsPrinted
			? [frameOfSteps(grid.rows, { at: 1, by: 'name' }, { firstRow: 1 })]
			: this.#frames(grid);
		let best: Guess | undefined;
		for (const frame of frames) {
			const isAllowed = hints.every(({ is }, at) => {
				const key = frame.keys
					.get(at)
					?.role.replace('taken', is?.role === 'closed' ? 'closed' : 'taken');
				if (is?.node || /^(?:step|open|closed|taken|bound)$/.test(is?.role ?? '')) {
					if (frame.rowsAre !== 'steps') return false;
				}
				return !is || (key ? key === is.role : is.role !== 'node');
			});
			const guess = isAllowed && this.#weigh(frame, grid, hints, isAsPrinted, forced.some(Boolean));
			if (guess && guess.score > (best?.score ?? -Infinity)) best = guess;
			if (guess && guess.isSure) return guess;
		}
		return best;
	}

	/** The ways that the rows could be meant, the likeliest first. */
	*#frames({ rows, headings }: Grid): Generator<Frame> {
		const { startPlace } = this.#run.space;
		const columns = headings.map((_, at) => rows.map((row) => row[at]).filter((it) => !it.isBlank));
		const where = (test: (cells: Content[]) => unknown): number[] =>
			[...columns.keys()].filter((at) => columns[at].length > 0 && test(columns[at]));
		// What says which row it is stands at one side or the other.
		const nearSides = (all: number[]): number[] =>
			all.filter((_, at) => at < 3 || at >= all.length - 2);
		const named = nearSides(where((cells) => cells.filter(onlyNode).length > cells.length / 2));
		const begins = (cells: Content[]): boolean =>
			cells.find(({ list }) => list)?.list!.mentions[0]?.place === startPlace;
		const rowsAre = this.#layout && LAYOUTS[this.#layout].rowsAre;

		if (this.#hasTimes && headings.length <= 4) {
			const at = where((cells) => cells.every(({ text }) => classIn(text))).at(-1);
			const ends = where((cells) => cells.every(({ list }) => list)).filter((it) => it !== at);
			const frame = at !== undefined && frameOfEdges(rows, ends.slice(0, 2), at);
			if (frame && frame.used.length === rows.length) yield frame;
		}
		if (rowsAre !== 'nodes') {
			// "S, SA, SAB" could be paths, but a set that gains a node a row says as much.
			const grows = (cells: Content[]): boolean =>
				cells.length > 1 && cells.every(({ list }, at) => list?.mentions.length === at + 1);
			for (const at of named.filter((it) => !grows(columns[it]))) {
				yield frameOfSteps(rows, { at, by: 'name' });
				const isBare = columns[at].every(({ list }) => list?.mentions[0]?.place !== startPlace);
				const repeats = columns[at].length - new Set(columns[at].map(({ text }) => text)).size;
				if (isBare && repeats < 2 && headings.length > 2)
					yield frameOfSteps(rows, { at, by: 'name' }, { start: startPlace });
			}
			for (const at of nearSides(where(begins))) {
				if (columns[at].some(({ list }) => list && list.mentions.length > 1))
					yield frameOfSteps(rows, { at, by: 'gain' });
				if (named.includes(at) && columns[at].every(onlyNode)) continue;
				for (const by of ['first', 'last'] as const) yield frameOfSteps(rows, { at, by });
			}
		}
		for (const at of rowsAre === 'steps' ? [] : named) {
			if (new Set(columns[at].map(({ text }) => text)).size < 0.75 * rows.length) continue;
			for (const counted of nearSides(
				where((cells) => cells.every(({ numbers }) => numbers!.length > 0))
			)) {
				for (const role of this.#hasTimes
					? (['discovered', 'order'] as const)
					: (['order'] as const)) {
					const frame = counted !== at && frameOfNodes(rows, at, { at: counted, role });
					if (frame && frame.steps?.[0].place === startPlace && frame.steps.length > 1) yield frame;
				}
			}
			yield frameOfNodes(rows, at);
		}
		if (
			rowsAre !== 'nodes' &&
			where((cells) => cells.some((it) => it.distances!.length > 0)).length > 1
		)
			yield frameOfSteps(rows);
	}

	#basisOf({ steps }: Frame): Basis {
		const key = steps?.map(({ place }) => place).join();
		if (this.#bases.has(key)) return this.#bases.get(key)!;
		const fresh: EngineRun = new EngineRecording(this.#run.space, this.#run.settings);
		const marking = { ...this.#marking, mostSteps: MOST_STEPS };
		const tried = attempt(fresh, { steps, series: [], tables: [], unchecked: [] }, marking);
		const { judging, isRight, places, matched } = tried;
		if (!isRight) tried.goOn(places.length);
		const own = isRight ? undefined : Replay.of(judging, places);
		const wrongSteps = own?.wrongSteps.size ?? Math.sqrt(Math.max(0, places.length - matched));
		const basis = {
			judging: { ...judging, run: own?.run ?? judging.run },
			isRight,
			wrongSteps: isRight ? 0 : wrongSteps
		};
		this.#bases.set(key, basis);
		return basis;
	}

	#weigh(
		frame: Frame,
		grid: Grid,
		hints: Hint[],
		isPrinted: boolean,
		isForced: boolean
	): Guess | undefined {
		const { headings } = grid;
		const { rowsAre, used, steps, keys } = frame;
		const { judging, isRight, wrongSteps } = this.#basisOf(frame);
		// Our own table's roles are known, and need no trying.
		const roles = isPrinted
			? hints.map(({ is }): Fit => ({ ...is!, fit: 1, cells: used.length }))
			: guessRoles(judging, frame, headings, hints);
		const others = roles.filter(
			(it, at) => it.role !== 'ignored' && (!keys.has(at) || it.role === 'class')
		);
		const isByName = rowsAre === 'steps' && [...keys.values()][0]?.role === 'node';
		if (others.some(({ role }) => role === 'node')) return undefined;

		const places = used.flatMap(([{ node }]) => node?.place ?? []);
		const isSorted = this.#isSorted(places);
		const hasEvidence = others.some(
			({ fit, role }) =>
				fit >= (role === 'parent' ? 0.7 : 0.5) || (role === 'g' && rowsAre === 'nodes')
		);
		const beginsWell = steps?.[0]?.place === this.#run.space.startPlace;
		const isPlausible = steps
			? hasEvidence || isRight || (beginsWell && !isSorted && wrongSteps <= steps.length / 3)
			: hasEvidence && (rowsAre !== 'steps' || others.filter(({ node }) => node).length > 1);
		const isKeyKnown =
			isByName || rowsAre !== 'steps' || [...keys.keys()].every((at) => roles[at].fit >= 0.6);
		if (!(isPlausible && isKeyKnown) && !(isForced && (steps || others.length > 0)))
			return undefined;

		const scale = Math.max(1, used.length / 30);
		let score = others.reduce(
			(sum, { fit, cells }) => sum + scale * cells * (1 - PENALTY.cell * (1 - fit)),
			0
		);
		score +=
			places.length * (rowsAre === 'nodes' ? keys.size : 1) +
			roles.filter(({ node }, at) => node && hints[at].node).length;
		score -= PENALTY.step * wrongSteps + (isRight ? 0 : 0.1);
		if (rowsAre === 'steps' && keys.size > 0 && !isByName)
			score -= used.length * (1 - roles[[...keys.keys()][0]].fit) + 0.05;
		// To pass over a column of nodes is to pass over the order, and any error in it.
		const isPassed = (at: number): boolean =>
			roles[at].role === 'ignored' &&
			used.filter((row) => onlyNode(row[at].content)).length > used.length / 2;
		if (keys.size === 0 && roles.some((_, at) => isPassed(at))) score -= 2 * used.length;
		if (rowsAre === 'nodes' && !steps)
			score += this.#worthAsFinal(judging.run, frame, places, isSorted, roles);

		// Where nodes are numbers, a column of counts can look like a right order.
		const least = isByName && !this.#reader.naming.hasNumberNames && others.length > 0 ? 0.7 : 1;
		const isKnown = ({ role, fit }: Fit, at: number): boolean =>
			role === 'ignored' ? least < 1 || used.every((row) => row[at].content.isBlank) : fit >= least;
		// Queues and columns of nodes show that the rows are steps, even if one of them is wrong.
		const isPlainlySteps =
			least < 1 &&
			beginsWell &&
			!hints[[...keys.keys()][0]].node &&
			new Set(places).size >= Math.max(used.length - 2, 4) &&
			wrongSteps <= 1 + used.length / 4 &&
			others.some(({ role, node, fit }) => fit >= 0.7 && (node ?? role === 'open'));
		const isSure =
			isPrinted ||
			isPlainlySteps ||
			(isRight && roles.every(isKnown) && (rowsAre !== 'nodes' || steps !== undefined));
		const worstFit = Math.min(...others.map(({ fit }) => fit));
		return {
			...frame,
			worstFit,
			grid,
			headings,
			roles,
			layout: this.#layoutOf(frame, roles),
			score,
			isSure,
			isPrinted,
			isSortedWhole: isSorted && !lacksNodes(judging.run, places)
		};
	}

	#isSorted(places: number[]): boolean {
		const { label } = this.#run.space.world;
		// The start often has the first row, whatever its name.
		const rest = places.slice(Number(places[0] === this.#run.space.startPlace));
		const rises = (compare: (a: number, b: number) => number): boolean =>
			rest.every((place, at) => at === 0 || compare(rest[at - 1], place) < 0);
		return (
			places.length > 3 &&
			(rises((a, b) => a - b) || rises((a, b) => compareNames(label(a), label(b))))
		);
	}

	/** Rows that begin at the start and leave out nodes that were reached are more likely a wrong order. */
	#worthAsFinal(
		run: Run,
		{ used }: Frame,
		places: number[],
		isSorted: boolean,
		roles: Fit[]
	): number {
		const isNumbered =
			used.every(([{ content }], at) => content.text === `${at + 1}`) && roles[0].role !== 'node';
		const numbering = isSorted && isNumbered && roles[0].role === 'ignored' ? used.length - 3 : 0;
		return (
			numbering -
			(lacksNodes(run, places) && places[0] === run.space.startPlace
				? places.length / (isSorted ? 2 : 1) + 1
				: 0)
		);
	}

	#layoutOf({ rowsAre }: Frame, roles: Fit[]): LayoutName {
		const has = (pattern: RegExp): boolean => roles.some(({ role }) => pattern.test(role));
		if (has(/^(?:discovered|finished|class)$/)) return 'times';
		if (has(/^open$/)) return 'trace';
		if (roles.some(({ node }) => node))
			return has(/^(?:taken|closed)$/) ? 'link-state' : 'distances';
		if (has(/^order$/) || (has(/^values$/) && !has(/^parent$/))) return 'boxes';
		return rowsAre === 'nodes' || (has(/^(?:parent|distance|known)$/) && !has(/^(?:step|closed)$/))
			? 'final'
			: 'trace';
	}
}

function lacksNodes({ trace, space }: Run, places: number[]): boolean {
	const listed = new Set(places);
	return trace.node.subarray(0, trace.size).some((node) => !listed.has(space.world.placeOf(node)));
}
