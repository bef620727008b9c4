import { Refusal } from '../../base/refusal.ts';
import type { Checker } from '../check.ts';
import { assign } from '../homework/assignment.ts';
import type { Works } from '../homework/platform.ts';
import { SUSPEND_ROOM, printWorks } from '../homework/suspend-data.ts';
import type { Reading } from '../read.ts';
import type { Lesson } from '../tree.ts';
import { lessonPage } from './page.ts';
import { scormPackage } from './scorm-package.ts';

const MOST_FAULTS = 10;
/** Another student has another graph, and types in another way. */
const SPARE = 1.2;

export interface Parts {
	text: string;
	reading: Reading;
	checker: Checker;
	/** Gives `LESSON_SCRIPT`. */
	script: () => Promise<string>;
	site?: string;
}

/** A lesson as one page. A class should not be handed a mistake, so any fault is refused. */
export async function exportPage({ text, reading, checker, script, site }: Parts): Promise<string> {
	const { lesson, maps } = reading;
	const faults = await checker.faultsIn(lesson);
	const lines = faults.slice(0, MOST_FAULTS).map(({ line, message }) => `Line ${line}: ${message}`);
	if (faults.length > MOST_FAULTS) lines.push(`There are ${faults.length - MOST_FAULTS} more.`);
	if (lines.length > 0) throw new Refusal(lines.join('\n'));
	return lessonPage(lesson.title, { text, maps, site }, await script());
}

export async function exportScorm(parts: Parts): Promise<Uint8Array<ArrayBuffer>> {
	const page = await exportPage(parts);
	const { lesson } = parts.reading;
	const needed = Math.round(SPARE * printWorks(await finishedWork(lesson)).length);
	if (needed <= SUSPEND_ROOM) return scormPackage(lesson.title, page);
	const [room, size] = [SUSPEND_ROOM, needed].map((it) => it.toLocaleString('en'));
	throw new Refusal(
		`A course platform keeps ${room} characters of a student’s work, and these tables need about ${size}. Split the lesson in two, or choose smaller tables.`
	);
}

/** The work of a student who has got everything right. */
async function finishedWork({ tasks, exercises }: Lesson): Promise<Works> {
	const done = { tries: 1, best: 1, isMarked: true };
	const works: Works = Object.fromEntries(tasks.map(({ id }) => [id, { ...done, answer: 0 }]));
	for (const exercise of exercises) {
		const { tables } = await assign(exercise, '');
		const answer = tables.map(({ rows }) => rows.map(({ cells }) => cells.map(({ text }) => text)));
		works[exercise.task.id] = { ...done, answer };
	}
	return works;
}
