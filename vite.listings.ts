import { readFileSync } from 'node:fs';
import Prism from 'prismjs';
import 'prismjs/components/prism-python.js';
import 'prismjs/components/prism-typescript.js';
import type { Plugin } from 'vite';

const COLOURED = /^(keyword|boolean|string|number|function|comment|triple-quoted-string)$/;

type Piece = [text: string, kind?: string];

function piecesOf(stream: Prism.TokenStream, kind?: string): Piece[] {
	if (typeof stream === 'string') return [kind ? [stream, kind] : [stream]];
	if (Array.isArray(stream)) return stream.flatMap((it) => piecesOf(it, kind));
	return piecesOf(stream.content, COLOURED.test(stream.type) ? stream.type : kind);
}

/** `FILE?coloured` is a program cut into pieces to colour, so that no page needs a highlighter. */
export const listings: Plugin = {
	name: 'listings',
	enforce: 'pre',
	load(id) {
		const [, file, language] = /^(.*\.(py|ts))\?coloured$/.exec(id) ?? [];
		if (!file) return;
		const tokens = Prism.tokenize(readFileSync(file, 'utf8'), Prism.languages[language]);
		const pieces: Piece[] = [];
		for (const piece of piecesOf(tokens)) {
			const last = pieces.at(-1);
			if (last && last[1] === piece[1]) last[0] += piece[0];
			else pieces.push(piece);
		}
		return { code: `export default ${JSON.stringify(pieces)};`, moduleType: 'js' };
	}
};
