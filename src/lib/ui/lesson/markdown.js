// Turns a lesson's plain Markdown into the components beside this file, while the site is built.
// It is JavaScript because Node loads it from svelte.config.js as it stands.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';

const IMPORTS = ['Guess', 'LessonFigure', 'Phrase', 'Question']
	.map((name) => `import ${name} from '$lib/ui/lesson/${name}.svelte';`)
	.join('\n');
const FRONT_MATTER = { title: 'string', order: 'number', summary: 'string' };
const PREDICT = /^Predict:\s*/;
export const PHRASE = /^#([\w-]+):(\d+|end)$/;

/** A remark plugin, for mdsvex. */
export function lessonMarkdown() {
	keepProseAsText(this.Parser.prototype);
	return (tree, file) => {
		const refuse = (node, cause) => {
			throw new Error(`${file.filename}, line ${node.position.start.line}: ${cause}`);
		};
		if (!file.data.fm)
			refuse(tree, 'The front matter is missing or unreadable. A value with a colon needs quotes.');
		for (const [key, type] of Object.entries(FRONT_MATTER)) {
			if (typeof file.data.fm[key] !== type)
				refuse(tree, `The front matter needs "${key}", as a ${type}.`);
		}
		const figures = new Map();
		for (const node of tree.children.filter(isFigure)) {
			const figure = readFigureBlock(node, file.filename, refuse);
			if (figures.has(figure.name)) refuse(node, `Two figures are named "${figure.name}".`);
			figures.set(figure.name, figure);
		}
		rewriteProse(tree, figures, refuse);
		const blocks = tree.children.flatMap((node, at, all) => {
			if (isFigure(node))
				return html(`<LessonFigure {...${JSON.stringify(figures.get(node.meta))}} />`);
			if (isChoices(node)) return question(all[at - 1], node, refuse);
			if (isChoices(all[at + 1])) return [];
			return isGuess(node) ? guess(node, refuse) : node;
		});
		tree.children = [html(`<script>\n${IMPORTS}\n</script>`), ...blocks];
	};
}

/** Left alone, the star of A* would start italics, and Svelte would read `{`, `}` and `<` as code. */
function keepProseAsText(parser) {
	const SPECIAL = /A\*|[{}<]/;
	function literal(eat, text) {
		if (text.startsWith('A*')) return eat('A*')({ type: 'text', value: 'A*' });
		if ('{}<'.includes(text[0])) return eat(text[0])(html(`&#${text.charCodeAt(0)};`));
	}
	literal.locator = (text, from) => {
		const at = text.slice(from).search(SPECIAL);
		return at < 0 ? -1 : from + at;
	};
	parser.inlineTokenizers.literal = literal;
	parser.inlineMethods.unshift('literal');
}

const html = (value) => ({ type: 'html', value });
const snippet = (name, nodes) => [html(`{#snippet ${name}()}`), ...nodes, html('{/snippet}')];
const asSpan = (paragraph) => ({ ...paragraph, data: { hName: 'span' } });

export const isFigure = (node) => node.type === 'code' && node.lang === 'figure';
const isChoices = (node) =>
	node?.type === 'list' && node.children.some((item) => typeof item.checked === 'boolean');
const isGuess = (node) =>
	node.type === 'blockquote' && PREDICT.test(node.children[0]?.children?.[0]?.value ?? '');

/** Lines of `key: value`. A map in a file is packed as in a link, so the figure's own link has it too. */
export function readFigureBlock(node, lessonFile, refuse) {
	if (!/^[\w-]+$/.test(node.meta ?? ''))
		refuse(node, 'A figure needs a name of one word, as in ```figure roads.');
	const lines = node.value.split('\n').filter((line) => line.trim() !== '');
	const pairs = lines.map((line) => {
		const [, key, value] =
			/^\s*([\w-]+):\s*(.*?)\s*$/.exec(line) ??
			refuse(node, `A figure's lines are "key: value", not "${line}".`);
		if (key !== 'src') return [key, value];
		try {
			const map = JSON.parse(readFileSync(resolve(dirname(lessonFile), value), 'utf8'));
			return ['data', deflateRawSync(JSON.stringify(map)).toString('base64url')];
		} catch (error) {
			return refuse(node, `The map "${value}" cannot be read. ${error.message}`);
		}
	});
	const caption = pairs.find(([key]) => key === 'caption')?.[1];
	if (!caption) refuse(node, `The figure "${node.meta}" needs a caption.`);
	return { name: node.meta, caption, pairs: pairs.filter(([key]) => key !== 'caption') };
}

function rewriteProse(parent, figures, refuse) {
	parent.children = parent.children.flatMap((node) => {
		if (node.children) rewriteProse(node, figures, refuse);
		if (node.type === 'heading' && node.depth === 1)
			refuse(node, 'The title comes from the front matter, so headings start at ##.');
		const letter = node.type === 'emphasis' && node.children.length === 1 && node.children[0].value;
		if (['g', 'h', 'f'].includes(letter)) return html(`<span class="${letter}">${letter}</span>`);
		// A sum stays on one line.
		if (node.type === 'text') node.value = node.value.replace(/ ([+=]) /g, '\u00a0$1\u00a0');
		if (node.type !== 'link') return node;

		// A lesson is two folders down, and the site may itself be in a folder.
		if (/^\/(?!\/)/.test(node.url)) return { ...node, url: `../..${node.url}` };
		if (!node.url.startsWith('#')) return node;
		const [, figure, step] =
			PHRASE.exec(node.url) ?? refuse(node, `A phrase links to #FIGURE:STEP, not ${node.url}.`);
		if (!figures.has(figure)) refuse(node, `No figure is named "${figure}".`);
		const opening = `<Phrase figure="${figure}" step={${step === 'end' ? Infinity : Number(step)}}>`;
		return [html(opening), ...node.children, html('</Phrase>')];
	});
}

function guess(quote, refuse) {
	const [prompt, ...answer] = quote.children;
	if (answer.length === 0) refuse(quote, 'A prediction needs its answer, as a second paragraph.');
	prompt.children[0].value = prompt.children[0].value.replace(PREDICT, '');
	return [html('<Guess>'), ...snippet('prompt', [prompt]), ...answer, html('</Guess>')];
}

function question(prompt, list, refuse) {
	if (prompt?.type !== 'paragraph') refuse(list, 'Answers need a question in the paragraph above.');
	if (list.children.filter((item) => item.checked).length !== 1)
		refuse(list, 'Mark exactly one answer as right, with [x].');
	const snippets = list.children.flatMap((item, at) => {
		const [answer, ...feedback] = item.children;
		if (feedback.length === 0) refuse(item, 'An answer needs feedback, as a second paragraph.');
		return [...snippet(`answer${at}`, [asSpan(answer)]), ...snippet(`feedback${at}`, feedback)];
	});
	const choices = list.children.map(
		(item, at) => `{ answer: answer${at}, feedback: feedback${at}, isRight: ${!!item.checked} }`
	);
	// The block gives each question's snippets a scope of their own.
	return [
		html('{#if true}'),
		...snippets,
		html(`<Question choices={[${choices}]}>`),
		asSpan(prompt),
		html('</Question>{/if}')
	];
}
