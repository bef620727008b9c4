import type { Settings } from '../../search/settings.ts';
import { COURSES, conventionsOf, followsCourse } from '../../teach/courses.ts';
import type { CourseConventions, CourseName } from '../../teach/courses.ts';

const STORAGE_KEY = 'pathstep-course';

/** Links hold only the conventions that it sets, so it never changes what a link shows. */
let chosen = $state<CourseName>();
let kept: Storage | undefined;

/** For the site. A figure in someone else's page stores nothing. */
export function keepCourseIn(storage: Storage): void {
	const name = (kept = storage).getItem(STORAGE_KEY) ?? '';
	chosen = Object.hasOwn(COURSES, name) ? (name as CourseName) : undefined;
}

export function chosenCourse(): CourseName | undefined {
	return chosen;
}

/** The options with the chosen course's conventions, for a search that the user starts afresh. */
export function underCourse<T extends Partial<Settings>>(options: T): T {
	return { ...options, ...conventionsOf(chosen, options.algorithm) };
}

/** The chosen course, for as long as the conventions are still its own. */
export function courseOf(options: Partial<Settings>): CourseName | undefined {
	return chosen && followsCourse(chosen, options) ? chosen : undefined;
}

export function chooseCourse(
	course: CourseName | undefined,
	{ algorithm }: Partial<Settings>
): CourseConventions {
	chosen = course;
	try {
		kept?.setItem(STORAGE_KEY, course ?? '');
	} catch {
		// With storage full, the choice lasts for this visit.
	}
	return conventionsOf(course, algorithm);
}

/** A change of algorithm, which brings the course's conventions for the new one. */
export function algorithmChange(
	algorithm: Settings['algorithm'],
	options: Partial<Settings>
): Partial<Settings> {
	const course = courseOf(options);
	return { algorithm, ...(course && conventionsOf(course, algorithm)) };
}
