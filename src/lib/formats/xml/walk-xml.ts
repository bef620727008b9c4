import { SaxesParser } from 'saxes';
import { Refusal } from '../../base/refusal.ts';
import { MAX_DEPTH } from '../context.ts';
import type { Context } from '../context.ts';
import { lineAt } from '../decode.ts';

export interface XmlElement {
	/** With no namespace prefix. */
	name: string;
	attributes: Record<string, string | undefined>;
	/** The text directly inside it, trimmed. It is complete when the element closes. */
	text: string;
	/** The same with its spaces, in an element that has no others inside it. */
	rawText: string;
	line: number;
	parent?: XmlElement;
}

export interface XmlVisitor {
	open?: (element: XmlElement) => void;
	close?: (element: XmlElement) => void;
}

const CHUNK_SIZE = 1 << 18;

/** Streams through a document. The parser reads no DTD, so it fetches and expands nothing. */
export function walkXml(source: string, context: Context, { open, close }: XmlVisitor): void {
	const parser = new SaxesParser();
	// Pasted text often starts with a blank line, which XML forbids before its declaration.
	const text = source.trimStart();
	const skipped = lineAt(source, source.length - text.length) - 1;
	let current: XmlElement | undefined;
	let depth = 0;
	let isLeaf = false;
	const addText = (more: string): void => {
		if (current && (isLeaf || current.text !== '' || more.trim() !== '')) current.text += more;
	};

	parser.on('opentag', ({ name, attributes }) => {
		const line = parser.line + skipped;
		if (++depth > MAX_DEPTH) {
			throw new Refusal(
				`Line ${line}: elements nest more than ${MAX_DEPTH} deep, which is the limit.`
			);
		}
		if (current && isLeaf) current.text = current.text.trimStart();
		isLeaf = true;
		current = {
			name: name.slice(name.indexOf(':') + 1),
			attributes,
			text: '',
			rawText: '',
			line,
			parent: current
		};
		open?.(current);
	});
	parser.on('text', addText);
	parser.on('cdata', addText);
	parser.on('closetag', () => {
		if (!current) return;
		current.rawText = current.text;
		current.text = current.text.trim();
		isLeaf = false;
		close?.(current);
		current = current.parent;
		depth--;
	});
	parser.on('error', ({ message }) => {
		const cause = message
			.replace(/^\d+:\d+: /, '')
			.replace(/\.$/, '')
			.slice(0, 100);
		const more = /entity/.test(cause) ? ' Entities that a file defines are never expanded.' : '';
		throw new Refusal(`Line ${parser.line + skipped} is not well-formed XML: ${cause}.${more}`);
	});

	for (let at = 0; at < text.length; at += CHUNK_SIZE) {
		parser.write(text.slice(at, at + CHUNK_SIZE));
		context.progress((0.9 * at) / text.length);
	}
	parser.close();
}

export function required({ name, attributes, line }: XmlElement, attribute: string): string {
	const value = attributes[attribute]?.trim();
	if (value) return value;
	throw new Refusal(`Line ${line}: <${name}> has no "${attribute}".`);
}
