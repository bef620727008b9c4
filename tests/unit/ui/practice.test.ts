import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkAnswer } from '../../../src/lib/practice/check.ts';
import { checkCells } from '../../../src/lib/practice/check-cells.ts';
import { fragmentPairs, scenarioPairs, toFragment } from '../../../src/lib/session/scenario.ts';
import { packMap } from '../../../src/lib/storage/packing.ts';
import { comparisonFor } from '../../../src/lib/ui/practice/check/checked.ts';
import { TraceCheck } from '../../../src/lib/ui/practice/check/trace-check.svelte.ts';
import { Batch } from '../../../src/lib/ui/practice/exercises/batch.svelte.ts';
import { Practice } from '../../../src/lib/ui/practice/practice.svelte.ts';
import { quizOverlay } from '../../../src/lib/ui/practice/predict/overlay.ts';
import { chooseCourse } from '../../../src/lib/ui/setup/course.svelte.ts';
import { workbook } from '../formats/make-workbook.ts';
import { graph } from '../teach/graphs.ts';
import { ORDER, TEXTBOOK, opened, placeOf } from './sessions.ts';

vi.mock('../../../src/lib/workers/background.ts', () => import('./in-background.ts'));
afterEach(() => vi.useRealTimers());

const checker = {
	text: async (args) => checkAnswer(...args),
	cells: async (args) => checkCells(...args)
};
const GREEDY = 'Arad, Sibiu, Fagaras, Bucharest';

describe('Predict', () => {
	const pick = (session, name) => session.predict.pick(placeOf(session, name));

	test('keeps the playback from passing the question, until it is switched off', async () => {
		const session = await opened({ predict: 'node', step: 2 });
		const { playback } = session;
		playback.goTo(Infinity);
		expect(playback.step).toBe(2);
		pick(session, 'Rimnicu Vilcea');
		expect([playback.step, playback.last]).toEqual([3, 3]);
		await session.change({ predict: 'no' });
		expect([session.predict.quiz, playback.step, playback.last]).toEqual([undefined, 3, 6]);
	});

	test('takes the map until the quiz is over, and scores first tries', async () => {
		const session = await opened({ predict: 'node' });
		const overlay = () => quizOverlay(session.predict);
		overlay().onpick(placeOf(session, 'Zerind'));
		expect(overlay().hidesValues).toBe(true);
		expect([...overlay().marks.places.keys()]).toEqual([placeOf(session, 'Zerind')]);
		for (const name of ORDER.slice(1)) pick(session, name);
		expect(session.predict.quiz).toMatchObject({ isOver: true, asked: 5, score: 4 });
		expect(overlay()).toEqual({});
	});

	test('brings back a student who had stepped back, even after a wrong answer', async () => {
		const session = await opened({ predict: 'node', step: 2 });
		session.playback.goTo(0);
		pick(session, 'Fagaras');
		expect(session.playback.step).toBe(2);
	});

	test('asks for numbers before it shows their step', async () => {
		const session = await opened({ predict: 'numbers', step: 4 });
		pick(session, 'Pitesti');
		session.predict.answer({ g: '450', f: '450' });
		expect(session.playback.step).toBe(4);
		session.predict.answer({ g: '418', f: '418' });
		expect(session.playback.step).toBe(5);
	});

	test('keeps its score through a change of view, and starts afresh for another run', async () => {
		const session = await opened({ predict: 'node' });
		pick(session, 'Sibiu');
		await session.change({ tab: 'route' });
		expect(session.predict.quiz).toMatchObject({ known: 2, score: 1 });
		await session.change({ predict: 'numbers' });
		expect(session.predict.quiz).toMatchObject({ known: 2, score: 0, asksNumbers: true });
		await session.change({ predict: 'node', from: 'Oradea' });
		expect(session.predict.quiz).toMatchObject({ first: 0, run: session.run });
	});

	test('lets a link land beyond the question, on the same run', async () => {
		const session = await opened({ predict: 'node' });
		await session.open({ ...TEXTBOOK, predict: 'node', step: 4 });
		expect([session.predict.quiz.known, session.playback.step]).toEqual([4, 4]);
	});

	test('keeps to the stretch that a figure allows', async () => {
		const session = await opened({ predict: 'node' });
		session.confine({ first: 2, last: 3 });
		session.predict.giveUp();
		expect(session.predict).toMatchObject({ hasMore: false, quiz: { isOver: true, first: 2 } });
		expect(session.playback.step).toBe(3);
	});
});

