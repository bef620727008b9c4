// Jumps about in long searches in a real browser, on the built site. Run: npm run bench:browser

import type { Page } from '@playwright/test';
import { seededRandom } from '../src/lib/maps/random.ts';
import { withSite } from '../tests/browser/site.ts';

const FRAME_MS = 16;
const JUMPS = 120;
const SEARCHES = {
	'Dijkstra, all of an open 1024×1024 grid': 'map=field&size=1024&from=512,512&algorithm=dijkstra',
	'Dijkstra, all of 1024×1024 terrain, shaded by g':
		'map=terrain&size=1024&from=512,512&algorithm=dijkstra&shade=g',
	'A* on the tube': 'map=tube&from=Amersham&to=Upminster'
};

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

await withSite(async (open) => {
	for (const [title, fragment] of Object.entries(SEARCHES)) {
		const page = await open(`#${fragment}`);
		const steps = Number(await page.getByRole('slider', { name: 'Timeline' }).getAttribute('max'));

		const random = seededRandom(1);
		const times = [];
		for (let jump = 0; jump < JUMPS; jump++) times.push(await timeJump(page, random()));
		times.sort((a, b) => a - b);
		const figure = (share: number): string => {
			const time = times[Math.floor(share * (JUMPS - 1))];
			return `${time.toFixed(1)} ms (${(time / FRAME_MS).toFixed(2)} of a frame)`;
		};
		console.log(`${title}: ${steps.toLocaleString('en')} steps`);
		console.log(`  median ${figure(0.5)}, 95th percentile ${figure(0.95)}, worst ${figure(1)}`);
		await page.close();
	}
});
