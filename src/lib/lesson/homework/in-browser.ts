import { hash } from '../hash.ts';
import type { Lesson } from '../tree.ts';
import { nowhere } from './platform.ts';
import type { Platform } from './platform.ts';
import { printWorks, readWorks } from './suspend-data.ts';

const STUDENT = 'pathstep-student';

/** With no course platform, the browser stands for the student, and keeps the work if it can. */
export function inBrowser({ title, tasks }: Lesson): Platform {
	const key = `pathstep-homework:${hash([title, ...tasks.map(({ id }) => id)].join('\n'))}`;
	const stranger = String(crypto.getRandomValues(new Uint32Array(1))[0]);
	try {
		const student = localStorage.getItem(STUDENT) ?? stranger;
		localStorage.setItem(STUDENT, student);
		return {
			student,
			keeper: 'browser',
			load: () => readWorks(localStorage.getItem(key) ?? ''),
			save(works) {
				try {
					localStorage.setItem(key, printWorks(works));
					return true;
				} catch {
					return false;
				}
			}
		};
	} catch {
		return nowhere(stranger);
	}
}
