// Times a program's run and its verdict on /code, in a real browser. Run: npm run bench:code

import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { withSite } from '../tests/browser/site.ts';

const TURNS = 5;
/** Between the first paste and the first press of Run. */
const READING_MS = 5000;
const BUDGET_MS = { run: 1000, verdict: 5000 };
const PROGRAMS = {
	'A right A*': 'content/listings/astar.py',
	'A* with a wrong step': 'content/buggy/wrong-turn.py',
	'Dijkstra that fails only elsewhere': 'content/buggy/looks-right.py',
	'An 8-puzzle with a wrong step': 'content/buggy/puzzle.py'
};

/** From the press of Run to the frame that shows the queue, and to the one with the verdict. */
function timeRun(page: Page): Promise<typeof BUDGET_MS> {
	return page.evaluate(async () => {
		const times = [];
		const start = performance.now();
		document.querySelector<HTMLElement>('button[title^="Run ("]')!.click();
		for (const part of ['[aria-label="Open queue"] tbody tr', '[aria-label="Verdict"] h2']) {
			while (!document.querySelector(part)) await new Promise(requestAnimationFrame);
			times.push(performance.now() - start);
		}
		return { run: times[0], verdict: times[1] };
	});
}

await withSite(async (open) => {
	const page = await open('code/#map=romania-textbook&from=Arad&to=Bucharest');
	/** Pastes a text that Python has not seen, so that it can reuse nothing. */
	const paste = async (file: string, turn: number): Promise<void> => {
		const source = `# ${turn}\n${readFileSync(file, 'utf8')}`;
		await page.getByRole('textbox', { name: 'Your code' }).fill(source);
		// Text that replaces the whole program puts its run away, so the next one is timed afresh.
		await page.getByRole('table', { name: 'Open queue' }).waitFor({ state: 'detached' });
	};
	await paste(Object.values(PROGRAMS)[0], TURNS);
	await page.waitForTimeout(READING_MS);
	let first: number | undefined = (await timeRun(page)).verdict;

	for (const [title, file] of Object.entries(PROGRAMS)) {
		const turns = [];
		for (let turn = 0; turn < TURNS; turn++) {
			await paste(file, turn);
			turns.push(await timeRun(page));
		}
		console.log(`${title}:`);
		for (const part of ['run', 'verdict'] as const) {
			const times = turns.map((it) => it[part]).sort((a, b) => a - b);
			const figure = (time: number): string =>
				`${time.toFixed(0)} ms (${(time / BUDGET_MS[part]).toFixed(2)} of ${BUDGET_MS[part] / 1000} s)`;
			console.log(`  ${part}: median ${figure(times[TURNS >> 1])}, worst ${figure(times.at(-1)!)}`);
			if (part !== 'verdict' || first === undefined) continue;
			const ratio = (first / times[TURNS >> 1]).toFixed(2);
			const when = `the first verdict, ${READING_MS / 1000} s after the paste`;
			console.log(`  ${when}: ${first.toFixed(0)} ms (${ratio} of that median)`);
			first = undefined;
		}
	}
});
