import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Editor } from '../../../src/lib/editor/editor.svelte.ts';
import { changeNode } from '../../../src/lib/maps/editing.ts';
import { SheetInput } from '../../../src/lib/ui/editor/sheet-input.svelte.ts';
import { MapOpening } from '../../../src/lib/ui/opening/map-opening.svelte.ts';

describe('the sheet', () => {
	function sheet(...estimates) {
		const nodes = [...'ABC'].map((id, at) => ({ id, x: 100 * at, y: 0, h: estimates[at] }));
		const editor = new Editor({ pathstep: 1, nodes, edges: [] }, { keepEdited() {} });
		const focused = [];
		const input = new SheetInput(editor, (field = 'sheet') => {
			focused.push(`${field} ${editor.graph.nodes[editor.selection.index].id}`);
			input.isInH = field === 'h';
		});
		const tap = (spot) => (input.press(false, false), input.tap(spot));
		const drag = (from, spot) => {
			const gesture = input.drag(from);
			gesture.move(spot);
			gesture.end();
		};
		return { editor, input, focused, tap, drag };
	}
	const node = (index) => ({ point: [100 * index, 0], thing: { kind: 'node', index } });
	const EMPTY = { point: [50, 200] };

	test('no taps on nodes change the graph', () => {
		const taps = fc.array(fc.nat(2), { minLength: 2 });
		const property = fc.property(taps, (indices) => {
			const { editor, tap } = sheet();
			for (const index of indices) tap(node(index));
			expect(editor.history.canUndo).toBe(false);
			expect(editor.selection.index).toBe(indices.at(-1));
		});
		fc.assert(property, { seed: 19, numRuns: 30 });
	});

	test('a second tap renames, and a tap on empty space lets go before it adds a node', () => {
		const { editor, focused, tap } = sheet();
		for (const spot of [node(1), node(1), EMPTY]) tap(spot);
		expect([focused, editor.selection]).toEqual([['name B'], undefined]);
		tap(EMPTY);
		tap({ point: [150, 200] });
		expect(editor.graph.nodes).toHaveLength(5);
	});

	test('a drag makes an edge, but a click that slips off its node makes nothing', () => {
		const { editor, input, drag } = sheet();
		drag(0, { point: [20, 15] });
		expect(editor.history.canUndo).toBe(false);
		drag(0, node(1));
		drag(1, EMPTY);
		expect(editor.graph.edges.map(({ from, to }) => from + to)).toEqual(['AB', 'BD']);
		expect(input.band).toBeUndefined();
	});

	test('h values begin at the first that is missing, and go once round', () => {
		const { editor, input, focused } = sheet(4);
		input.startH();
		expect(input.hint).toContain('Enter');
		for (const h of [1, 2, 3]) {
			editor.change((it) => changeNode(it, editor.selection.index, { h }));
			input.nextH();
		}
		expect(focused).toEqual(['h B', 'h C', 'h A', 'sheet A']);
		expect(editor.graph.nodes.map(({ h }) => h)).toEqual([3, 1, 2]);
	});

	test('h can be typed as each node is made, with one tap for the next', () => {
		const { editor, input, tap } = sheet();
		input.startH();
		tap(EMPTY);
		expect(editor.graph.nodes).toHaveLength(4);
	});

	test('a tap while h is being typed goes to that node’s h, and a new round begins there', () => {
		const { input, focused, tap } = sheet();
		input.startH();
		tap(node(2));
		input.nextH();
		expect(focused).toEqual(['h A', 'h C', 'h A']);
	});
});

describe('opening a map', () => {
	afterEach(() => vi.useRealTimers());

	/** Each reading waits until the test answers it. */
	function held() {
		vi.useFakeTimers();
		const asked = [];
		const opening = new MapOpening(
			(source, options) => new Promise((answer) => asked.push({ source, options, answer }))
		);
		const finish = (at, outcome = { preview: { of: asked[at].source, notes: [] } }) => {
			asked[at].answer(outcome);
			return vi.advanceTimersByTimeAsync(0);
		};
		return { opening, asked, finish, wait: (ms = 0) => vi.advanceTimersByTimeAsync(ms) };
	}

	test('typing is read after a pause, and the old preview cannot be opened meanwhile', async () => {
		const { opening, asked, finish, wait } = held();
		opening.take('A B');
		await wait();
		await finish(0);
		opening.type('A B 1');
		opening.type('A B 12');
		expect([opening.preview.of, opening.isReady]).toEqual(['A B', false]);
		await wait(250);
		await finish(1);
		expect([asked.length, opening.preview.of, opening.isReady]).toEqual([2, 'A B 12', true]);
		opening.type(' ');
		expect([opening.outcome, opening.progress]).toEqual([undefined, undefined]);
	});

	test('a reading that was overtaken or cancelled never shows', async () => {
		const { opening, finish, wait } = held();
		opening.take('old');
		await wait();
		opening.take('new');
		await wait();
		await finish(0);
		expect(opening.outcome).toBeUndefined();
		await wait(400);
		expect(opening.isSlow).toBe(true);
		opening.cancel();
		await finish(1);
		expect([opening.outcome, opening.isSlow]).toEqual([{ fault: 'Reading was cancelled.' }, false]);
	});

	test('answers and the name hold for one source, and a bad answer keeps the last good reading', async () => {
		const { opening, asked, finish, wait } = held();
		opening.take('table');
		await wait();
		await finish(0);
		opening.name = 'Mine';
		opening.answer('cost', 'toll');
		await wait();
		await finish(1, { fault: 'No such column.' });
		expect(asked[1].options).toEqual({ cost: 'toll' });
		expect([opening.lastGood.of, opening.name]).toEqual(['table', 'Mine']);
		opening.take('other');
		expect([opening.options, opening.name, opening.lastGood]).toEqual([{}, undefined, undefined]);
	});

	test('Python that cannot be read is offered a run', async () => {
		const { opening, finish, wait } = held();
		opening.take('import math\nbuild()');
		await wait();
		await finish(0, { fault: 'No graph.' });
		expect(opening.needsRun).toBe(true);
		opening.showRun({ preview: { notes: [] } });
		expect([opening.needsRun, opening.wasRun, opening.isReady]).toEqual([false, true, true]);
	});
});
