// What a cell could hold. Nothing here knows its column's role, so each reading is made on demand.
import type { Content, Distance, Listed, Mention, Written } from './answer.ts';
import type { MentionReader, Role } from './mentions.ts';
import { NUMBER, hasWords, numbersIn, written } from './notes.ts';

const EMPTY =
	/^[\s[\]{}()]*(?:empty|none|nil|null|n\/a|undef(?:ined)?|set\(\)|[∅Ø⊥/.…"″〃·–—−-]*)[\s[\]{}()]*$/i;
const YES =
	/^(?:[✓✔☑✅√*x]\ufe0f?|t(?:rue)?|y(?:es)?|ja|s[ií]m?|oui|да|是|done|visited|settled|permanent|black)$/iu;
const NO =
	/^(?:[✗✘☐❌]|f(?:alse)?|n[oe]?|nein|non|não|нет|否|unvisited|temporary|tentative|white|gr[ae]y)$/iu;
const LEFT_OUT = /^([\d,]+) earlier\b[,;]?|(?<=^|[\s,;])([\d,]+) more[\s,;]*$/;
/** It has no digit, or it has a word that is no label, unit or ending. */
const NO_NUMBER = /^[^\d∞]*$|^(?!.*(?:[=:≈\u00a0]|km|mi|st|nd|rd|th)).*\p{L}/u;
const TRIPLE = /(\([^(),\d][^(),]*, ?[\d.]+), ?[^(),\d][^(),]*\)/g;
const STRUCK = /(?:.\u0336)+|<(s|del|strike)>(.*?)<\/\1>/gu;

const PRINTED = new RegExp(String.raw`^(${NUMBER}) \((.+)\)$`);
const NUMBER_FIRST = new RegExp(String.raw`^[([]?(?<value>${NUMBER})[\s,;/_^:]*(?<from>.*)$`);
const NUMBER_LAST = new RegExp(
	String.raw`^(?<from>.+?)(?:(?<=\p{L})-|[\s,;/:=(_]*)(?<value>${NUMBER})[)\]]?$`,
	'u'
);
const NEXT_DISTANCE = /\s*(?:→|->|;)\s*|(?<=[\p{L})∞\d]),?\s+(?=\(?[\d∞])|(?<=\))(?=\(?\d)/u;

export function isBlank(reader: MentionReader, text: string): boolean {
	return EMPTY.test(text) && !reader.naming.isName(text.trim());
}

/** A queue, a closed set or a path. What is crossed out in it is gone. */
export function readList(reader: MentionReader, text: string, role?: Role): Listed {
	if (isBlank(reader, text)) return { mentions: [], ends: [], more: 0 };
	const [, earlier, more = earlier ?? '0'] = LEFT_OUT.exec(text) ?? [];
	const rest = text.replace(LEFT_OUT, '').replace(/~~.*?~~|\bdeque(?=\()/g, '');
	// In "(B, 5, C)", C may be the node before B, or the first on the way to it.
	const pairs = reader.naming.hasNumberNames ? rest : rest.replace(TRIPLE, '$1)');
	if (pairs !== rest) reader.unchecked.add('the third part of each entry');
	const mentions = reader.inCell(pairs, role);
	const ends = reader.lastOfPaths(mentions, false);
	return { mentions, ends, more: Number(more.replaceAll(',', '')) };
}

/** Reads each different text once. */
export function contentReader(reader: MentionReader): (text: string) => Content {
	const known = new Map<string, Content>();
	const read = (text: string): Content => {
		if (!known.has(text)) known.set(text, new CellContent(reader, text, read));
		return known.get(text)!;
	};
	return read;
}

class CellContent implements Content {
	readonly text: string;
	readonly isBlank: boolean;
	#reader: MentionReader;
	#read: (text: string) => Content;
	#list?: Listed | null;
	#numbers?: Written[][];
	#distances?: Distance[][];
	#tidied?: string;

	constructor(reader: MentionReader, text: string, read: (text: string) => Content) {
		this.text = text;
		this.#reader = reader;
		this.#read = read;
		this.isBlank = isBlank(reader, text) || (/[\\$]/.test(text) && isBlank(reader, this.#tidy));
	}

	get flag(): boolean | undefined {
		return YES.test(this.#tidy) || (NO.test(this.#tidy) ? false : undefined);
	}

	get list(): Listed | undefined {
		if (this.#list !== undefined) return this.#list ?? undefined;
		const { naming } = this.#reader;
		// "6 (R)" is a distance. In a queue, a number comes first only in a tuple or before a colon.
		if (!naming.hasNumberNames && /^\d+ \([^(),]+\)$/.test(this.text)) return undefined;
		const bare = this.#tidy.replace(/(?<=\S)\s*[*✓✔]/g, '');
		// "uxy" is three nodes, and so is "124" where the nodes are digits.
		const letters = [...bare.replace(/[{}]/g, '')];
		const isRun = letters.length > 1 && !naming.isName(bare) && letters.every(naming.isName);
		const texts = isRun && /^[\p{Ll}\d{}]+$/u.test(bare) ? [letters.join(' ')] : [this.text, bare];
		const mayName = this.isBlank || naming.hasNumberNames || /[^\d\s.,∞]/.test(this.text);
		for (const text of mayName ? new Set(texts) : []) {
			const [list, remarks] = this.#reader.quietly(() => readList(this.#reader, text));
			const isList = list && (list.mentions.length > 0 || this.isBlank || /~~|\d more/.test(text));
			if (isList) return (this.#list = { ...list, remarks });
		}
		this.#list = null;
		return undefined;
	}

	get numbers(): Written[][] {
		if (this.#numbers) return this.#numbers;
		if (/^\d{1,15}$/.test(this.text)) return (this.#numbers = [[written(this.text)]]);
		if (NO_NUMBER.test(this.#tidy)) return (this.#numbers = []);
		const text = this.#value.replaceAll('~~', ' ').replace(/(?<=\d)(?:st|nd|rd|th|\.)$/, '');
		const ways = [
			text.replace(/(?<=\d),(?=\d)/g, '.'),
			text.replace(/(?<=\d),(?=\d{3}\b)/g, ''),
			text
		];
		const likely = /^\D*\d+,\d+\D*$/.test(text) ? ways : ways.reverse();
		const read = [...new Set(likely)].filter((it) => !hasWords(it)).map((it) => numbersIn(it));
		return (this.#numbers = read.filter((it) => it.length > 0));
	}

	get distances(): Distance[][] {
		if (this.#distances) return this.#distances;
		// As we print it, the name may hold anything, and is not to be tidied.
		const [, printed, name] = PRINTED.exec(this.text) ?? [];
		const predecessor = name && !this.#reader.naming.hasNumberNames && this.#nodeIn(name);
		if (predecessor) return (this.#distances = [[{ value: written(printed), predecessor }]]);
		if (!/[\d∞]/.test(this.#tidy)) return (this.#distances = []);
		const plain = this.numbers.map((way) =>
			way.filter(({ label }) => label !== 'term').map((value) => ({ value }))
		);
		const ways: Distance[][] = plain.filter((way) => way.length > 0);
		const { hasNumberNames, isName } = this.#reader.naming;
		const text = this.#value.replace(/^[\d\s.+]+=\s*/, '');
		if (
			ways.length > 0 ? !hasNumberNames || /^[\d.]+$/.test(text) : isName(text) && !/^\d/.test(text)
		)
			return (this.#distances = ways);
		const whole = text.includes('~~') ? [] : this.#pairsIn(text).map((it) => [it]);
		const pieces = text
			.split(text.includes('~~') ? /\s*~~[\s,;→]*/ : NEXT_DISTANCE)
			.filter(Boolean);
		const history = whole.length > 0 ? [] : pieces.map((piece) => this.#pairsIn(piece)[0]);
		const isHistory = history.length > 0 && history.every(Boolean);
		return (this.#distances = [...whole, ...(isHistory ? [history] : []), ...ways]);
	}

	/** "6 (R)", "6_R", "(R, 6)". Where nodes are numbers, both orders may fit. */
	#pairsIn(text: string): Distance[] {
		const isEither = this.#reader.naming.hasNumberNames || !/^[([]?[-\d∞]/.test(text);
		return [NUMBER_FIRST, ...(isEither ? [NUMBER_LAST] : [])].flatMap((pattern): Distance[] => {
			const { value, from } = pattern.exec(text)?.groups ?? {};
			if (!value) return [];
			const bare = from.replace(/^[\s([{←-]*(?:(?:via|from) )?|[\s)\]}]+$/gi, '');
			const predecessor = /[([].*[([]|\w ?\(/.test(from) ? this.#nodeIn(from) : this.#nodeIn(bare);
			const isWhole =
				predecessor ?? (this.#read(bare).isBlank || /^(?:0|-1|\?|start)$/i.test(bare));
			return isWhole ? [{ value: written(value), predecessor }] : [];
		});
	}

	#nodeIn(text: string): Mention | undefined {
		const mentions = this.#read(text).list?.mentions;
		return mentions?.length === 1 && mentions[0].numbers.length === 0 ? mentions[0] : undefined;
	}

	/** Without its ticks, and without a "min(…) =" before it. */
	get #value(): string {
		return this.#tidy.replace(/^min\s*[({].*=|[*✓✔]/gi, '').trim();
	}

	/** With each way to write a subscript, a crossing-out or infinity made into one. */
	get #tidy(): string {
		if (this.#tidied !== undefined) return this.#tidied;
		if (/^[\w ,()∞]*$/.test(this.text) && !/inf|oo/i.test(this.text)) this.#tidied = this.text;
		return (this.#tidied ??= this.text
			.replace(STRUCK, (all, _, inner) => `~~${inner ?? all.replaceAll('\u0336', '')}~~`)
			.replace(/\\(?:sout|[bx]?cancel|st)\{((?:[^{}]|\{[^{}]*\})*)\}/g, '~~$1~~')
			.replace(/\+?(?:\\infty|(?<!\p{L})(?:inf(?:inity|ty)?|oo)(?!\p{L})\.?|[∞♾ꝏ]\ufe0f?)/giu, '∞')
			.replaceAll('\\checkmark', '✓')
			.replace(/(?<=\d)(?=[₀-₉⁰¹²³⁴-⁹])|(?<=\d)<su[bp]>/g, '_')
			.replace(/<\/?[a-z]{1,6}>|\\[a-zA-Z]*|[${}]/g, '')
			.normalize('NFKC')
			.trim());
	}
}
