import { deflateRawSync } from 'node:zlib';
import { FULL, button, expect, expectAccessible, test } from './harness.ts';
import { labelsOn } from './labels.ts';

const PHONE = { width: 390, height: 844 };
const packed = (map) => deflateRawSync(JSON.stringify(map)).toString('base64url');

for (const [trip, steps] of [
	['map=romania-textbook', 5],
	['map=tube&from=Brixton&to=Heathrow+Terminal+5&step=104', 4],
	['map=terrain&step=58', 3]
]) {
	test(
		`on a phone, what is taken and queued has its name and number: ${trip}`,
		FULL,
		async ({ page }) => {
			await page.setViewportSize(PHONE);
			await page.goto(`/#${trip}`);
			await expect(page.locator('[data-place]').first()).toBeAttached();
			for (let step = 0; step < steps; step++) {
				await button(page, 'Step forward').click();
				const sentence = (await page.getByRole('status').textContent()).replace(/ \(.*?\)/g, '');
				const [, taken, f] = /Took (.*?): its f = .*? [=≈] ([\d.]*\d)/.exec(sentence);
				const queued =
					/Queued (?!\d+ neigh)(.*?)\.( |$)/.exec(sentence)?.[1].split(/, | and /) ?? [];
				const { places } = await labelsOn(page);
				expect(places[taken]).toContain(taken);
				// The map may have fewer decimals than the sentence.
				const [shown, decimals = ''] = /\d+(?:\.(\d+))?$/.exec(
					places[taken].replace(taken, '').trim()
				);
				expect(Math.abs(shown - f)).toBeLessThan(0.51 * 10 ** -decimals.length);
				for (const name of queued) {
					expect(places[name]).toContain(name);
					expect(places[name].replace(name, '')).toMatch(/\d/);
				}
			}
		}
	);
}

test('a figure labels the places, edges and lines that it is given', FULL, async ({ page }) => {
	await page.setViewportSize(PHONE);
	const trip = '/embed/#map=tube&from=Brixton&to=Oval&step=end';
	await page.goto(`${trip}&label=Epping&label=Bank--Moorgate&label=Victoria+line`);
	await expect(page.locator('[data-line]')).toBeVisible();
	const { places, edges, lines } = await labelsOn(page);
	expect(places.Epping).toMatch(/Epping h \d/);
	expect(edges['Moorgate--Bank']).toMatch(/^\d/);
	expect(lines).toEqual({ Victoria: 'Victoria line' });

	await page.goto(`${trip}&label=Eping`);
	await expect(page.getByRole('alert')).toContainText('Did you mean "Epping"');
});

test('the tube is fitted to its search, until the user zooms out', FULL, async ({ page }) => {
	await page.goto('/#map=tube&from=Brixton&to=Waterloo&step=2');
	await expect(page.locator('[data-place="Waterloo"]').first()).toBeVisible();
	expect((await labelsOn(page)).places).not.toHaveProperty('Epping');
	for (let click = 0; click < 3; click++) await button(page, 'Zoom out').click();
	await expect.poll(async () => (await labelsOn(page)).places).toHaveProperty('Epping');
});

test('nodes that are named by numbers wear their names, and f says what it is', async ({
	page
}) => {
	await page.goto('/#map=tree&algorithm=astar&step=3');
	await expect(page.locator('.marker.current text')).toHaveText('2');
	expect((await labelsOn(page)).places).toMatchObject({ 2: '2 f 1', 4: '4 f 2', 6: '6' });
});

test(
	'a found node’s card opens beside it, takes the focus and gives it back',
	FULL,
	async ({ page }) => {
		await page.goto('/#map=tube&from=Brixton&to=Heathrow+Terminal+5&step=end');
		await button(page, 'Find a node').press('Enter');
		await page.getByRole('combobox', { name: 'Node to find' }).fill('park green');
		await page.keyboard.press('Enter');
		const card = page.getByRole('region', { name: 'Node: Green Park' });
		await expect(card).toBeFocused();
		await expect(card.getByRole('list', { name: 'State' }).getByRole('listitem')).toHaveText([
			/Victoria\s+Closed/,
			/Piccadilly|Jubilee/,
			/Piccadilly|Jubilee/
		]);
		const gap = async () => {
			const [box, node] = [await card.boundingBox(), await page.locator('.halo.lit').boundingBox()];
			return Math.max(box.x - node.x - node.width, node.x - box.x - box.width);
		};
		// Between 0 and 40 pixels.
		await expect.poll(async () => Math.abs((await gap()) - 20)).toBeLessThan(20);
		await expectAccessible(page);
		await page.keyboard.press('Escape');
		await expect(card).toHaveCount(0);
		await expect(button(page, 'Find a node')).toBeFocused();
	}
);

test('a route of Hebrew names reads from the start to the goal', FULL, async ({ page }) => {
	const [start, goal] = ['חיפה', 'עכו'];
	const nodes = [{ id: start }, { id: goal }];
	const map = { pathstep: 1, nodes, edges: [{ from: start, to: goal }], start, goals: [goal] };
	await page.goto(`/#data=${packed(map)}&step=end&tab=route`);
	const leg = page.getByRole('table', { name: 'Route' }).getByRole('cell').first();
	const leftEdgesOf = (cell, names) =>
		names.map((name) => {
			const text = [...cell.childNodes].find((it) => it.textContent.includes(name));
			const range = new Range();
			range.setStart(text, text.data.indexOf(name));
			range.setEnd(text, text.data.indexOf(name) + name.length);
			return range.getBoundingClientRect().x;
		});
	const [from, to] = await leg.evaluate(leftEdgesOf, [start, goal]);
	expect(from).toBeLessThan(to);
});

test('on the tube, what is closed is one region, and every number has its name', async ({
	page
}) => {
	await page.goto('/#map=tube&from=Brixton&to=Epping&step=60');
	await expect(page.locator('.explored')).toBeVisible();
	const { places } = await labelsOn(page);
	expect(
		Object.values(places)
			.filter((it) => /\d\.\d/.test(it))
			.sort()
	).toEqual(['Gloucester Road 42.6', 'South Kensington 41.3', 'Tottenham Court Road 41.3']);
});

for (const map of ['romania-textbook', 'maze']) {
	test(`a printed page holds the whole of ${map}`, FULL, async ({ page }) => {
		await page.goto(`/#map=${map}&step=3`);
		await expect(page.locator('.marker.current').last()).toBeVisible();
		expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);

		const picture = page.locator('[data-picture] > svg').first();
		const { width } = await picture.boundingBox();
		await page.emulateMedia({ media: 'print' });
		await page.setViewportSize({ width: 760, height: 1000 });
		const [drawn, room] = [await picture.boundingBox(), await page.locator('.stage').boundingBox()];
		expect(room.width).toBeLessThan(width);
		expect(drawn.x).toBeGreaterThan(room.x - 1);
		expect(drawn.x + drawn.width).toBeLessThan(room.x + room.width + 1);
	});
}
