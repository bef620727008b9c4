import type { Settings } from '../../search/settings.ts';
import { COURSES } from '../../teach/courses.ts';
import { layoutsFor } from '../../teach/tables/layouts.ts';
import type { LayoutName } from '../../teach/tables/layouts.ts';
import { courseOf } from '../setup/course.svelte.ts';

/** The chosen course's own layouts that suit the search. */
export function courseTables(options: Partial<Settings>): LayoutName[] {
	const [course, suited] = [courseOf(options), layoutsFor(options)];
	return ((course && COURSES[course].tables) ?? []).filter((name) => suited.includes(name));
}
