import type { Written } from './answer.ts';
import { NUMBER, written } from './notes.ts';

export const LINE_START = String.raw`(?<=(?:^|[\r\n])[ \t*#-]{0,9})`;
export const WORD_START = String.raw`(?<=^|[\s;,.|(*])`;

const PLACES = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth'];
const ROUND = 'iter(?:ation|\\.)?|round|pass|phase';
const ORDINAL = String.raw`(?:${ROUND}) ?#?(\d+)|(\d+(?=st|nd|rd|th)|${PLACES.join('|')})\w{0,2} (?:${ROUND})`;
const DEPTH = '(?:max(?:imum)? )?depth|level|layer';
const LIMIT = `(?:(?:depth|cost|f)[ _-]?)?(?:limit|bound|threshold|cut-?off)|dls|${DEPTH}`;

const boundBy = (words: string): string => String.raw`(?:${words}) ?(?:<=|[=:≤(])? ?(${NUMBER})\)?`;
const headingBy = (words: string): string =>
	`(?:(?:${ORDINAL})(?:[ ,(:–-]{1,3}${boundBy(words)})?|${boundBy(words)})`;

/** "Depth 1:", "Iteration 2 (bound 393)". The less it looks like a heading, the more it must stand apart. */
export const HEADING = [
	String.raw`${WORD_START}${headingBy(`${LIMIT}|[dlkℓ]`)}\**[ \t]*:`,
	`(?:${LINE_START}|(?<=; ?))(?:${headingBy(LIMIT)}|${boundBy('f')}:)`,
	String.raw`(?<=\()${boundBy('limit|depth limit')}`
].join('|');

const BOUND = new RegExp(
	`(?<![a-z])(?:(${DEPTH}|[dk])(?![a-z_-]| l| b)|${LIMIT}|[lℓf]) ?(?:<=|[=:≤(])? ?(${NUMBER})`,
	'i'
);

/** What a heading says of each step under it: its bound or level, or else which round it is in. */
export function readHeading(heading: string): Written {
	const [, depth, bound] = BOUND.exec(heading) ?? [];
	if (bound) return written(bound, depth ? 'level' : 'limit');
	const [, count, place] = new RegExp(ORDINAL, 'i').exec(heading)!;
	return written(count ?? String(PLACES.indexOf(place.toLowerCase()) + 1 || place), 'round');
}
