import { FULL, button, expect, expectAccessible, test } from './harness.ts';

const tabs = (page) => page.getByRole('tablist', { name: 'Panels' });

test('a beginner is told the task, can ask why, and opens the details when ready', async ({
	page
}) => {
	await page.goto('/');
	await expect(page.getByRole('status')).toContainText('g is the cost so far');
	await expect(page.getByRole('columnheader')).toContainText([
		/Node/,
		/cost so far/,
		/estimate/,
		/total/
	]);
	await expect(page.getByRole('link', { name: 'Start with a lesson' })).toHaveAttribute(
		'href',
		/lessons\/a-star/
	);
	await expect(tabs(page)).toHaveCount(0);
	await expect(page.getByRole('button', { name: 'open the audit' })).toHaveCount(0);

	for (let step = 0; step < 2; step++) await button(page, 'Step forward').click();
	await button(page, 'Why?').press('Enter');
	await expect(page.getByRole('region', { name: 'Node: Sibiu' })).toContainText(
		'Behind it came Timisoara (f = 118 + 329 = 447).'
	);
	await page.keyboard.press('Escape');
	await expect(button(page, 'Why?')).toBeFocused();

	await button(page, 'Details').press('Enter');
	await expect(page.getByRole('list', { name: 'Pseudocode' })).toBeVisible();
	await expect(button(page, 'Details')).toBeFocused();
	await expect(page.getByRole('button', { name: 'open the audit' })).toHaveText('Consistent');
	await expectAccessible(page);
});

test(
	'a link to a tab or a breakpoint opens the details, and they close again',
	FULL,
	async ({ page }) => {
		for (const keys of ['tab=tree', 'break=expand+Sibiu', 'enlarge=beside', 'enlarge=instead']) {
			await page.goto(`/#${keys}`);
			await expect(tabs(page)).toBeVisible();
			await button(page, 'Details').click();
			await expect(tabs(page)).toHaveCount(0);
			await expect(page).toHaveURL(/to=Bucharest(&tab=none&break=expand\+Sibiu)?$/);
		}
		await page.keyboard.press('b');
		await expect(page.getByRole('textbox', { name: 'Condition' })).toBeFocused();
	}
);

test('each algorithm has its own figure, and only the lists that it keeps', async ({ page }) => {
	await page.goto('/#map=romania-textbook&algorithm=branch-and-bound&step=end');
	await expect(page.getByRole('definition')).toHaveText('418 km');
	await expect(page.getByRole('list', { name: 'Closed set' })).toHaveCount(0);
	await page.goto('/#map=romania-textbook&algorithm=bidirectional&step=2');
	const names = (name) => page.getByRole('table', { name }).getByRole('button');
	await expect(names('Open queue')).toHaveText(['Zerind', 'Timisoara', 'Sibiu']);
	await expect(names('Queue from the goal')).toHaveText([
		'Urziceni',
		'Giurgiu',
		'Pitesti',
		'Fagaras'
	]);
	await expectAccessible(page);
});

test('on a phone the map has over a third of the first screen', FULL, async ({ page }) => {
	await page.setViewportSize({ width: 390, height: 844 });
	await page.goto('/');
	expect((await page.locator('.surface').boundingBox()).height).toBeGreaterThan(844 / 3);
	await expect(page.getByRole('status')).toBeInViewport({ ratio: 1 });
});

/** Runs in the page: the words of the bar and the panels that are split, or cut at the side. */
function brokenWords() {
	const found = [];
	const ruler = document.createElement('canvas').getContext('2d');
	for (const field of document.querySelectorAll('.setup :is(select, input)')) {
		const { font, fontWeight, fontSize, fontFamily, paddingLeft, paddingRight } =
			getComputedStyle(field);
		ruler.font = font || `${fontWeight} ${fontSize} ${fontFamily}`;
		const text = field.selectedOptions?.[0].text ?? field.value;
		const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
		if (ruler.measureText(text).width > room + 1) found.push(text);
	}
	for (const part of document.querySelectorAll('.side, .transport, .pane > .head')) {
		const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
		while (walker.nextNode()) {
			const node = walker.currentNode;
			// A long path stops between two names, and a tree or a table is moved about in.
			if (node.parentElement.closest('.earlier, .echo, svg, .surface, .unseen-text')) continue;
			const edge = (node.parentElement.closest('.list') ?? part).getBoundingClientRect().right;
			for (const { 0: word, index } of node.data.matchAll(/[\p{L}\d]+/gu)) {
				const range = new Range();
				range.setStart(node, index);
				range.setEnd(node, index + word.length);
				const boxes = [...range.getClientRects()];
				if (boxes.some(({ top, right }) => top !== boxes[0].top || right > edge + 1))
					found.push(word);
			}
		}
	}
	return found;
}

const TUBE = 'map=tube&from=Tottenham+Court+Road&to=Rickmansworth';
for (const [name, links] of Object.entries({
	'the panels': ['code', 'route', 'breaks', 'audit', 'hood'].map(
		(tab) => `/#${TUBE}&step=60&tab=${tab}`
	),
	'the bar': [
		'',
		'map=8-puzzle&step=3',
		'map=tour&step=3',
		'map=terrain&algorithm=branch-and-bound&step=9'
	].map((keys) => `/#${keys}`),
	Present: [
		'map=tube&from=Brixton&to=Epping&step=60',
		`${TUBE}&weight=1.5&step=20`,
		`${TUBE}&algorithm=bidirectional&step=40`,
		'map=romania&algorithm=beam&step=3',
		'map=tour&step=5'
	].map((keys) => `/#${keys}&present=map,queue,closed,counters`),
	Compare: [`/compare#${TUBE}&step=30&with=mistake=none&with=mistake=overwrites`]
})) {
	test(`at 1024 × 768, no word is broken or cut in ${name}`, FULL, async ({ page }) => {
		await page.setViewportSize({ width: 1024, height: 768 });
		for (const link of links) {
			await page.goto('about:blank');
			await page.goto(link);
			await page.getByRole('slider', { name: 'Timeline' }).waitFor();
			await expect.poll(() => page.evaluate(brokenWords), { message: link }).toEqual([]);
		}
	});
}