describe('Check', () => {
	async function started(draft, check = checker) {
		const it = new TraceCheck(await opened(), check);
		it.start();
		it.draft = draft;
		return it;
	}

	/** A checker whose answers come only when the test lets them. */
	function held() {
		const waiting = [];
		const text = (args) => new Promise((done) => waiting.push(() => done(checker.text(args))));
		return { waiting, check: { text } };
	}

	test('shows the map as it stood before the first wrong step, and clears', async () => {
		const check = await started(GREEDY);
		await check.send();
		expect(check.result.check).toMatchObject({ correct: false, step: 3 });
		expect(check.session.playback.step).toBe(2);
		expect(check.overlay.marks.places.get(placeOf(check.session, 'Fagaras')).tone).toBe('bad');
		check.clear();
		expect([check.draft, check.result, check.session.playback.step]).toEqual(['', undefined, 0]);
	});

	test('writes the nodes that are picked on the map', async () => {
		const check = await started('');
		for (const name of ['Arad', 'Sibiu']) check.overlay.onpick(placeOf(check.session, name));
		expect(check.draft).toBe('Arad, Sibiu');
	});

	test('keeps a draft that it cannot read, and says why', async () => {
		const check = await started('Arad, Sibu');
		await check.send();
		expect(check).toMatchObject({ draft: 'Arad, Sibu', result: undefined });
		expect(check.fault).toContain('Sibiu');
	});

	test('checks again under other conventions, or with other leeway', async () => {
		const check = await started('Arad, Sibiu, Fagaras');
		await check.send();
		await check.apply({ algorithm: 'greedy' });
		await vi.waitFor(() => expect(check.result.check).toMatchObject({ correct: false, step: 4 }));
		await check.apply({ listGoal: 'no' });
		expect(check.result.check.correct).toBe(true);
		await check.allow({ listsGoal: true });
		expect(check.result.check.correct).toBe(false);
	});

	test('leaves the goal out when a course does, and lets the student say otherwise', async () => {
		const check = await started('');
		await check.session.change(chooseCourse('cs188', {}));
		expect(check.listsGoal).toBe(false);
		await check.allow({ listsGoal: true });
		await check.session.change({ from: 'Oradea' });
		expect(check.listsGoal).toBe(true);
		chooseCourse(undefined, {});
	});

	test('drops the result of an answer that a later one has overtaken', async () => {
		const { waiting, check: slow } = held();
		const check = await started(GREEDY, slow);
		const first = check.send();
		check.draft = ORDER.join();
		const second = check.send();
		for (const finish of waiting.toReversed()) finish();
		await Promise.all([first, second]);
		expect(check.result.check.correct).toBe(true);
	});

	test('offers to cancel a slow check, whose result then never shows', async () => {
		const { waiting, check: slow } = held();
		const check = await started(GREEDY, slow);
		vi.useFakeTimers();
		const sent = check.send();
		expect(check.isSlow).toBe(false);
		vi.runAllTimers();
		expect(check.isSlow).toBe(true);
		check.cancel();
		waiting[0]();
		await sent;
		expect([check.isSlow, check.result]).toEqual([false, undefined]);
	});
});

