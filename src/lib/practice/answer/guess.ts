// Works out what a table is, by trying each way to read it and keeping the one in which most is right.
import { Refusal, quote } from '../../base/refusal.ts';
import type { Run } from '../../maps/run.ts';
import { EngineRecording } from '../../record/engine-recording.ts';
import { placeTaken } from '../../teach/compare/divergence.ts';
import { LAYOUTS, layoutsFor } from '../../teach/tables/layouts.ts';
import type { LayoutName } from '../../teach/tables/layouts.ts';
import { ROLES, rolesFor } from '../../teach/tables/roles.ts';
import { attempt } from '../attempt.ts';
import type { Marking } from '../attempt.ts';
import type { Judging } from '../details/verdicts.ts';
import { Replay } from '../replay.ts';
import type { ForcedRoles } from '../result.ts';
import { frameOfSteps } from './frame.ts';
import type { Frame, Meant, Understood } from './frame.ts';
import type { Grid, Reader } from './grids.ts';
import { guessRoles } from './guess-roles.ts';
import type { Hint } from './guess-roles.ts';
import { framesOf } from './guess-rows.ts';
import { hintsIn } from './hints.ts';
import { weigh } from './weigh.ts';
import type { Basis, Weight } from './weigh.ts';

export interface Guess extends Understood, Weight {
	grid: Grid;
	isPrinted?: boolean;
}

export class Guesser {
	/** Whether the search has discovery times. */
	readonly hasTimes: boolean;
	#run: Run;
	#marking: Marking;
	#reader: Reader;
	#layout?: LayoutName;
	#bases = new Map<string | undefined, Basis & Judging>();

	/** Of `run`, only the space and the settings are used. A `layout` rules out the other kind of rows. */
	constructor(run: Run, marking: Marking, reader: Reader, layout?: LayoutName) {
		[this.#run, this.#marking, this.#reader, this.#layout] = [run, marking, reader, layout];
		this.hasTimes = layoutsFor(run.settings).includes('times');
	}

	guess(grid: Grid, forced: ForcedRoles[number] = []): Guess | undefined {
		const { headings } = grid;
		const { columns, isPrinted } = hintsIn(this.#run, grid, this.#reader);
		const isForced = forced.some(Boolean);
		if (isPrinted && !isForced) return printed(grid, columns);
		const hints = columns.map((hint, at): Hint => {
			const { role, place } = forced[at] ?? {};
			if (role && !this.#canHave(role))
				throw new Refusal(
					`Column ${at + 1} cannot be ${quote(role)}: ${this.#run.algorithm.name} has none.`
				);
			const node = place === undefined ? undefined : { place, numbers: [] };
			return role ? { is: { role, node } } : hint;
		});

		const rowsAre = this.#layout && LAYOUTS[this.#layout].rowsAre;
		const expected = { startPlace: this.#run.space.startPlace, hasTimes: this.hasTimes, rowsAre };
		let best: Guess | undefined;
		for (const frame of framesOf(grid, expected)) {
			if (!hints.every(({ is }, at) => !is || allows(frame, is, at))) continue;
			const basis = this.#basisOf(frame);
			const roles = guessRoles(basis, frame, headings, hints);
			// A column of the nodes taken gives the order, and does not just stand beside it.
			if (roles.some(({ role }, at) => role === 'node' && !frame.keys.has(at))) continue;
			const weight = weigh(frame, roles, hints, basis, this.#reader.naming.hasNumberNames);
			if (!weight.isPlausible && !(isForced && (frame.steps || weight.worstFit <= 1))) continue;
			const guess = {
				...frame,
				...weight,
				grid,
				headings,
				roles,
				layout: layoutWith(frame, roles)
			};
			if (guess.isSure) return guess;
			if (guess.score > (best?.score ?? -Infinity)) best = guess;
		}
		return best;
	}

	#canHave(role: Meant['role']): boolean {
		const own: string[] = [...rolesFor(this.#run, 'steps'), ...rolesFor(this.#run, 'nodes')];
		return !Object.hasOwn(ROLES, role) || own.includes(role);
	}

	/** After a wrong step, the cells are held against the search that takes the table's own nodes. */
	#basisOf({ steps }: Frame): Basis & Judging {
		const key = steps?.map(({ place }) => place).join();
		if (this.#bases.has(key)) return this.#bases.get(key)!;
		const fresh = new EngineRecording(this.#run.space, this.#run.settings);
		const tried = attempt(fresh, { steps, series: [], tables: [], unchecked: [] }, this.#marking);
		const { judging, isRight, places, matched } = tried;
		if (!isRight) tried.goOn(places.length);
		const unlike = places.filter((place, at) => place !== placeTaken(tried.run, at + 1)).length;
		// One node that is miscopied leaves the rest of the table as it should be.
		const isMiscopied = unlike === 1 && matched < places.length - 1;
		const own = isRight || isMiscopied ? undefined : Replay.of(judging, places);
		const wrongSteps = own?.wrongSteps.size ?? (isRight ? 0 : Math.sqrt(unlike));
		const basis = { ...judging, run: own?.run ?? judging.run, isRight, wrongSteps };
		this.#bases.set(key, basis);
		return basis;
	}
}

/** A table just as we print it needs no guessing. */
function printed(grid: Grid, hints: Hint[]): Guess {
	const frame = frameOfSteps(grid.rows, { at: 1, by: 'name' }, { firstRow: 1 });
	const roles = hints.map(({ is }) => is!);
	const score = grid.rows.length * roles.length;
	const weight = { score, worstFit: 1, isPlausible: true, isSure: true, isSortedWhole: false };
	const layout = layoutWith(frame, roles);
	return { ...frame, ...weight, grid, headings: grid.headings, roles, layout, isPrinted: true };
}

/** Whether a column can have this role in the frame. */
function allows({ keys, rowsAre }: Frame, { role, node }: Meant, at: number): boolean {
	if (rowsAre !== 'steps' && (node || /^(?:step|open|added|closed|taken|bound)$/.test(role)))
		return false;
	const key = keys.get(at)?.role;
	return key ? key === role || (key === 'taken' && role === 'closed') : role !== 'node';
}

function layoutWith({ rowsAre }: Frame, roles: Meant[]): LayoutName {
	const has = (...wanted: Meant['role'][]): boolean =>
		roles.some(({ role }) => wanted.includes(role));
	if (has('discovered', 'finished', 'class')) return 'times';
	if (has('open')) return 'trace';
	if (roles.some(({ node }) => node)) return has('taken', 'closed') ? 'link-state' : 'distances';
	if (has('order') || (has('values') && !has('parent'))) return 'boxes';
	const isFinal = has('parent', 'distance', 'known') && !has('step', 'closed');
	return rowsAre === 'nodes' || isFinal ? 'final' : 'trace';
}
