import { Refusal, listed, quote } from '../../base/refusal.ts';
import { ALGORITHMS } from '../../search/algorithms.ts';
import type { Content } from '../../storage/document-store.ts';

export interface Example {
	name: string;
	title: string;
	source: string;
}

const FILES = import.meta.glob<string>('../../../../content/{listings,buggy}/*.py', {
	query: '?raw',
	import: 'default',
	eager: true
});

const sourceOf = (path: string): string | undefined => FILES[`../../../../content/${path}.py`];

/** The lessons' code, which is named after its algorithm. */
export const FROM_LESSONS: Example[] = Object.entries(ALGORITHMS).flatMap(([name, { title }]) => {
	const source = sourceOf(`listings/${name}`);
	return source ? { name, title, source } : [];
});

/** A title gives the symptom, and leaves the cause to be found. */
export const BUGGY: Example[] = Object.entries({
	'wrong-turn': 'A* that takes a wrong turn',
	'looks-right': 'Dijkstra that only looks right',
	puzzle: '8-puzzle solved the long way',
	crash: 'Uniform-cost search that crashes',
	endless: 'Depth-first search that never ends'
}).map(([name, title]) => ({ name, title, source: sourceOf(`buggy/${name}`)! }));

export const EXAMPLES = [...BUGGY, ...FROM_LESSONS];

/** The program that an edit of an example makes. */
export function copyOf({ title, source }: Example): Content {
	return { name: `${title} (copy)`, text: source };
}

export function exampleNamed(name: string): Example {
	const found = EXAMPLES.find((it) => it.name === name);
	if (found) return found;
	const names = listed(EXAMPLES.map((it) => it.name));
	throw new Refusal(`There is no example called ${quote(name)}. There are ${names}.`);
}
