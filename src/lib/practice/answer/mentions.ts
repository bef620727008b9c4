import { Refusal, listed, quote, unlessRefused } from '../../base/refusal.ts';
import { fold } from '../../maps/names.ts';
import type { World } from '../../maps/world.ts';
import { namesOf } from '../../maps/worlds/graph.ts';
import type { Mention } from './answer.ts';
import { isTyped, splitIntoNames } from './graph-names.ts';
import type { Typed } from './graph-names.ts';
import { indexOf, isName, keyOf, shortenedTo } from './name-index.ts';
import { notesIn, written } from './notes.ts';
import type { Naming, Note } from './notes.ts';
import {
	BARE_NUMBERINGS,
	withoutCaption,
	withoutNumbering,
	withoutRemarks,
	wordsOf
} from './words.ts';

/** A mention, and what stood between it and the one before. */
interface Found extends Mention {
	gap: string;
}

const MOST_NUMBERS = 20;
const PLAIN_ITEM = /^([^()]+?)(?: ?\((\d{1,15}(?:\.\d{1,15})?)\))?$/;
/** A guess tries much that is no name, and has no time to word why. */
const UNKNOWN = new Refusal('A name is not on this map.');
const UNTOLD: Role = () => '';

/** Words a refusal: "Name 3 of the answer". */
export type Role = (index: number) => string;

/** Reads the names in the parts of one answer, and keeps what it had to pass over. */
export class MentionReader {
	readonly world: World;
	readonly naming: Naming;
	unchecked = new Set<string>();
	readonly start: number;

	constructor(world: World, start: number) {
		const { map } = world;
		const lines = map.kind === 'graph' ? (map.lines ?? []) : [];
		const byName = new Map(lines.map(({ id }) => [fold(id), id]));
		this.world = world;
		this.start = start;
		this.naming = {
			hasNumberNames: map.kind !== 'graph' || indexOf(map).hasNumberNames,
			isName: (text) => (map.kind === 'graph' ? isName(map, text) : text === world.label(start)),
			lineCalled: (text) => byName.get(fold(text))
		};
	}

	/** The text without its "1.", "2)" or "Step 3:". */
	unnumbered(text: string): string {
		// The letter of a part of a question would be taken for a node.
		const rest = withoutNumbering(text.replace(/^\s*\(?[a-z]\) (?=\p{Lu})/u, ''));
		const { isName } = this.naming;
		const mayBeBare = this.world.map.kind === 'graph' && !isName('1') && !isName('2');
		return mayBeBare ? withoutNumbering(rest, BARE_NUMBERINGS) : rest;
	}

	/** The nodes in running text, which may have a caption, numbering and remarks. */
	inProse(text: string, role: Role): Found[] {
		const [plain, rest] = [this.unnumbered(text), this.unnumbered(withoutCaption(text))];
		// In "Arad: 366" what looks like a caption is the first name.
		const body = /^\s*\d/.test(rest) && !this.naming.hasNumberNames ? plain : rest;
		if (this.world.map.kind !== 'graph') return this.#read([withoutRemarks(body)], [], role);
		// A caption or a remark may be a name on this map, so the text is first taken at its word.
		const exact = [/^\s*(?:\d|\(?[a-z]\) )/.test(text) ? plain : text, body, withoutRemarks(body)];
		return this.#read(exact, [withoutRemarks(plain), withoutRemarks(body)], role);
	}

	/** With no `role`, a refusal does not say why. */
	inCell(text: string, role = UNTOLD): Found[] {
		const { map } = this.world;
		const word = role === UNTOLD && /^\p{L}+\p{Ll}(?=$| \D*$)/u.exec(text)?.[0];
		if (word && map.kind === 'graph' && shortenedTo(map, word).length === 0) throw UNKNOWN;
		return this.#plainList(text) ?? this.#read([text], [text], role);
	}

