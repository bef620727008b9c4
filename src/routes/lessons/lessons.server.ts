// The site's own lessons are read while it is built, so their pages need no parser.
import { readLesson } from '$lib/lesson/read.ts';
import type { Lesson } from '$lib/lesson/tree.ts';

const files = import.meta.glob<string>('../../../content/lessons/*.md', {
	query: '?raw',
	import: 'default',
	eager: true
});

/** `name` is the file's name, and the end of the lesson's address. */
async function read([path, text]: [string, string]): Promise<Lesson & { name: string }> {
	const name = path.slice(path.lastIndexOf('/') + 1, -'.md'.length);
	const { lesson } = await readLesson(text);
	const [fault] = lesson.faults;
	if (fault) throw new Error(`content/lessons/${name}.md, line ${fault.line}: ${fault.message}`);
	return { ...lesson, name };
}

export const LESSONS = (await Promise.all(Object.entries(files).map(read))).sort(
	(a, b) => (a.order ?? Infinity) - (b.order ?? Infinity)
);

export const CONTENTS = LESSONS.map(({ name, title, summary }) => ({ name, title, summary }));
