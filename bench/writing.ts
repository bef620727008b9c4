// What a key costs on /write, in a lesson of ten figures against one. Run: npm run bench:writing

import type { Page } from '@playwright/test';
import { withSite } from '../tests/browser/site.ts';

const [TURNS, KEYS] = [3, 10];
const TRIPS = ['Arad', 'Oradea', 'Timisoara', 'Lugoj', 'Zerind'];

const section = (at: number): string => `## Part ${at}

A* takes the entry with the lowest _f_. It adds the cost so far to an estimate of the rest.

\`\`\`figure trip${at}
map: romania-textbook
from: ${TRIPS[at % TRIPS.length]}
to: Bucharest
caption: Trip ${at}.
\`\`\`

[The first step](#trip${at}:1) queues the neighbours, and [the last](#trip${at}:end) takes Bucharest. Typed here:`;

/** The time that the page's thread is busy, for a key and for the lesson to show it. */
async function typist(page: Page, figures: number): Promise<() => Promise<number>> {
	const sections = Array.from({ length: figures }, (_, at) => section(at));
	const editor = page.getByRole('textbox', { name: 'Lesson text' });
	await editor.fill(`---\ntitle: Typing\n---\n\n${sections.join('\n\n')}`);
	// As after an hour's writing, every figure has been seen.
	for (let at = 0; at < figures; at++) {
		await page.locator(`#trip${at}`).evaluate((it) => it.closest('section')!.scrollIntoView());
		await page.locator(`#trip${at} [data-picture] svg`).first().waitFor();
	}
	await editor.press('ControlOrMeta+End');
	const session = await page.context().newCDPSession(page);
	await session.send('Performance.enable', { timeDomain: 'threadTicks' });
	const busy = async (): Promise<number> => {
		const { metrics } = await session.send('Performance.getMetrics');
		return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
	};
	let typed = 'Typed here:';
	return async () => {
		const before = await busy();
		for (let key = 0; key < KEYS; key++) {
			await page.keyboard.press('x');
			typed += 'x';
			const isShown = (text: string): boolean =>
				[...document.querySelectorAll('.beside')].at(-1)!.textContent.includes(text);
			await page.waitForFunction(isShown, typed, { polling: 200 });
		}
		return ((await busy()) - before) / KEYS;
	};
}

await withSite(async (open) => {
	const typists = [await typist(await open('write/'), 1), await typist(await open('write/'), 10)];
	const times: number[][] = [[], []];
	for (let turn = 0; turn <= TURNS; turn++)
		for (const [at, type] of typists.entries()) times[at].push(await type());
	// The first turn warms up.
	const [one, ten] = times.map((all) => all.slice(1).sort((a, b) => a - b)[TURNS >> 1]);
	console.log(`A key, with one figure: ${one.toFixed(1)} ms`);
	console.log(`A key, with ten figures: ${ten.toFixed(1)} ms (${(ten / one).toFixed(2)} times)`);
});
