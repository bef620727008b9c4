import { Refusal, quote } from '../../base/refusal.ts';
import type { Answer, Listed, Step, Written } from './answer.ts';
import { HEADING, LINE_START, WORD_START, readHeading } from './headings.ts';
import type { MentionReader, Role } from './mentions.ts';
import { NUMBER, numbersIn } from './notes.ts';
import { withoutCaption } from './words.ts';

const COLON = String.raw`\**[ \t]*(?::|=(?!=?>))`;
const ROUTE = String.raw`(?:(?:final|optimal|shortest|solution|best|returned) )?(?:path|route|solution)(?: found| returned)?`;

/** What may open a part of an answer. All but a round's heading hold for the rest of the line. */
const CAPTIONS = {
	round: HEADING,
	cost: String.raw`${WORD_START}(?:(?:total|final|optimal|path|route|solution) ){0,2}cost(?:${COLON}| is| of)?(?=[ *]*${NUMBER})`,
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

/** An order of expansion as running text, with any headings, queues, route and cost in it. */
export function readProse(reader: MentionReader, text: string, hasRounds: boolean): Answer {
	const answer: Answer = { steps: [], unchecked: [] };
	const { steps } = answer;
	const parts = partsOf(reader, text);
	// Alone, "Path:" or "Visited:" is only the caption of the order.
	const isOrdered = parts.some(
		({ kind, text }) => kind === 'order' && /[\p{L}\p{N}]/u.test(withoutCaption(text))
	);
	if (!isOrdered) {
		const lone =
			parts.find(({ kind }) => kind === 'closed') ??
			parts.find(({ kind }) => kind === 'route' || kind === 'open');
		if (lone) lone.kind = 'order';
	}

	let heading: Written[] = [];
	for (const { kind, caption, text } of parts) {
		if (kind === 'round') heading = [readHeading(caption)];
		else if (kind === 'order') {
			const found = reader.inProse(text, (at) => `Name ${steps.length + at + 1} of the answer`);
			for (const it of hasRounds ? found : reader.lastOfPaths(found, true)) {
				steps.push({ ...it, numbers: [...it.numbers, ...heading] });
			}
		} else if (kind === 'open' || kind === 'closed') {
			const state: Partial<Step> = steps.at(-1) ?? (answer.start ??= { numbers: [] });
			const role: Role = (at) => `Name ${at + 1} of the ${kind} list after step ${steps.length}`;
			if (state[kind]) reader.unchecked.add(quote(`${caption}${text}`.trim()));
			else state[kind] = readList(reader, text, role);
		} else readClosing(reader, answer, { kind, caption, text });
	}
	return answer;
}

/** The lines around a table. A route and a cost are read, and the rest is passed over. */
export function readAround(reader: MentionReader, answer: Answer, lines: string[]): void {
	for (const part of lines.flatMap((line) => partsOf(reader, line)))
		readClosing(reader, answer, part);
}

const EMPTY = /^[\s[\]{}()]*(?:empty|none|nil|set\(\)|[∅Ø–—-]*)[\s[\]{}()]*$/i;
const LEFT_OUT = /^([\d,]+) earlier\b[,;]?|(?<=^|[\s,;])([\d,]+) more[\s,;]*$/;

export function isBlank(reader: MentionReader, text: string): boolean {
	return EMPTY.test(text) && !reader.naming.isName(text.trim());
}

/** A queue or a closed set. `label` is what its heading calls the numbers in it. */
export function readList(reader: MentionReader, text: string, role: Role, label = ''): Listed {
	if (isBlank(reader, text)) return { mentions: [], more: 0 };
	const [, earlier, more = earlier ?? '0'] = LEFT_OUT.exec(text) ?? [];
	const found = reader.inCell(
		text.replace(LEFT_OUT, '').replace(/~~.*?~~|\bdeque(?=\()/g, ''),
		role
	);
	const mentions = reader.lastOfPaths(found, false);
	for (const { numbers } of mentions) if (numbers.length === 1) numbers[0].label ||= label;
	return { mentions, more: Number(more.replaceAll(',', '')) };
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
	if (kind === 'cost' && !answer.cost)
		return void ([answer.cost] = numbersIn(text.replace(/^.*=/, '')));
	if (kind === 'route' && !answer.route) {
		try {
			const found = reader.inProse(text, () => 'A name');
			if (found.some(({ numbers }) => numbers.length > 0))
				reader.unchecked.add('the numbers in the route');
			if (found.length > 0) return void (answer.route = found.map(({ place }) => place));
		} catch (error) {
			// A route may be given as moves, which are no names.
			if (!(error instanceof Refusal)) throw error;
		}
	}
	// A line that ends in a colon is a caption, and claims nothing.
	if (/[\p{L}\p{N}]/u.test(whole) && !whole.endsWith(':')) reader.unchecked.add(quote(whole));
}
