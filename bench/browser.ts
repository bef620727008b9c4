// Jumps about in long searches in a real browser, on the built site. Run: npm run bench:browser

import type { Page } from '@playwright/test';
import { seededRandom } from '../src/lib/maps/random.ts';
import { withSite } from '../tests/browser/site.ts';
import { DATA, hasData } from './data.ts';
import { OTHER_BUILD } from './other-build.ts';

const FRAME_MS = 16;
/** The searches take turns, so that a busy spell of the machine falls on all alike. */
const [TURNS, JUMPS_A_TURN] = [12, 10];
const SEARCHES = {
	'Dijkstra, all of an open 1024×1024 grid': 'map=field&size=1024&from=512,512&algorithm=dijkstra',
	'Dijkstra, all of 1024×1024 terrain, shaded by g':
		'map=terrain&size=1024&from=512,512&algorithm=dijkstra&shade=g',
	'A* on the tube': 'map=tube&from=Amersham&to=Upminster'
};
const MONACO = ['edges', 'nodes'].map((part) => `${DATA}/roads/monaco-drive-${part}.csv`);
const ACROSS_MONACO = { From: '21912089', To: '1789813746' };

/** Main-thread time from moving the timeline to the end of that frame's style, layout and paint. */
function timeJump(page: Page, share: number): Promise<number> {
	return page.evaluate(async (share) => {
		const timeline = document.querySelector<HTMLInputElement>('[data-timeline]')!;
		await new Promise(requestAnimationFrame);
		const start = performance.now();
		timeline.valueAsNumber = Math.round(share * Number(timeline.max));
		timeline.dispatchEvent(new Event('input', { bubbles: true }));
		// We are inside a frame, so a task posted now runs once the frame has been drawn.
		await scheduler.postTask(performance.now.bind(performance), { priority: 'user-blocking' });
		return performance.now() - start;
	}, share);
}

async function openMonaco(page: Page): Promise<Page> {
	await page.getByRole('button', { name: 'Open a map' }).click();
	await page.locator('input[type=file]').setInputFiles(MONACO);
	await page.getByRole('dialog').getByRole('button', { name: 'Open', exact: true }).click();
	await page.locator('[data-picture] canvas').first().waitFor();
	for (const [name, id] of Object.entries(ACROSS_MONACO)) {
		await page.getByRole('combobox', { name, exact: true }).fill(id);
		await page.keyboard.press('Enter');
		await page.waitForURL(new RegExp(id));
	}
	return page;
}

type Open = (path: string) => Promise<Page>;

await withSite((open) =>
	OTHER_BUILD ? withSite((other) => measure(open, other), OTHER_BUILD) : measure(open)
);

async function measure(open: Open, openOther?: Open): Promise<void> {
	const pages = new Map<string, Page>();
	for (const [title, fragment] of Object.entries(SEARCHES)) {
		pages.set(title, await open(`#${fragment}`));
		if (openOther) pages.set(`${title}, other build`, await openOther(`#${fragment}`));
	}
	if (hasData) pages.set('A* across Monaco', await openMonaco(await open('#map=romania')));
	else console.log(`Monaco is left out: its files are not in ${DATA}.`);

	const trials = [...pages].map(([title, page]) => ({
		title,
		page,
		random: seededRandom(1),
		times: [] as number[]
	}));
	for (let turn = 0; turn < TURNS; turn++) {
		for (const { page, random, times } of trials)
			for (let jump = 0; jump < JUMPS_A_TURN; jump++) times.push(await timeJump(page, random()));
	}

	const timeAt = (times: number[], share: number): number =>
		times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))];
	for (const { title, page, times } of trials) {
		const steps = Number(await page.getByRole('slider', { name: 'Timeline' }).getAttribute('max'));
		const figure = (share: number): string => {
			const time = timeAt(times, share);
			const [frames, grids] = [FRAME_MS, timeAt(trials[0].times, share)].map((it) =>
				(time / it).toFixed(2)
			);
			return `${time.toFixed(1)} ms (${frames} of a frame, ${grids} of the open grid)`;
		};
		console.log(`${title}: ${steps.toLocaleString('en')} steps`);
		console.log(`  median ${figure(0.5)}\n  95th percentile ${figure(0.95)}\n  worst ${figure(1)}`);
	}
}