describe('Check, with a table', () => {
	const FINAL = [
		['Knoten', 'Abstand', 'Vorgänger'],
		['S', 0, '-'],
		['A', 3, 'S'],
		['G', 4, 'A']
	];

	async function linked(keys) {
		const data = await packMap(graph('S A 3, A G 1, S G 5'));
		const practice = new Practice(checker);
		await practice.open(fragmentPairs(`part=check&algorithm=dijkstra&data=${data}&${keys}`));
		return practice;
	}
	const boxes = (last) => [[['S', '1', '0', '0'], ['A', '2', '3', '3'], last]];

	test('marks what is filled in, and the link keeps it', async () => {
		const practice = await linked('table=boxes&cells=');
		const { check } = practice;
		check.table.cells = boxes(['G', '3', '4', '6, 4']);
		await check.send();
		const { tables, mark } = check.result.check;
		expect(tables[0].rows[2].map((it) => it.status === 'wrong')).toEqual([
			false,
			false,
			false,
			true
		]);
		expect(mark.earned).toBe(mark.outOf - 1);
		const again = new Practice(checker);
		await again.open(fragmentPairs(toFragment(practice.pairs)));
		expect(again.check.table.cells).toEqual(check.table.cells);
	});

	test('keeps each layout’s cells and the typed answer, and shows only its own result', async () => {
		const { check } = await linked('table=boxes&answer=S,A,G');
		await check.fill(true);
		expect(check.result).toBeUndefined();
		check.table.cells = boxes(['G', '3', '4', '5, 4']);
		await check.send();
		await check.useLayout('final');
		expect([check.table.isEmpty, check.result]).toEqual([true, undefined]);
		await check.useLayout('boxes');
		expect(check.result.check.correct).toBe(true);
		await check.fill(false);
		expect(check.result.check).toMatchObject({ correct: true, tables: [] });
		expect(check.session.scenario.table).toBeUndefined();
		await check.fill(true);
		expect(check.table).toMatchObject({ layout: 'boxes', isEmpty: false });
	});

	test('opens blank, and says so, if a link’s cells do not fit', async () => {
		const { check, session } = await linked('table=boxes&cells=S');
		expect([check.table.isEmpty, session.notice]).toEqual([
			true,
			expect.stringMatching(/do not fit/)
		]);
	});

	test('reads a workbook, and takes the user’s word for a column until the answer changes', async () => {
		const { check } = await linked('');
		const roles = () => check.result.check.tables[0].columns.map(({ role }) => role);
		await check.sendFile(new Blob([workbook({ Blatt: FINAL })]));
		expect(roles()).toEqual(['node', 'g', 'parent']);
		await check.setRole(0, 2, { role: 'ignored' });
		expect(roles()).toEqual(['node', 'g', 'ignored']);
		check.draft = check.draft.replace('Knoten', 'Ecke');
		await check.send();
		expect(roles()).toEqual(['node', 'g', 'parent']);
	});

	test('keeps the answer when a file cannot be read', async () => {
		const { check } = await linked('answer=S,A');
		await check.sendFile(new Blob([workbook({ Blatt: FINAL }).slice(0, 80)]));
		expect(check).toMatchObject({ draft: 'S,A', fault: expect.any(String) });
	});

	test('sets a named mistake beside the right search, where they part', async () => {
		const { check, session } = await linked('answer=S,G');
		const [mistake] = check.result.check.mistakes;
		expect(comparisonFor(session.scenario, mistake)).toMatchObject({
			scenario: { algorithm: 'dijkstra', step: 2 },
			variants: ['mistake=none', 'mistake=early-goal']
		});
	});

	test('takes any order of neighbours from a link, and writes it back', async () => {
		const practice = await linked('algorithm=dfs&neighbors=any&answer=S,G');
		expect(practice.check.result.check.correct).toBe(true);
		expect(toFragment(practice.pairs)).toContain('neighbors=any');
		await practice.check.allow({ anyNeighbors: false });
		expect(practice.check.result.check.correct).toBe(false);
	});
});

