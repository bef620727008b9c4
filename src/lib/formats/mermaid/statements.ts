// The grammar of a Mermaid flowchart's lines.
import { Refusal, quote } from '../../base/refusal.ts';
import type { Way } from '../draft/one-way.ts';
import { wayDrawn } from '../drawn.ts';

export interface Shape {
	id: string;
	caption?: string;
}

export interface Link {
	way: Way | 'invisible';
	label?: string;
}

/** `A & B --> C --> D` has three groups of nodes, with a link between each two. */
export interface Chain {
	groups: Shape[][];
	links: Link[];
}

const ID = /\s*([\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_'’]|\.(?!-)|-(?=[\p{L}\p{N}]))*)/uy;
const TEXT = String.raw`"[^"]*"|[^"]*?`;
/** The longest brackets first. */
const SHAPES = [
	['(((', ')))'],
	['((', '))'],
	['([', '])'],
	['[[', ']]'],
	['[(', ')]'],
	['{{', '}}'],
	['[', ']'],
	['(', ')'],
	['{', '}'],
	['>', ']']
].map((marks) => {
	const [open, close] = marks.map((mark) => mark.replace(/./g, '\\$&'));
	return new RegExp(String.raw` ?${open}\s?(${TEXT})\s?${close}`, 'y');
});
const SETTINGS = /@\{((?:"[^"]*"|[^"{}])*)\}/y;
const CLASS = /:::\w+(?:-\w+)*/y;
const AND = /\s*&/y;
const LINK_ID = /\s*\w+@(?=[-=<~ox])/y;
const LINK = /\s*([<ox]?)(?:-{2,}([>ox])|-{3,}|={2,}([>ox])|={3,}|-?\.+-([>ox]?))/y;
const LINK_AROUND_TEXT = new RegExp(
	String.raw`\s*([<ox]?)(?:--|==|-\.)\s?(${TEXT})\s?(?:-{2,}([>ox])|-{3,}|={2,}([>ox])|={3,}|\.+-([>ox]?))`,
	'y'
);
const INVISIBLE = /\s*~{3,}/y;
const LABEL = /\s*\|("[^"]*"|[^|]*)\|/y;
const END = /\s*(?:;|%%.*|$)/y;
const LONGEST = 20_000;

/** Reads the statements of one line, from left to right. */
export class LineReader {
	#text: string;
	#line: number;
	#at = 0;

	constructor(text: string, line: number) {
		this.#text = text;
		this.#line = line;
		if (text.length > LONGEST) throw this.fault('a shorter line');
	}

	get isDone(): boolean {
		return this.#at >= this.#text.length;
	}

	take(pattern: RegExp): RegExpExecArray | null {
		pattern.lastIndex = this.#at;
		const found = pattern.exec(this.#text);
		if (found) this.#at = pattern.lastIndex;
		return found;
	}

	takeEnd(): boolean {
		return this.take(END) !== null;
	}

	chain(): Chain {
		const chain: Chain = { groups: [this.#group()], links: [] };
		while (!this.takeEnd()) {
			chain.links.push(this.#link());
			chain.groups.push(this.#group());
		}
		return chain;
	}

	fault(wanted: string): Refusal {
		const rest = this.#text.slice(this.#at).trim();
		return new Refusal(
			`Line ${this.#line} of the Mermaid flowchart ${rest ? `has ${quote(rest)}` : 'ends'} where it needs ${wanted}.`
		);
	}

	#group(): Shape[] {
		const group = [this.#shape()];
		while (this.take(AND)) group.push(this.#shape());
		return group;
	}

	#shape(): Shape {
		const id = this.take(ID)?.[1];
		if (!id) throw this.fault('a node');
		let caption: string | undefined;
		for (const shape of SHAPES) caption ??= this.take(shape)?.[1];
		caption ??= /\blabel: *("[^"]*"|[^,]*)/.exec(this.take(SETTINGS)?.[1] ?? '')?.[1];
		this.take(CLASS);
		return { id, caption: caption && plainText(caption.replace(/^[/\\](.*)[/\\]$/, '$1')) };
	}

	#link(): Link {
		this.take(LINK_ID);
		if (this.take(INVISIBLE)) return (this.take(LABEL), { way: 'invisible' });
		const bare = this.take(LINK);
		const [, tail, ...rest] = bare ?? this.take(LINK_AROUND_TEXT) ?? [];
		if (tail === undefined) throw this.fault('a link such as --> or ---');
		const label = bare ? this.take(LABEL)?.[1] : rest.shift();
		return { way: wayDrawn(tail !== '', rest.some(Boolean)), label: label && plainText(label) };
	}
}

/** Without its quotes, its markup and its icons. */
function plainText(written: string): string {
	return written
		.trim()
		.replace(/^"`?(.*?)`?"$/, '$1')
		.replace(/<br ?\/?>|\\n/gi, ' ')
		.replace(/<\/?[a-z][^<>]*>|\*\*|\bfa\w?:fa-[\w-]+/gi, '')
		.replace(/&?#(\d{2,5});/g, (_, code) => String.fromCodePoint(Number(code)))
		.replace(/[#&](quot|amp|lt|gt|nbsp);/g, (_, name) => ENTITIES[name])
		.trim();
}

const ENTITIES: Record<string, string> = { quot: '"', amp: '&', lt: '<', gt: '>', nbsp: ' ' };
