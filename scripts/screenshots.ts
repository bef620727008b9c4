// Remakes the pictures in docs/images from the built site. Run: npm run screenshots
import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { withSite } from '../tests/browser/site.ts';

/** The text that a page of the manual tells its reader to type. */
const example = (name: string): string =>
	readFileSync(`docs/${name}.md`, 'utf8').split('```')[1].trim();

const press = (page: Page, name: string): Promise<void> =>
	page.getByRole('button', { name, exact: true }).click({ timeout: 120_000 });

async function shoot(page: Page, name: string): Promise<void> {
	await page.mouse.move(0, 0);
	await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
}

/** Puts a number on a part of the screen, `across` of the way from its left edge. */
async function mark(number: number, part: Locator, across = 0.57): Promise<void> {
	const { x, y, width, height } = (await part.boundingBox())!;
	const html = `<b style="position: fixed; left: ${x + width * across}px; top: ${y + height / 2}px;
		z-index: 9999; translate: -50% -50%; width: 32px; border-radius: 50%; background: #c22a1c;
		color: white; font-size: 20px; line-height: 32px; text-align: center">${number}</b>`;
	await part.page().evaluate((it) => document.body.insertAdjacentHTML('beforeend', it), html);
}

await withSite(async (open) => {
	await shoot(await open('#map=romania-textbook&step=1'), 'first-step');
	await shoot(await open('#map=romania-textbook&step=5'), 'debugger');
	await shoot(await open('#map=tube&from=Notting+Hill+Gate&to=London+Bridge&step=70'), 'tube');
	const race = 'map=romania-textbook&step=end&with=algorithm=dijkstra&with=algorithm=astar';
	await shoot(await open(`compare/#${race}`), 'compare');

	const screen = await open('#map=romania-textbook&step=2');
	await mark(1, screen.getByRole('group', { name: 'Search setup' }), 0.72);
	await mark(2, screen.locator('[data-picture]'), 0.63);
	await mark(3, screen.getByRole('table', { name: 'Open queue' }));
	await mark(4, screen.getByRole('list', { name: 'Closed set' }));
	await mark(5, screen.getByRole('button', { name: 'Details' }), 0.9);
	await mark(6, screen.getByRole('button', { name: 'Why?' }), 1.5);
	await mark(7, screen.getByRole('slider', { name: 'Timeline' }));
	await shoot(screen, 'screen');

	const student = await open('practice/#part=check&map=romania-textbook');
	await student.getByLabel('Your order of expansion').fill(example('first-search'));
	await press(student, 'Check');
	await student.getByRole('link', { name: 'in the debugger' }).waitFor();
	await shoot(student, 'check');

	const teacher = await open('');
	await teacher.getByRole('link', { name: 'My maps' }).click();
	await teacher.getByRole('link', { name: 'Draw a graph' }).click();
	await teacher.getByRole('textbox', { name: 'Edge list' }).fill(example('first-class'));
	await teacher.getByText('found in').waitFor();
	await press(teacher, 'Tidy');
	await shoot(teacher, 'editor');
	await press(teacher, 'Step through it');
	await press(teacher, 'Share');
	await teacher.getByRole('button', { name: 'PowerPoint' }).waitFor();
	await shoot(teacher, 'share');
	await press(teacher, 'Close');
	await press(teacher, 'Present');
	await teacher.getByRole('button', { name: 'Stop presenting' }).waitFor();
	await teacher.getByRole('slider', { name: 'Timeline' }).fill('3');
	await shoot(teacher, 'present');

	const sheets = await open('practice/');
	await sheets.goto(new URL('#part=exercises&count=30&contains=mistakes', sheets.url()).href);
	await press(sheets, 'Key');
	await sheets.getByRole('progressbar').waitFor({ state: 'hidden' });
	await shoot(sheets, 'exercises');

	const code = await open('code/#example=wrong-turn&map=romania-textbook');
	await press(code, 'Run');
	await code.getByRole('button', { name: 'Go to step' }).click({ timeout: 120_000 });
	await code.locator('[data-picture] svg').nth(1).waitFor();
	await shoot(code, 'code');
});
