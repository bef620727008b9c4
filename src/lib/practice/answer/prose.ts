import { Refusal, quote } from '../../base/refusal.ts';
import type { Answer, Said, Written } from './answer.ts';
import { readList } from './content.ts';
import { HEADING, LINE_START, WORD_START, readHeading } from './headings.ts';
import type { MentionReader, Role } from './mentions.ts';
import { NUMBER, numbersIn } from './notes.ts';
import { withoutCaption } from './words.ts';

const COLON = String.raw`\**[ \t]*(?::|=(?!=?>))`;
const ROUTE = String.raw`(?:the )?(?:(?:final|optimal|shortest|solution|best|returned) )?(?:path|route|solution)(?: found| returned)?`;
const LENGTH = String.raw`(?:${LINE_START}|(?<=[,;.(] ?))(?:(?:total|shortest|path|route) )?(?:length|weight|total|(?<=[lthe] )distance)(?:${COLON}| is)?(?=[ *]*${NUMBER}[ a-z.)*]{0,9}(?:[\r\n]|$))`;
const WITH_LENGTH = String.raw`\bwith (?:an? (?:total )?(?:length|weight|distance|cost)|length|weight)(?: of)?(?= ${NUMBER})`;

/** What may open a part of an answer. All but a round's heading hold for the rest of the line. */
const CAPTIONS = {
	round: HEADING,
	cost: String.raw`${WORD_START}(?:(?:total|final|optimal|path|route|solution) ){0,2}cost(?:${COLON}| is| of)?(?=[ *]*${NUMBER})|${LENGTH}|${WITH_LENGTH}`,
	route: String.raw`${WORD_START}${ROUTE}(?:${COLON}| is\b)|${LINE_START}${ROUTE}\b`,
	open: `${WORD_START}(?:open|frontier|fringe|queue|stack|agenda)(?: list| set)?${COLON}`,
	closed: `${WORD_START}(?:closed|explored|visited)(?: list| set)?${COLON}`,
	other: String.raw`${LINE_START}(?:(?:number of [a-z ]{1,30}|nodes (?:expanded|generated)|time[a-z ]{0,12})${COLON}(?= *[\d.]+ ?[a-z]*[ \t]*(?:[\r\n]|$)))`
};
type Kind = keyof typeof CAPTIONS;
const KINDS = Object.keys(CAPTIONS) as Kind[];
const CAPTION = new RegExp(KINDS.map((kind) => `(?<${kind}>${CAPTIONS[kind]})`).join('|'), 'gi');

interface Part {
	kind: Kind | 'order';
	caption: string;
	text: string;
}

/**
 * An order of expansion as running text, with any headings, queues, route and cost in it. A route
 * that stands alone is that and no order, unless it `isOrder`.
 */
export function readProse(
	reader: MentionReader,
	text: string,
	hasRounds: boolean,
	isOrder = false
): Answer {
	const steps: NonNullable<Answer['steps']> = [];
	const answer: Answer = { steps, series: [], tables: [], unchecked: [] };
	const parts = partsOf(reader, text);
	// Alone, "Visited:" is only the caption of the order.
	const isOrdered = parts.some(
		({ kind, text }) => kind === 'order' && /[\p{L}\p{N}]/u.test(withoutCaption(text))
	);
	const lone =
		parts.find(({ kind }) => kind === 'closed') ??
		parts.find(({ kind }) => (kind === 'route' && isOrder) || kind === 'open');
	if (!isOrdered && lone) lone.kind = 'order';

	const lists: Record<'open' | 'closed', Said[]> = { open: [], closed: [] };
	let heading: Written[] = [];
	for (const { kind, caption, text } of parts) {
		if (kind === 'round') heading = [readHeading(caption)];
		else if (kind === 'order') {
			const found = reader.inProse(text, (at) => `Name ${steps.length + at + 1} of the answer`);
			for (const it of hasRounds ? found : reader.lastOfPaths(found, true)) {
				steps.push({
					...it,
					numbers: [...it.numbers, ...heading],
					said: { content: { text: '' } }
				});
			}
		} else if (kind === 'open' || kind === 'closed') {
			const step = steps.length;
			const role: Role = (at) => `Name ${at + 1} of the ${kind} list after step ${step}`;
			if (lists[kind].at(-1)?.step === step)
				reader.unchecked.add(quote(`${caption}${text}`.trim()));
			else lists[kind].push({ step, content: { text, list: readList(reader, text, role) } });
		} else readClosing(reader, answer, { kind, caption, text });
	}
	for (const role of ['open', 'closed'] as const)
		if (lists[role].length > 0) answer.series.push({ role, cells: lists[role] });
	if (steps.length === 0 && answer.series.length === 0) delete answer.steps;
	return answer;
}

/** The lines around a table. A route and a cost are read, and the rest is passed over. */
export function readAround(reader: MentionReader, answer: Answer, lines: string[]): void {
	for (const part of lines.flatMap((line) => partsOf(reader, line)))
		readClosing(reader, answer, part);
}

function partsOf(reader: MentionReader, whole: string): Part[] {
	const { isName } = reader.naming;
	const captionsIn = (text: string): RegExpExecArray[] =>
		[...text.matchAll(CAPTION)].filter(({ 0: caption, index }) => {
			const [item] = text.slice(index, index + 200).split(/[,;\r\n]|->|→/);
			return !isName(item) && !isName(caption);
		});
	if (captionsIn(whole).length === 0) return [{ kind: 'order', caption: '', text: whole }];

	const text = reader.unnumbered(whole);
	const all = captionsIn(text);
	const count = (kind: Kind): number => all.filter(({ groups }) => groups![kind]).length;
	// A cost beside every node is a note, and so is "Visited:" before each where no queue is given.
	const [isCostANote, hasLists] = [count('cost') > 1, count('open') > 0];
	const captions = all.filter(
		({ groups }) => !(isCostANote && groups!.cost?.match(/^cost/i)) && (hasLists || !groups!.closed)
	);
	const parts: Part[] = [{ kind: 'order', caption: '', text: text.slice(0, captions[0]?.index) }];
	captions.forEach(({ 0: caption, index, groups }, at) => {
		const kind = KINDS.find((it) => groups![it])!;
		const rest = text.slice(index + caption.length, captions[at + 1]?.index);
		const mayWrap = kind === 'route' ? /^\s*.*/ : /^.*/;
		const [own] = kind === 'round' ? [''] : mayWrap.exec(rest)!;
		parts.push(
			{ kind, caption, text: own },
			{ kind: 'order', caption: '', text: rest.slice(own.length) }
		);
	});
	return parts;
}

function readClosing(reader: MentionReader, answer: Answer, { kind, caption, text }: Part): void {
	const whole = `${caption}${text}`.trim();
	const numbers = kind === 'cost' && !answer.cost ? numbersIn(text.replace(/^.*=/, '')) : [];
	if (numbers.length > 0) return void (answer.cost = { content: { text, numbers: [numbers] } });
	if (kind === 'route' && !answer.route) {
		try {
			const found = reader.inProse(text, () => 'A name');
			if (found.some(({ numbers }) => numbers.length > 0))
				reader.unchecked.add('the numbers in the route');
			const list = { mentions: found, ends: found, more: 0 };
			if (found.length > 0) return void (answer.route = { content: { text, list } });
		} catch (error) {
			// A route may be given as moves, which are no names.
			if (!(error instanceof Refusal)) throw error;
		}
	}
	// A line that ends in a colon is a caption, and claims nothing.
	if (/[\p{L}\p{N}]/u.test(whole) && !whole.endsWith(':')) reader.unchecked.add(quote(whole));
}
