import type { Written } from './answer.ts';

/** What stands beside a name and is no name itself: "(140+253=393)", "f=7", "(via Sibiu)". */
export interface Note {
	start: number;
	end: number;
	numbers: Written[];
	line?: string;
	isBackward?: boolean;
	/** Words in it that cannot be checked. */
	remark?: string;
}

/** What tells a note from a name on a map. */
export interface Naming {
	/** Where nodes are numbers or pairs of them, "(3, 4)" is no note. */
	hasNumberNames: boolean;
	isName(text: string): boolean;
	lineCalled(text: string): string | undefined;
}

export const NUMBER = String.raw`(?:[-−]?(?:\d{1,20}(?:\.\d{1,20})?|\.\d{1,20})|∞|[Ii]nf(?:inity)?\b)`;
const AND = String.raw` ?[+=≈] ?`;
const BEFORE = String.raw`(?<![\p{L}\p{N}.])`;
const AFTER = String.raw`(?: ?(?:km|mi|min))?(?![\p{L}\p{N}]|\.\d)`;
const SUM = `${NUMBER}(?:${AND}${NUMBER}){0,4}`;
const LABEL = String.raw`[fghdFGHD]|[Cc]ost|[Dd]epth|[Dd]ist(?:ance)?|[Pp]riority|[Bb]ound`;
const LABELLED = String.raw`(?<label>${LABEL})(?:\([^()\n]{1,40}\))? ?[=:≈\u00a0] ?(?:g ?\+ ?h ?= ?)?`;

const NUMBERS = new RegExp(`${BEFORE}(?:${LABELLED})?(?<sum>${SUM})${AFTER}`, 'gu');
const NOTE = [
	String.raw`(?<=[^\s,;|([{>→=:-] ?)[([](?<aside>[^()[\]\n]{1,80})[)\]]`,
	`${BEFORE}${LABELLED}${SUM}${AFTER}`,
	String.raw`(?<=\S ?[:=] ?)${SUM}${AFTER}`,
	`${BEFORE}${NUMBER}(?:${AND}${NUMBER}){2,4}${AFTER}`,
	String.raw`${BEFORE}${NUMBER} ?\+ ?${NUMBER}${AFTER}`,
	String.raw`(?<= )(?<side>from goal)\b`
].join('|');
const NAME_THEN_NUMBER = new RegExp(
	String.raw`${BEFORE}(?!(?:${LABEL})\b)\p{L}[\p{L}\p{N}]{0,40} ?[=:] ?${NUMBER}`,
	'u'
);
const REMARK =
	/^(?:\d+(?:st|nd|rd|th)|via|from|parent|goal|start|tie|cut|dead|again|re-?open|done|stop|found)/i;
const ONLY_NUMBER = new RegExp(`^${NUMBER}$`);

export function isNumber(text: string): boolean {
	return ONLY_NUMBER.test(text);
}

export function written(text: string, label = ''): Written {
	const value = /[∞i]/i.test(text) ? Infinity : Number(text.replace('−', '-'));
	return { label, text, value, decimals: text.split('.')[1]?.length ?? 0 };
}

/** The numbers in "g=140, h=253" or "140 + 253 = 393". `label` is for those that have none. */
export function numbersIn(text: string, label = ''): Written[] {
	return [...text.matchAll(NUMBERS)].flatMap(({ groups }) =>
		groups!.sum.split(/ ?[=≈] ?/).flatMap((side) => {
			const terms = side.split(/ ?\+ ?/);
			const own = terms.length > 1 ? 'term' : (groups!.label?.toLowerCase() ?? label);
			return terms.map((term) => written(term, own));
		})
	);
}

/** Whether the text holds more than numbers and the marks between them. */
export function hasWords(text: string): boolean {
	return /[\p{L}\p{N}]/u.test(text.replace(NUMBERS, ''));
}

/** Everything in the text that could be a note. A name that looks like one still wins. */
export function notesIn(text: string, naming: Naming): Note[] {
	const namesTakeNumbers = NAME_THEN_NUMBER.test(text);
	const pattern = new RegExp(NOTE, 'gu');
	const notes: Note[] = [];
	for (let match; (match = pattern.exec(text));) {
		const { aside, label, side } = match.groups!;
		const before = text.slice(Math.max(0, match.index - 30), match.index);
		// "G=12" is a node and its number in "S=7, G=12".
		const isNode =
			label?.length === 1 &&
			!/\([^()\n]*$/.test(before) &&
			(namesTakeNumbers || (label < 'a' && naming.isName(label)));
		const content = aside
			? readAside(aside, /[)\]] ?$/.test(before), naming)
			: !isNode && { numbers: numbersIn(match[0]), isBackward: side ? true : undefined };
		if (content) notes.push({ start: match.index, end: pattern.lastIndex, ...content });
		else pattern.lastIndex = match.index + 1;
	}
	return notes;
}

/** What brackets after a name hold, unless they hold more names, as in "(S, 0) (A, 1)". */
function readAside(
	text: string,
	followsBracket: boolean,
	{ hasNumberNames, isName, lineCalled }: Naming
): Omit<Note, 'start' | 'end'> | undefined {
	const line = lineCalled(text);
	if (line !== undefined) return { numbers: [], line };
	text = text.replace(/\b([fgh]) (?=\d)/g, '$1=');
	const numbers = numbersIn(text);
	if (REMARK.test(text) && !isName(text)) return { numbers: [], remark: text };
	if (numbers.length === 0) return undefined;
	if (hasNumberNames && numbers.filter(({ label }) => label === '').length > 1) return undefined;
	if (!hasWords(text)) return { numbers };
	const remark = text.replace(NUMBERS, '').replace(/^[\s,;/]+|[\s,;/]+$/g, '');
	return followsBracket ? undefined : { numbers, remark };
}
