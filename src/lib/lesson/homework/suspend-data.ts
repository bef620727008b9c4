// A student's work as a short text. It has only letters, digits and "+/=:", which no platform changes.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { Answer, Work, Works } from './platform.ts';

/** What SCORM 1.2 has room for. */
export const SUSPEND_ROOM = 4096;
const VERSION = '1:';

type Row = [id: string, tries: number, thousandths: number, isMarked: 0 | 1, answer?: Answer];

/**
 * Marks and tries always fit, since a lesson has only so many tasks. If the tables do not, the
 * longest is left out, and those that have been marked go first.
 */
export function printWorks(works: Works, room = Infinity): string {
	const rows = Object.entries(works).map(([id, { tries, best, isMarked, answer }]): Row => [
		id,
		tries,
		Math.round(best * 1000),
		isMarked ? 1 : 0,
		answer
	]);
	const sizeOf = (row: Row): number => JSON.stringify(row[4]).length;
	const spare = rows
		.filter((row) => Array.isArray(row[4]))
		.sort((a, b) => b[3] - a[3] || sizeOf(b) - sizeOf(a));
	for (;;) {
		const bytes = deflateSync(strToU8(JSON.stringify(rows)), { level: 9 });
		const text = VERSION + btoa(strFromU8(bytes, true));
		if (text.length <= room || spare.length === 0) return text;
		spare.shift()!.splice(3, 2, 0);
	}
}

/** Text that is not ours, or is damaged, counts as no work. */
export function readWorks(text: string): Works {
	if (!text.startsWith(VERSION)) return {};
	try {
		const bytes = strToU8(atob(text.slice(VERSION.length)), true);
		const rows = JSON.parse(strFromU8(inflateSync(bytes))) as Row[];
		return Object.fromEntries(
			rows.map(([id, tries, thousandths, isMarked, answer]): [string, Work] => [
				id,
				{ tries, best: thousandths / 1000, isMarked: isMarked === 1, answer: answer ?? undefined }
			])
		);
	} catch {
		return {};
	}
}
