// The prose of a lesson, with its predictions and questions.
import type { MarkedToken, Token, Tokens } from 'marked';
import { readInline } from './inline.ts';
import { located } from './reader.ts';
import type { Located, Reader } from './reader.ts';
import { fenceOf } from './fences.ts';
import { textOf } from './tree.ts';
import type { Block, Question } from './tree.ts';

const PREDICT = /^(\*\*|__)?Predict:\1\s*/;
const CHECKBOX = /^\[[ xX]\] +/;

export const isChoices = (token?: Token): token is Tokens.List =>
	token?.type === 'list' && token.items.some((item: Tokens.ListItem) => item.task);

export const hasContent = ({ token }: Located): boolean =>
	!['space', 'def', 'checkbox'].includes(token.type);

export function readBlock({ token: given, line }: Located, reader: Reader): Block {
	const token = given as MarkedToken;
	const placed = { line, key: reader.keyOf(token.raw.trim()) };
	const inline = (text: string, below = 0) => readInline(text, line + below, reader);
	switch (token.type) {
		case 'heading':
			if (token.depth === 1)
				reader.fault(line, 'The title comes from the front matter, so headings start at ##.');
			return {
				...placed,
				type: 'heading',
				depth: Math.max(2, token.depth),
				children: inline(token.text)
			};
		case 'list': {
			const items = located(token.items, line).map((it) => readAll(partsOf(it), reader));
			return { ...placed, type: 'list', start: token.ordered ? +token.start : undefined, items };
		}
		case 'blockquote': {
			const parts = partsOf({ token, line });
			const [first, ...rest] = parts;
			if (first?.token.type !== 'paragraph' || !PREDICT.test(first.token.text))
				return { ...placed, type: 'quote', blocks: readAll(parts, reader) };
			if (rest.length === 0)
				reader.fault(line, 'A prediction needs its answer, as a second paragraph.');
			const prompt = inline(first.token.text.replace(PREDICT, ''));
			return { ...placed, type: 'prediction', prompt, answer: readAll(rest, reader) };
		}
		case 'code': {
			const kind = fenceOf(token)?.kind;
			if (kind) reader.fault(line, `This ${kind} cannot be inside a list or a quotation.`);
			return { ...placed, type: 'preformatted', text: token.text };
		}
		case 'table': {
			const rows = [token.header, ...token.rows].map((row, at) =>
				row.map(({ text }) => inline(text, at && at + 1))
			);
			return { ...placed, type: 'table', align: token.align, rows };
		}
		case 'hr':
			return { ...placed, type: 'rule' };
		default:
			return { ...placed, type: 'paragraph', children: inline('text' in token ? token.text : '') };
	}
}

/** A paragraph, and the task list after it. With a fault, they are drawn as just that. */
export function readQuestion(
	prompt: Located<Tokens.Paragraph>,
	list: Located<Tokens.List>,
	reader: Reader
): Block[] {
	const items = located(list.token.items, list.line);
	if (items.filter(({ token }) => token.checked).length !== 1) {
		reader.fault(list.line, 'Mark exactly one answer as right, with [x].');
		return readAll([prompt, list], reader);
	}
	const asked = readInline(prompt.token.text, prompt.line, reader);
	const choices = items.map((item): Question['choices'][number] => {
		const [first, ...feedback] = partsOf(item);
		const text = first && 'text' in first.token ? first.token.text.replace(CHECKBOX, '') : '';
		return {
			answer: readInline(text, item.line, reader),
			feedback: readAll(feedback, reader),
			isRight: item.token.checked === true
		};
	});
	const gist = [textOf(asked), ...choices.map((it) => `${textOf(it.answer)}${it.isRight}`)];
	const task = { id: reader.taskIdOf(gist.join('\n')), marks: 1, tries: reader.tries };
	const key = reader.keyOf(prompt.token.raw + list.token.raw.trim());
	return [{ type: 'question', line: prompt.line, key, task, prompt: asked, choices }];
}

function partsOf({ token, line }: Located<{ tokens: Token[] }>): Located[] {
	return located(token.tokens, line).filter(hasContent);
}

function readAll(parts: Located[], reader: Reader): Block[] {
	return parts.map((part) => readBlock(part, reader));
}