describe('the practice page', () => {
	const open = (practice, link) => practice.open(fragmentPairs(link));

	test('keeps both the link’s map and a click made while that is loading', async () => {
		const practice = new Practice(checker);
		await Promise.all([open(practice, 'map=tree'), practice.show('check')]);
		expect(practice.part).toBe('check');
		expect(practice.session.scenario).toMatchObject({ map: 'tree', predict: undefined });
		practice.check.draft = '0';
		await practice.check.send();
		expect(toFragment(practice.pairs)).toMatch(/^part=check&map=tree.*answer=0$/);
	});

	test('keeps a click made while a bad link falls back, and still says what was wrong', async () => {
		const practice = new Practice(checker);
		await Promise.all([open(practice, 'map=atlantis'), practice.show('check')]);
		expect(practice.part).toBe('check');
		expect(practice.session.notice).toContain('atlantis');
	});

	test('keeps what is typed while a link is opening, and writes no address meanwhile', async () => {
		const practice = new Practice(checker);
		await open(practice, 'part=check');
		const opening = open(practice, 'map=tree&answer=0');
		practice.check.draft = '0, 1';
		expect(practice.pairs).toBeUndefined();
		await opening;
		expect(practice.check).toMatchObject({ draft: '0, 1', answer: '0' });
	});

	test('shows the later of two links, and the last of many clicks', async () => {
		const practice = new Practice(checker);
		await Promise.all([open(practice, 'part=check&map=maze'), open(practice, 'map=tree&step=3')]);
		expect(practice.session.predict.quiz.known).toBe(3);
		await Promise.all(['check', 'exercises', 'predict'].map((it) => practice.show(it)));
		expect(practice.session.predict.quiz.first).toBe(0);
		expect(practice.session.scenario.map).toBe('tree');
	});

	test('opens a search only when one is wanted', async () => {
		const practice = new Practice(checker);
		await open(practice, 'part=exercises&count=1');
		expect(practice.session.run).toBeUndefined();
		await Promise.all([practice.show('predict'), practice.show('check')]);
		expect(practice.session.scenario).toMatchObject({ map: TEXTBOOK.map, predict: undefined });
	});
});

describe('a batch of exercises', () => {
	const address = (practice) => toFragment(practice.pairs);

	test('has traps when it is new, where the algorithm allows, and in a link only if that asks', async () => {
		const practice = new Practice(checker);
		await practice.open([]);
		await practice.show('exercises');
		expect(address(practice)).toBe('part=exercises&contains=mistakes');
		practice.batch.change({ algorithm: 'bfs' });
		expect(address(practice)).toBe('part=exercises&algorithm=bfs');
		practice.batch.change({ algorithm: 'dijkstra' });
		expect(practice.batch.exercises[0].key.mistakes).toHaveLength(5);
		await practice.open(fragmentPairs('part=exercises&seed=7'));
		practice.batch.change({ seed: 8 });
		expect(address(practice)).toBe('part=exercises&seed=8');
	});

	test('starts from her graph and her course, and its link brings them back', async () => {
		const data = await packMap(graph('S A 1, A G 1, S G 3'));
		const practice = new Practice(checker);
		const conventions = chooseCourse('clrs', { algorithm: 'dfs' });
		const link = scenarioPairs({ data, algorithm: 'dfs', ...conventions });
		await Promise.all([practice.open(link), practice.show('exercises')]);
		chooseCourse(undefined, {});
		const again = new Practice(checker);
		await again.open(practice.pairs);
		expect(again.batch.exercises).toMatchObject([
			{ table: 'times', options: { restart: 'yes' }, key: { order: ['S', 'A', 'G'] } }
		]);
		again.batch.useOwn(false);
		expect(address(again)).toBe('part=exercises&algorithm=dfs&restart=yes&table=times');
	});

	test('keeps her changes to the form while her search stays the same', async () => {
		const practice = new Practice(checker);
		await practice.open(fragmentPairs('map=tree&algorithm=bfs'));
		await practice.show('exercises');
		expect(practice.batch).toMatchObject({ usesOwn: false, options: { algorithm: 'bfs' } });
		practice.batch.change({ algorithm: 'greedy' });
		for (const part of ['check', 'exercises']) await practice.show(part);
		expect(practice.batch.options.algorithm).toBe('greedy');
	});

	test('holds only those of its latest options', () => {
		vi.useFakeTimers();
		const batch = new Batch();
		batch.open(fragmentPairs('seed=7&count=30'));
		batch.change({ seed: 40, count: 3 });
		vi.runAllTimers();
		expect(batch.exercises.map(({ seed }) => seed)).toEqual([40, 41, 42]);
		expect(batch.isDone).toBe(true);
	});

	test('stays as it was after a refused change, and falls back after a refused link', () => {
		const batch = new Batch();
		batch.open(fragmentPairs('count=1'));
		const { exercises } = batch;
		batch.change({ count: -1 });
		expect(batch.notice).toContain('count');
		expect(batch.exercises).toBe(exercises);
		batch.open(fragmentPairs('count=many'));
		batch.stop();
		expect(batch.options).toEqual({});
		expect(batch.notice).toMatch(/default exercises.*many/);
	});
});