	/** Most cells are no more than "A (5), B (6)", which needs no search for where each name ends. */
	#plainList(text: string): Found[] | undefined {
		const { map } = this.world;
		if (map.kind !== 'graph' || indexOf(map).hasMarks) return undefined;
		const found: Found[] = [];
		for (const item of text.split(/[,;] /)) {
			const [, name, number] = PLAIN_ITEM.exec(item) ?? [];
			const [only, other] = (name && indexOf(map).byKey.get(keyOf(name))) || [];
			if (!only || other || only.text !== name) return undefined;
			const numbers = number ? [written(number)] : [];
			found.push({ place: only.place, numbers, gap: found.length > 0 ? ', ' : '' });
		}
		return found;
	}

	/** Tries a reading that may come to nothing. What it passes over is given back, and not kept. */
	quietly<T>(read: () => T): [result: T | undefined, unchecked: string[]] {
		const kept = this.unchecked;
		const own = (this.unchecked = new Set());
		const result = unlessRefused(read);
		this.unchecked = kept;
		return [result, [...own]];
	}

	/** A list of paths, such as "S, S-A, S-A-C", as their last nodes. Any other list is kept. */
	lastOfPaths(found: Found[], isOrder: boolean): Mention[] {
		const paths: Found[][] = [];
		for (const it of found) {
			if (paths.length === 0 || /[,;\n\t|)\]]/.test(it.gap)) paths.push([]);
			paths.at(-1)!.push(it);
		}
		const keys = paths.map((path) => path.map(({ place }) => place).join());
		const known = new Set(keys);
		const growsOnAnother = (key: string): boolean => known.has(key.replace(/,\d+$/, ''));
		const isPaths =
			paths.length < found.length &&
			paths.every(([first]) => first.place === this.start) &&
			(isOrder ? keys.every(growsOnAnother) : paths.length > 1 || found[1].gap !== ' ');
		if (!isPaths) return found;
		if (isOrder) this.unchecked.add('the paths, but for their last nodes');
		return paths.map((path) => ({
			...path.at(-1)!,
			numbers: path.flatMap((it) => it.numbers),
			path: isOrder ? undefined : path.map(({ place }) => place)
		}));
	}

	/** The first of the texts that has only known names, in full or else shortened. */
	#read(exact: string[], shortened: string[], role: Role): Found[] {
		const { map } = this.world;
		if (map.kind !== 'graph') {
			return this.#attach(exact[0], splitIntoStates(this.world, exact[0], this.naming, role), role);
		}
		let [text, pieces]: [string, (Typed | Note)[]] = ['', []];
		for (const texts of [exact, shortened]) {
			for (text of new Set(texts)) {
				pieces = splitIntoNames(map, text, notesIn(text, this.naming), texts === shortened);
				const isKnown =
					pieces.some(isTyped) && pieces.filter(isTyped).every((it) => it.places.length > 0);
				if (isKnown) return this.#attach(text, pieces, role);
			}
		}
		return this.#attach(text, pieces, role);
	}

	/** A note goes with the name before it, unless numbers lead throughout, as in a heap's "(7, 'S')". */
	#attach(text: string, pieces: (Typed | Note)[], role: Role): Found[] {
		const leads = pieces.length > 0 && !isTyped(pieces[0]) && isTyped(pieces.at(-1)!);
		const found: Found[] = [];
		let waiting: Note[] = [];
		let end = 0;
		const give = (mention: Found, { numbers, line, isBackward, remark }: Note): void => {
			mention.numbers.push(...numbers);
			if (mention.numbers.length > MOST_NUMBERS) {
				throw new Refusal(
					`${role(found.length - 1)} has more than ${MOST_NUMBERS} numbers beside it.`
				);
			}
			mention.line ??= line;
			mention.isBackward ??= isBackward;
			if (remark) this.unchecked.add(`the remark ${quote(remark)}`);
		};
		for (const piece of pieces) {
			if (isTyped(piece)) {
				const gap = text.slice(end, piece.start);
				found.push({ place: this.#placeOf(piece, role(found.length)), numbers: [], gap });
				for (const note of waiting) give(found.at(-1)!, note);
				[waiting, end] = [[], piece.end];
			} else if (leads || found.length === 0) waiting.push(piece);
			else {
				give(found.at(-1)!, piece);
				end = piece.end;
			}
		}
		if (waiting.length > 0) this.unchecked.add(`${quote(text.trim())}, which names no node`);
		return found;
	}

	#placeOf({ text, places, isShortened }: Typed, role: string): number {
		if (places.length === 1) return places[0];
		if (!role && places.length === 0) throw UNKNOWN;
		const { map, label, find } = this.world;
		if (!isShortened)
			return map.kind === 'graph' ? namesOf(map).find(text, role) : find(text, role);
		const names = places.slice(0, 5).map((place) => quote(label(place)));
		if (places.length > 5) names.push(`${places.length - 5} more`);
		throw new Refusal(`${role}, ${quote(text)}, could be ${listed(names, 'or')}. Say which.`);
	}
}

/** A cell is two numbers and a board is nine digits, however they are spaced and bracketed. */
function splitIntoStates(world: World, text: string, naming: Naming, role: Role): (Typed | Note)[] {
	const { kind } = world.map;
	const notes = notesIn(text, naming);
	const isWhole = (parts: string[]): boolean => {
		if (kind === 'tour' || /[^\d_-]/.test(parts.at(-1)!)) return true;
		return kind === 'grid' ? parts.length === 2 : parts.join('').length >= 9;
	};
	const names: { parts: string[]; start: number; end: number }[] = [];
	const bare: Note[] = [];
	let next = 0;
	for (const { text: word, start, end } of wordsOf(text.replace(/["'‘’“”/]|\.(?=\s*$)/g, ' '))) {
		while (notes[next]?.end <= start) next++;
		if (notes[next]?.start <= start || !/[\p{L}\p{N}_]/u.test(word)) continue;
		const last = names.at(-1);
		if (last && !isWhole(last.parts)) [last.parts, last.end] = [[...last.parts, word], end];
		else if (/^\d+\.\d+$/.test(word)) bare.push({ start, end, numbers: [written(word)] });
		else names.push({ parts: [word], start, end });
	}
	const typed = names.map(({ parts, start, end }, at): Typed => {
		const name = parts.join(kind === 'grid' ? ',' : '');
		return { text: name, start, end, places: [world.find(name, role(at))] };
	});
	return [...typed, ...notes, ...bare].sort((a, b) => a.start - b.start);
}
