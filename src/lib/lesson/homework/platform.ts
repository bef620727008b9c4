/** The choice that was picked, or the cells of each table, row by row. */
export type Answer = number | string[][][];

/** What a student has done on one task. */
export interface Work {
	tries: number;
	/** The share of the marks that the best try earned, from 0 to 1. */
	best: number;
	answer?: Answer;
	/** Whether `answer` is still as it was when it was last marked. */
	isMarked: boolean;
}

/** By the id of the task. */
export type Works = Record<string, Work>;

export interface Progress {
	/** Out of 100. */
	score: number;
	/** Whether every task has been tried. */
	isComplete: boolean;
}

/** Where homework is done: it knows the student, and keeps their work. */
export interface Platform {
	/** Seeds the exercises. */
	readonly student: string;
	/** Who keeps the work. */
	readonly keeper?: 'course' | 'browser';
	load(): Works;
	/** `progress` comes with each answer that is marked. Says whether the work was kept. */
	save(works: Works, progress?: Progress): boolean;
}

/** For a preview, and for the site's own lessons. */
export function nowhere(student = ''): Platform {
	return { student, load: () => ({}), save: () => true };
}
