// Several edges on one line, with only spaces or an "and" between them.
import { NUMBER } from './names.ts';

const WORD = String.raw`[\p{L}\d][\p{L}\p{M}\d_'’]{0,40}`;
const NAME = String.raw`(?:\0\d+\0|${WORD}(?: (?!and )\p{L}[\p{L}\p{M}_'’]{0,40}){0,3})`;
const ARROW = String.raw`<?[-=–—]{1,2}>|<-{1,2}|--|[–—→←↔⟶]`;
const COST = String.raw`(?: ?[:=] ?| )${NUMBER}| ?\(${NUMBER}\)`;
const BETWEEN = String.raw`(?:[,;]? and(?: |$)| ?[|·•/] |[.,;] ?| |$)`;

const run = (edge: string): RegExp => new RegExp(`(?:and )?(${edge})${BETWEEN}`, 'guy');
const RUNS = [
	run(String.raw`${NAME} ?(?:${ARROW}|-) ?${NAME}(?:${COST})`),
	run(String.raw`${WORD} ?-{1,2}${NUMBER}-{1,2}> ?${WORD}`),
	// With no cost to end an edge, its names are single words. A hyphen joins only letters.
	run(String.raw`${WORD} ?(?:${ARROW}) ?${WORD}|\p{L}-\p{L}`)
];
const LEAD =
	/^(?:the )?(?:edges|arcs|roads)(?: (?:and|with) (?:their )?(?:costs|weights))?(?: are)?:? (?![-–—<>=→:])/i;

/** The line without an opening such as "The edges are". */
export function withoutLead(text: string): string {
	return text.replace(LEAD, '');
}

/** The line with a semicolon after each edge, if it is nothing but edges. */
export function withEdgesParted(text: string): string | undefined {
	const list = withoutLead(text);
	for (const pattern of RUNS) {
		const found = [...list.matchAll(pattern)];
		if (found.map(([whole]) => whole).join('') !== list) continue;
		const isPlain = found.length < 2 && list === text && !/^and | and$|\)\.$/.test(text);
		return isPlain ? undefined : found.map(([, edge]) => edge.replace(/[.,]$/, '')).join('; ');
	}
	return undefined;
}
