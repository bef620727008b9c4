import { Refusal } from '../../base/refusal.ts';
import type { Checker } from '../check.ts';
import type { Reading } from '../read.ts';
import { lessonPage } from './page.ts';
import { scormPackage } from './scorm-package.ts';

const MOST_FAULTS = 10;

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
	return scormPackage(parts.reading.lesson.title, page);
}
