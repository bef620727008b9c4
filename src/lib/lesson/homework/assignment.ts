// From an exercise block to what one student is asked.
import { kebab, readPairs } from '../../base/option.ts';
import { Refusal, quote, unlessRefused } from '../../base/refusal.ts';
import { loadMap } from '../../maps/built-in.ts';
import { runOn } from '../../maps/run.ts';
import { TRIP } from '../../maps/trip.ts';
import type { Trip } from '../../maps/trip.ts';
import { EXERCISE_OPTIONS, makeExercises } from '../../practice/exercise.ts';
import type { Exercise, ExerciseOptions } from '../../practice/exercise.ts';
import { FEATURES } from '../../practice/features.ts';
import { exerciseOn } from '../../practice/own-exercise.ts';
import { tripOf } from '../../practice/task.ts';
import { resolveSettings } from '../../search/settings.ts';
import { unpackMap } from '../../storage/packing.ts';
import { COURSE, COURSES, conventionsOf } from '../../teach/courses.ts';
import type { CourseName } from '../../teach/courses.ts';
import { LAYOUTS, layoutOf } from '../../teach/tables/layouts.ts';
import type { LayoutName } from '../../teach/tables/layouts.ts';
import { tablesOf } from '../../teach/tables/table.ts';
import type { Table } from '../../teach/tables/table.ts';
import { hash } from '../hash.ts';
import type { Keyed } from '../tree.ts';

export interface Assignment extends Exercise {
	table: LayoutName;
	/** Filled in rightly. */
	tables: Table[];
}

const OPTIONS = { ...EXERCISE_OPTIONS, ...COURSE, ...TRIP };
export const EXERCISE_KEYS = [...Object.keys(OPTIONS).map(kebab), 'map', 'data', 'marks', 'tries'];

/** The same student always gets the same graph. With a `seed` or a `map`, everyone does. */
export async function assign({ name, pairs, fault }: Keyed, student: string): Promise<Assignment> {
	if (fault) throw new Refusal(fault);
	const { map, data } = Object.fromEntries(pairs) as { map?: string; data?: string };
	const own = pairs.filter(([key]) => key !== 'map' && key !== 'data');
	const { course, ...given } = readPairs<Options>(OPTIONS, own);
	const hasMap = (map ?? data) !== undefined;
	refuseIdleKeys(
		own.map(([key]) => key),
		hasMap
	);

	const conventions = { ...conventionsOf(course, given.algorithm), ...given };
	const table = given.table ?? layoutOf(conventions, ...((course && COURSES[course].tables) ?? []));
	const options = { ...conventions, table };
	const exercise = hasMap
		? exerciseOn(await (data === undefined ? loadMap(map!) : unpackMap(data)), options)
		: generated(options, `${student}\n${name}`);
	const run = runOn(exercise.map, exercise.options);
	const task = `${tripOf(run)} Fill in the table of ${LAYOUTS[table].holds}.`;
	return { ...exercise, task, table, tables: tablesOf(run, table) };
}

type Options = ExerciseOptions & Trip & { course: CourseName | undefined };

/** Unless the teacher asks for something else, no common mistake gives the right answer. */
function generated(options: Partial<ExerciseOptions>, owner: string): Exercise {
	const canTrap = !FEATURES.mistakes.lacks(resolveSettings(options));
	const make = (salt: string, contains: string[]): Exercise =>
		makeExercises({ seed: hash(owner + salt), contains, ...options })[0];
	// A seed may give no graph with all that is asked for, and no student can be left without one.
	return unlessRefused(() => make('', canTrap ? ['mistakes'] : [])) ?? make('\nagain', []);
}

function refuseIdleKeys(keys: string[], hasMap: boolean): void {
	if (keys.includes('count'))
		throw new Refusal('count cannot be used here. Write one exercise block for each graph.');
	const idle = hasMap ? ['seed', 'contains'] : Object.keys(TRIP).map(kebab);
	const key = keys.find((it) => idle.includes(it));
	if (key)
		throw new Refusal(
			`${quote(key)} is only for an exercise ${hasMap ? 'with no map' : 'on a map that you name'}.`
		);
}
