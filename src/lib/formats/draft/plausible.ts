import { Ambiguity } from '../ambiguity.ts';
import type { Context } from '../context.ts';
import type { Draft } from './draft.ts';

/** A name such as A, S', 17, v12 or 3,4, which is a node and could be nothing else. */
export function isSymbol(name: string): boolean {
	return /^(\p{L}_?\d{0,9}['’]?|\p{Lu}{2}|\d{1,20}|-?\d{1,9},-?\d{1,9})$/u.test(name);
}

/** Any two words make an edge, so text with no other sign of a graph must hang together like one. */
export function requireGraphLike(draft: Draft, shape: 'edges' | 'lists', context: Context): void {
	if (context.options.shape || draft.ids.every(isSymbol) || draft.hasPath) return;
	throw new Ambiguity(
		'This does not look like a graph: no edge leads on to another. It can still be read as one.',
		'shape',
		[shape]
	);
}
