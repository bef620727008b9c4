import { meantBy } from '../base/misspelling.ts';
import { quote } from '../base/refusal.ts';
import { pairIn, wholeNumber } from './fences.ts';
import { Reader, breaksIn } from './reader.ts';
import type { FrontMatter } from './tree.ts';

const FRONT_MATTER = /^(\s*---[ \t]*\n)((?:.*\n)*?)---[ \t]*(?=\n|$)/;
const HEADING = /^\s*# +(.*)/;
const KEYS = ['title', 'summary', 'order', 'tries'];
export const UNTITLED = 'Untitled lesson';

/** Gives the front matter, and how many characters it takes up. A first `# heading` can be the title. */
export function readFrontMatter(text: string, reader: Reader): [FrontMatter, length: number] {
	const [whole = '', opening = '', inside = ''] = FRONT_MATTER.exec(text) ?? [];
	const given: Partial<FrontMatter> = {};
	for (const [at, row] of inside.split('\n').entries()) {
		// Other tools have keys of their own, such as the author.
		const [key, value] = pairIn(row) ?? ['', ''];
		const line = breaksIn(opening) + at + 1;
		const meant = key === 'trys' ? 'tries' : meantBy(key, KEYS);
		if (meant) reader.fault(line, `There is no key called ${quote(key)}. Did you mean "${meant}"?`);
		else if (key === 'title' || key === 'summary') given[key] = value;
		else if (key === 'order') given.order = Number(value);
		else if (key === 'tries') given.tries = wholeNumber([key, value], line, reader);
	}
	const [heading = '', title = given.title] = given.title
		? []
		: (HEADING.exec(text.slice(whole.length)) ?? []);
	if (!title?.trim())
		reader.fault(
			1,
			'A lesson needs a title. Begin with three lines: ---, title: My title, and ---.'
		);
	return [{ ...given, title: title?.trim() || UNTITLED }, whole.length + heading.length];
}

export function titleOf(text: string): string {
	return readFrontMatter(text, new Reader())[0].title;
}
