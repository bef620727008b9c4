// Lessons and blocks that are written for the author, so that she need not know the syntax.
import { printEdgeList } from '../formats/print-edge-list.ts';
import { printMapFile, toMapFile } from '../maps/map-file.ts';
import type { GraphMap, GridMap } from '../maps/model.ts';
import type { Run } from '../maps/run.ts';
import { Moment } from '../teach/moment.ts';
import { sentenceFor } from '../teach/sentences.ts';
import type { Pairs } from './tree.ts';

/** A long search gets phrases for this many steps, and one for its end. */
const MOST_PHRASES = 30;

export function fenced(heading: string, lines: string | Pairs): string {
	const text = Array.isArray(lines) ? lines.map((it) => it.join(': ')).join('\n') : lines.trimEnd();
	return `\`\`\`${heading}\n${text}\n\`\`\``;
}

export const FIRST_LESSON = `---
title: My lesson
---

Write here, and the lesson follows as you type.

${fenced('figure roads', 'map: romania-textbook\nalgorithm: astar\npanels: map queue\ncaption: A* from Arad to Bucharest.')}

A click on [this phrase](#roads:1) moves the figure to step 1.
`;

export interface Search {
	title: string;
	/** The figure's keys, but for its map. */
	pairs: Pairs;
	/** A built-in map's name, or the author's own map. */
	map: string | GraphMap | GridMap;
	/** The runs of a comparison have titles. */
	runs: { run: Run; title?: string }[];
}

/** A lesson with one figure, and a phrase for each step. */
export function lessonAbout({ title, pairs, map, runs }: Search): string {
	const length = Math.max(...runs.map(({ run }) => run.length));
	const steps = Array.from({ length: Math.min(length, MOST_PHRASES) }, (_, at) => at + 1);
	if (length > MOST_PHRASES) steps.push(length);
	const phrases = steps.map((step) => {
		const told = runs
			.filter(({ run }) => step <= run.length)
			.map(({ run, title }) => `${title ? `${title}: ` : ''}${sentenceFor(new Moment(run, step))}`);
		return `[Step ${step}](#search:${step}). ${asText(told.join(' '))}`;
	});
	const name = typeof map === 'string' ? map : 'my-map';
	const caption = oneLine(title);
	const parts = [
		`---\ntitle: ${caption}\n---`,
		fenced('figure search', [['map', name], ...pairs, ['caption', `${caption}.`]]),
		...phrases,
		...(typeof map === 'string' ? [] : [fenced(`map ${name}`, printMap(map))])
	];
	return `${parts.join('\n\n')}\n`;
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** A node's name must not be read as Markdown. */
function asText(sentence: string): string {
	return oneLine(sentence).replace(/[\\`_[\]~&|]|(?<!A)\*|\*(?=\w)|<(?=\S)|:(?=\/\/)/g, '\\$&');
}

/** An edge list is the easiest to change, if it can hold the whole map. */
function printMap(map: GraphMap | GridMap): string {
	if (map.kind === 'graph') {
		const { x, lat, label, zone } = map.nodes;
		const more = [x, lat, label, zone, map.unit, map.credit, map.schematic, map.lines[0]];
		if (more.every((it) => it === undefined)) return printEdgeList(map);
	}
	return printMapFile(toMapFile(map));
}
