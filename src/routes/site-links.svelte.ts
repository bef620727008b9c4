import { kebab } from '../lib/base/option.ts';
import { OPENING_MAP } from '../lib/maps/built-in.ts';
import { GRID_RECIPE } from '../lib/maps/grids.ts';
import { RUN_OPTIONS } from '../lib/maps/run.ts';
import { SETTINGS } from '../lib/search/settings.ts';
import { MAP_CHOICE, fragmentPairs, toFragment } from '../lib/session/scenario.ts';
import { chosenCourse, courseOf } from '../lib/ui/setup/course.svelte.ts';
import { comparedByCourse, searchedByCourse, settingsIn } from './course-links.ts';

type Pairs = [string, string][];

/** An address, and the course that was chosen when it was noted. */
interface Noted {
	pairs: Pairs;
	course?: string;
}

const STORAGE_KEY = 'pathstep-links';

const keysOf = (table: object): string[] => Object.keys(table).map(kebab);
const SETTING_KEYS = keysOf(SETTINGS);
const TASK_KEYS = keysOf({ ...MAP_CHOICE, ...GRID_RECIPE, ...RUN_OPTIONS });
/** In a comparison each run has its own. */
const RUN_KEYS = [...SETTING_KEYS, 'heuristic', 'h'];
/** The pages that show a search, and the map that each opens on. */
const OPENINGS = new Map([
	['/', OPENING_MAP],
	['/compare', 'romania-textbook'],
	['/practice', OPENING_MAP]
]);

const only = (pairs: Pairs, keys: string[]): Pairs => pairs.filter(([key]) => keys.includes(key));
const without = (pairs: Pairs, keys: string[]): Pairs =>
	pairs.filter(([key]) => !keys.includes(key));
const taskOf = (pairs: Pairs): Pairs =>
	only(pairs, TASK_KEYS).filter((pair) => !/^(ties|neighbors)=any$/.test(pair.join('=')));
/** Equal for two addresses that mean the same task to this page. */
const gist = (route: string, pairs: Pairs): string =>
	toFragment(without(taskOf(pairs), route === '/compare' ? RUN_KEYS : []).toSorted());

/**
 * Takes the user's map, trip, algorithm and course along from page to page. It all goes into the
 * links, so each page shows only what its address says.
 */
export class SiteLinks {
	#task = $state.raw<Noted>({ pairs: [] });
	/** By route: the address at which the page was left. */
	#left = $state.raw<Record<string, Noted>>({});
	#storage?: Storage;

	/** Carries on from before a reload. */
	keepIn(storage: Storage): void {
		this.#storage = storage;
		const kept = storage.getItem(STORAGE_KEY);
		if (kept) [this.#task, this.#left] = JSON.parse(kept) as [Noted, Record<string, Noted>];
	}

	/** Notes the fragment of a page that may be about to be left. */
	leave(route: string, fragment: string): void {
		const [pairs, course] = [fragmentPairs(fragment), chosenCourse()];
		const task = taskOf(pairs);
		const hasMap = task.some(([key]) => key in MAP_CHOICE);
		// An edit can take away what the chosen heuristic needs.
		if (route === '/edit' && hasMap) this.#task = { pairs: without(task, ['heuristic']), course };
		if (route === '/code') this.#leaveCode(hasMap);
		// Generated exercises have a seed and an algorithm, but are not a task.
		if (
			OPENINGS.has(route) &&
			task.length > 0 &&
			(hasMap || !fragment.includes('part=exercises'))
		) {
			this.#left = { ...this.#left, [route]: { pairs, course } };
			const { pairs: before } = this.#task;
			const opening = fragmentPairs(`map=${OPENINGS.get(route)}&from=Arad&to=Bucharest`);
			const isNew = gist(route, pairs) !== gist(route, before.length > 0 ? before : opening);
			// A comparison has no one algorithm, so the debugger keeps its own.
			if (isNew && route === '/compare')
				this.#task = { ...this.#task, pairs: [...task, ...only(before, SETTING_KEYS)] };
			else if (isNew) this.#task = { pairs: task, course };
			else if (route !== '/compare') this.#task = { pairs: before, course };
		}
		this.#keep();
	}

	/** For a saved map that is being deleted. */
	forget(id: string): void {
		if (this.#task.pairs.some(([key, value]) => key === 'saved' && value === id))
			[this.#task, this.#left] = [{ pairs: [] }, {}];
		this.#keep();
	}

	/** With its "#". While the task is the same, a page is found as it was left. */
	fragmentFor(route: string): string {
		const pairs = route === '/code' ? this.#forCode() : this.#forSearch(route);
		return pairs.length > 0 ? `#${toFragment(pairs)}` : '';
	}

	#forSearch(route: string): Pairs {
		if (!OPENINGS.has(route)) return [];
		const [{ pairs: noted, course }, left] = [this.#task, this.#left[route]];
		// A course that has been chosen since, on any page, takes the place of the conventions.
		const isCourseNew = course !== chosenCourse();
		const task = isCourseNew && noted.length > 0 ? searchedByCourse(noted) : noted;
		const isSame = left && (task.length === 0 || gist(route, left.pairs) === gist(route, task));
		if (isSame && left.course === chosenCourse()) return left.pairs;
		if (route !== '/compare') return task;
		const pairs = isSame ? left.pairs : without(task, ['algorithm', 'weight']);
		const isByCourse = isSame || (task.length > 0 && courseOf(settingsIn(task)));
		return isByCourse ? comparedByCourse(pairs) : pairs;
	}

	/** A program keeps to its own graph unless the user has one, and always to its own algorithm. */
	#forCode(): Pairs {
		const { pairs } = this.#task;
		const isOwn = pairs.some(([key]) => key === 'data' || key === 'saved');
		const wasDeclined =
			gist('/compare', this.#left['/code']?.pairs ?? []) === gist('/compare', pairs);
		return isOwn && !wasDeclined ? without(pairs, SETTING_KEYS) : [];
	}

	/** Someone who has gone back to the program's own graph is not given this map again. */
	#leaveCode(hasMap: boolean): void {
		this.#left = { ...this.#left, '/code': { pairs: hasMap ? [] : this.#task.pairs } };
	}

	#keep(): void {
		try {
			this.#storage?.setItem(STORAGE_KEY, JSON.stringify([this.#task, this.#left]));
		} catch {
			// With storage full, this lasts until a reload.
		}
	}
}

export const siteLinks = new SiteLinks();
