import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SessionAutosave } from '../../../src/lib/session/session-autosave.svelte.ts';
import { Session } from '../../../src/lib/session/session.svelte.ts';
import { loadSaved, maps } from '../../../src/lib/storage/map-store.ts';
import { GridDrawing, TOOLS } from '../../../src/lib/ui/map/grid-drawing.svelte.ts';
import { freshBrowser } from '../storage/browser.ts';

vi.mock('../../../src/lib/workers/background.ts', () => import('../ui/in-background.ts'));

const FIELD = { map: 'field', size: 7, from: '0,0', to: ['6,6'] };
const turn = () => new Promise((resume) => setImmediate(resume));

async function opened() {
	const session = new Session();
	await session.open(FIELD);
	return [session, new GridDrawing(session)];
}

test('a click makes a wall from the start, and only Move or an end of the trip opens a card', async () => {
	const [session, drawing] = await opened();
	expect(drawing.click(10)).toBe(true);
	await turn();
	expect(session.map.cells[10]).toBe(0);
	expect(drawing.click(0)).toBe(false);
	drawing.tool = TOOLS.at(-1);
	expect(drawing.click(11)).toBe(false);
	await turn();
	expect(session.map.cells[11]).toBe(1);
});

// Time passes apart from the database's turns, so that a write can be caught at any stage.
// The waits lie on either side of the pauses before packing (120 ms) and before saving (200 ms).
const EVENTS = fc.oneof(
	fc.tuple(fc.constantFrom('stroke'), fc.integer({ min: 8, max: 40 })),
	fc.tuple(fc.constantFrom('wait'), fc.constantFrom(1, 80, 121, 201)),
	fc.tuple(fc.constantFrom('turns'), fc.integer({ min: 1, max: 6 })),
	fc.tuple(fc.constantFrom('moveGoal', 'present'))
);

test('in any order of strokes, pauses and writes, a grid is saved once and whole', async () => {
	await freshBrowser();
	vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
	const property = fc.asyncProperty(fc.array(EVENTS, { maxLength: 14 }), async (events) => {
		const [session, drawing] = await opened();
		const savers = [new SessionAutosave()];
		let stop = savers[0].follow(session);
		const steps = {
			stroke: (cell) => void drawing.click(cell),
			wait: (ms) => void vi.advanceTimersByTime(ms),
			turns: async (count) => count && (await turn(), steps.turns(count - 1)),
			moveGoal: () => void session.change({ to: ['5,6'] }),
			// To present and come back makes the debugger anew, on the same session.
			present() {
				stop();
				savers.push(new SessionAutosave());
				stop = savers.at(-1).follow(session);
			}
		};
		for (const [name, amount] of [['stroke', 7], ['turns', 1], ...events])
			await steps[name](amount);
		await turn();
		vi.runAllTimers();
		await Promise.all(savers.map(({ autosave }) => autosave.settled));

		const { rows } = await maps.list();
		const stored = await Promise.all(rows.map(({ id }) => loadSaved(id)));
		for (const { id } of rows) await maps.remove(id);
		expect(stored.map(({ map }) => map.cells)).toEqual([session.map.cells]);
	});
	await fc.assert(property, { seed: 19, numRuns: 200 });
	vi.useRealTimers();
});
