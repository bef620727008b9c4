// Works out which prose belongs with which figure, so that no author has to say.
import { nodesIn, phrasesIn } from './tree.ts';
import type { Block, Figure, Phrase, Scene, Subject } from './tree.ts';

type Part = Block | Subject;

const isSubject = (part: Part): part is Subject =>
	['figure', 'exercise', 'listing'].includes(part.type);

/** Phrases that go back to an earlier figure get a scene of their own, which shows it again. */
export function scenesOf(parts: Part[], figures: Figure[]): Scene[] {
	const scenes: Scene[] = [];
	const passages = passagesOf(parts);
	let waiting: Block[] = [];
	for (const part of parts) {
		const phrases = phrasesIn([part]);
		const prose = isSubject(part) ? [] : [part];
		const subject = isSubject(part) ? part : figures.find((it) => it.name === phrases[0]?.figure);
		if (!subject) {
			waiting.push(...prose);
			continue;
		}
		const last = scenes.at(-1);
		if (last?.subject === subject) last.beside.push(...waiting, ...prose);
		else {
			last?.after.push(...waiting.splice(0, leadInAt(waiting, prose)));
			const showing = scenes.filter((it) => it.subject === subject).length + 1;
			const key = showing > 1 ? `${subject.key}--${showing}` : subject.key;
			scenes.push({ ...sceneOf(waiting), key, subject, isRepeat: showing > 1, beside: prose });
		}
		const { cues } = scenes.at(-1)!;
		for (const phrase of phrases) {
			phrase.cue = cues.length;
			cues.push({ line: phrase.line, step: phrase.step, passage: passages.get(phrase)! });
		}
		waiting = [];
	}
	scenes.at(-1)?.after.push(...waiting);
	return scenes.length > 0 ? scenes : [sceneOf(waiting)];
}

function sceneOf(before: Block[]): Scene {
	return { key: 'only prose', isRepeat: false, cues: [], before, beside: [], after: [] };
}

/** A scene begins at its heading, or else with the paragraph that introduces its subject. */
function leadInAt(blocks: Block[], prose: Block[]): number {
	const heading = blocks.findLastIndex(({ type }) => type === 'heading');
	const isIntroduced = prose.length === 0 && blocks.at(-1)?.type !== 'question';
	return heading >= 0 ? heading : blocks.length - Number(isIntroduced);
}

/**
 * By each phrase, what the reader reads while the figure stands at its step: from the phrase's
 * sentence up to the next sentence with a phrase, or the next heading or figure.
 */
function passagesOf(parts: Part[]): Map<Phrase, string> {
	const passages = new Map<Phrase, string>();
	/** The phrases that share the passage being read, and its text before this paragraph. */
	let [phrases, earlier] = [[] as Phrase[], ''];
	let [paragraph, hasPhrase] = ['', false];
	const close = (text: string): void => {
		for (const phrase of phrases) passages.set(phrase, text.trim());
		[phrases, earlier] = [[], ''];
	};
	const endParagraph = (): void => {
		[earlier, paragraph, hasPhrase] = [`${earlier}${paragraph}\n`, '', false];
	};
	for (const node of nodesIn(parts)) {
		if (node === '\n') endParagraph();
		else if (typeof node === 'string') paragraph += node.replaceAll('\n', ' ');
		else if (node.type === 'phrase') {
			const start = hasPhrase ? (/^.*[.?!] /s.exec(paragraph)?.[0].length ?? 0) : 0;
			if (!hasPhrase || start > 0) close(earlier + paragraph.slice(0, start));
			[paragraph, hasPhrase] = [paragraph.slice(start), true];
			phrases.push(node);
		} else if ('key' in node) {
			if (paragraph) endParagraph();
			if (isSubject(node) || ['heading', 'preformatted'].includes(node.type)) close(earlier);
		}
	}
	close(earlier + paragraph);
	return passages;
}
