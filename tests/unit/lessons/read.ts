import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { runOn } from '../../../src/lib/maps/run.ts';
import { mapFor } from '../../../src/lib/session/map-source.ts';
import { parseVariant } from '../../../src/lib/teach/compare/variant.ts';
import { heapFrames } from '../../../src/lib/teach/heap-frames.ts';
import { Moment } from '../../../src/lib/teach/moment.ts';
import { historyOf } from '../../../src/lib/teach/history.ts';
import { reportRun, reportStep } from '../../../src/lib/teach/report.ts';
import { readFigure } from '../../../src/lib/ui/figure/options.ts';
import { readLesson as readText } from '../../../src/lib/lesson/read.ts';
import { nodesIn, phrasesIn, textOf } from '../../../src/lib/lesson/tree.ts';

export const NAMES = readdirSync('content/lessons')
	.filter((file) => file.endsWith('.md'))
	.map((file) => file.slice(0, -'.md'.length));

/** A number as the lessons write it. */
export const n = (value) =>
	value.toLocaleString('en', { maximumFractionDigits: 1 }).replace('-', '−');

/** A lesson's words and captions, with a line for each paragraph or row. */
function wordsOf(parts) {
	const rowsOf = ({ rows }) => rows.map((row) => `\n${row.map(textOf).join(' | ')}`);
	const words = nodesIn(parts.flatMap((it) => (it.type === 'table' ? rowsOf(it) : it))).map(
		(node) => {
			if (typeof node === 'string') return node;
			return 'key' in node ? `\n${node.caption ?? ''}` : '';
		}
	);
	return words.join('');
}

export function outcomeOf(map, options) {
	const run = runOn(map, options);
	const stepAt = (step) => {
		if (step === 0) return { step };
		const report = reportStep(run, step);
		const queue = report.open.map(({ node }) => node);
		return { ...report, step, queue, entry: (node) => report.open[queue.indexOf(node)] };
	};
	const steps = run.trace.length;
	return { ...reportRun(run), ...historyOf(run).counters(), steps, stepAt, map, options, run };
}

/** A figure of a heap's swaps, whose steps are its frames. */
function swapsOf(run, step) {
	const frames = heapFrames(new Moment(run, step));
	const describe = (entry) => ({
		node: run.space.id(run.trace.node[entry]),
		f: run.order.f(entry)
	});
	const stepAt = (at) => ({
		slots: frames[at].slots.map(describe),
		movingAt: frames[at].slots.indexOf(frames[at].moving)
	});
	return { steps: frames.length - 1, stepAt };
}

async function openFigure({ name, pairs, swaps }) {
	const plan = readFigure(pairs);
	const map = await mapFor(plan.scenario);
	if (swaps) return { name, plan, runs: [swapsOf(runOn(map, plan.scenario), swaps)] };
	const variants = plan.with.length > 0 ? plan.with.map(parseVariant) : [{}];
	const runs = variants.map((variant) => outcomeOf(map, { ...plan.scenario, ...variant }));
	return { name, plan, runs };
}

/** A lesson's own text and figures, with a record of how much of it the tests have held. */
export async function readLesson(name) {
	const filename = `content/lessons/${name}.md`;
	const { lesson } = await readText(readFileSync(filename, 'utf8'));
	assert.deepEqual(lesson.faults, [], filename);
	const parts = lesson.scenes.flatMap(({ before, subject, isRepeat, beside, after }) => [
		...before,
		...(subject && !isRepeat ? [subject] : []),
		...beside,
		...after
	]);
	const ofType = (type) => nodesIn(parts).filter((it) => it.type === type);
	const text = wordsOf(parts);
	const figures = await Promise.all(lesson.figures.map(openFigure));
	const figure = (wanted) => figures.find((it) => it.name === wanted);
	const cues = lesson.scenes.flatMap((it) => it.cues);
	const phrases = phrasesIn(parts).map(({ figure: target, step, children }, index) => {
		const { runs, plan } = figure(target);
		const last = Math.min(plan.lastStep ?? Infinity, Math.max(...runs.map((it) => it.steps)));
		const at = step === 'end' ? last : Number(step);
		return {
			words: textOf(children),
			passage: cues[index].passage,
			runs,
			step: at,
			first: plan.firstStep,
			last
		};
	});
	const unheld = { text: text.split(''), phrases: new Set(phrases) };

	return {
		tree: lesson,
		text,
		figures,
		phrases,
		listed: ofType('listing').flatMap(({ names }) => names),
		urls: ofType('link').map(({ href }) => href),
		choices: ofType('question').flatMap(({ choices }) => choices),
		rightAnswers: ofType('question').map(({ choices }) =>
			textOf(choices.find((it) => it.isRight).answer)
		),
		runs: (name) => figure(name).runs,
		/** A figure's run, with any changes to its options. */
		run(name, changes) {
			const [run] = figure(name).runs;
			return changes ? outcomeOf(run.map, { ...run.options, ...changes }) : run;
		},
		/** How things stand once the phrase with these words is clicked, in one of the figure's runs. */
		click(words, pane = 0) {
			const phrase = phrases.find((it) => it.words === words);
			assert(phrase, `${filename} should have the phrase "${words}"`);
			unheld.phrases.delete(phrase);
			const run = phrase.runs[pane];
			return { ...run.stepAt(phrase.step), isLast: phrase.step === run.steps };
		},
		says(...passages) {
			for (const passage of passages) {
				const at = text.indexOf(passage);
				if (at < 0) assert.fail(`${filename} should say "${passage}"`);
				unheld.text.fill('·', at, at + passage.length);
			}
		},
		/** The numbers and phrases that no claim has covered. */
		unheld() {
			const rest = unheld.text.join('').replaceAll('8-puzzle', '');
			const numbers = rest.match(
				/.{0,30}(\d|\b(three|four|five|six|seven|eight|nine|ten)\b).{0,30}/gi
			);
			return [...(numbers ?? []), ...[...unheld.phrases].map(({ words }) => `[${words}]`)];
		}
	};
}
