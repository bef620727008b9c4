import type { Tokens } from 'marked';
import { quote } from '../base/refusal.ts';
import { hasContent, isChoices, readBlock, readQuestion } from './blocks.ts';
import { fenceOf, readExercise, readFigure, readListing, readMapBlock } from './fences.ts';
import { UNTITLED, readFrontMatter } from './front-matter.ts';
import { LIMITS, overLimit } from './limits.ts';
import { Reader, breaksIn } from './reader.ts';
import type { Located } from './reader.ts';
import { scenesOf } from './scenes.ts';
import type { Block, Fault, Lesson, MapBlock, Subject } from './tree.ts';

/**
 * Reads any text as a lesson, and never throws. What has a fault is left out or left as text, and
 * the rest is kept. Only a lesson that is over a limit has no scenes.
 */
export function parseLesson(source: string): Lesson {
	const text = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
	const excess = overLimit(text);
	if (excess) return refused(excess);
	try {
		return parse(text);
	} catch (error) {
		if (!(error instanceof RangeError)) throw error;
		return refused({ line: 1, message: 'This text is nested too deeply to be read.' });
	}
}

function refused(fault: Fault): Lesson {
	const nothing = { scenes: [], figures: [], exercises: [], maps: [], tasks: [] };
	return { title: UNTITLED, ...nothing, faults: [fault] };
}

function parse(text: string): Lesson {
	const reader = new Reader();
	const [frontMatter, length] = readFrontMatter(text, reader);
	reader.tries = frontMatter.tries;
	const firstLine = breaksIn(text.slice(0, length)) + 1;
	const tokens = reader.blockTokens(text.slice(length), firstLine).filter(hasContent);

	// A phrase may come before its figure, and a figure before its map.
	const { maps, subjects } = readFences(tokens, reader);
	const parts = tokens.flatMap((it, at): (Block | Subject)[] => {
		const [previous, next] = [tokens[at - 1], tokens[at + 1]];
		reader.driven = undefined;
		if (fenceOf(it.token)) return subjects.has(it) ? [subjects.get(it)!] : [];
		if (it.token.type === 'paragraph' && isChoices(next?.token))
			return readQuestion(it as Located<Tokens.Paragraph>, next as Located<Tokens.List>, reader);
		if (isChoices(it.token)) {
			if (previous?.token.type === 'paragraph') return [];
			reader.fault(it.line, 'Answers need a question in the paragraph above.');
		}
		return [readBlock(it, reader)];
	});

	const ofType = <Type extends string>(type: Type) =>
		parts.filter((it): it is Extract<typeof it, { type: Type }> => it.type === type);
	for (const kind of ['question', 'figure', 'exercise'] as const) {
		const most = LIMITS[`${kind}s`];
		const line = ofType(kind).at(most)?.line;
		const message = `A lesson can have at most ${most} ${kind}s. Split it in two.`;
		if (line) return refused({ line, message });
	}
	const figures = ofType('figure');
	const scenes = scenesOf(parts, figures);
	const extra = scenes.filter(({ subject }) => subject?.type === 'figure').at(LIMITS.showings);
	if (extra) {
		const message = `A lesson can show its figures at most ${LIMITS.showings} times. Keep the phrases of each figure together.`;
		return refused({ line: extra.cues[0]?.line ?? extra.subject!.line, message });
	}
	return {
		...frontMatter,
		scenes,
		figures,
		exercises: ofType('exercise'),
		maps,
		tasks: parts.flatMap((it) => ('task' in it ? it.task : [])),
		faults: reader.faults.sort((a, b) => a.line - b.line)
	};
}

function readFences(
	tokens: Located[],
	reader: Reader
): { maps: MapBlock[]; subjects: Map<Located, Subject> } {
	const taken = new Set<string>();
	const fences = tokens.flatMap((it) => {
		const fence = fenceOf(it.token);
		if (!fence) return [];
		const { kind, rest, isClosed } = fence;
		const [name] = rest.split(/\s/);
		if (!isClosed) reader.fault(it.line, `This ${kind} needs a last line of \`\`\` to end it.`);
		if (kind !== 'listing' && name && taken.has(`${kind} ${name}`))
			return reader.fault(it.line, `Two ${kind}s are named ${quote(name)}.`) ?? [];
		taken.add(`${kind} ${name}`);
		return { it, fence };
	});
	const maps = fences.flatMap(
		({ it, fence }) => (fence.kind === 'map' && readMapBlock(fence, it.line, reader)) || []
	);
	const subjects = new Map<Located, Subject>();
	for (const { it, fence } of fences) {
		if (fence.kind === 'map') continue;
		const read = { figure: readFigure, exercise: readExercise, listing: readListing }[fence.kind];
		const subject = read(fence, it.line, reader, maps);
		if (subject) subjects.set(it, subject);
		if (subject?.type === 'figure') reader.figures.add(subject.name);
	}
	return { maps, subjects };
}
