// Reads the fenced blocks of a lesson, and the files that they name.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import Prism from 'prismjs';
import 'prismjs/components/prism-python.js';
import 'prismjs/components/prism-typescript.js';

const LANGUAGES = ['py', 'ts'];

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
	const { caption, swaps } = Object.fromEntries(pairs);
	if (!caption) refuse(node, `The figure "${node.meta}" needs a caption.`);
	if (swaps !== undefined && !/^[1-9]\d*$/.test(swaps))
		refuse(node, `"swaps" is the number of a step, from 1, not "${swaps}".`);
	return {
		name: node.meta,
		caption,
		swaps: swaps && Number(swaps),
		pairs: pairs.filter(([key]) => key !== 'caption' && key !== 'swaps')
	};
}

/** Each line names an algorithm. Gives its files in content/listings, by language, as coloured HTML. */
export function readListing(node, lessonFile, refuse) {
	const names = node.value.split(/\s+/).filter(Boolean);
	if (names.length === 0) refuse(node, 'A listing needs the name of an algorithm, such as bfs.');
	const coloured = (name, language) => {
		const file = resolve(dirname(lessonFile), `../listings/${name}.${language}`);
		if (!existsSync(file)) refuse(node, `The listing needs content/listings/${name}.${language}.`);
		return Prism.highlight(readFileSync(file, 'utf8'), Prism.languages[language], language);
	};
	const filesOf = (name) => Object.fromEntries(LANGUAGES.map((it) => [it, coloured(name, it)]));
	return Object.fromEntries(names.map((name) => [name, filesOf(name)]));
}
