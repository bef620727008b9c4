import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import JSZip from 'jszip';
import { FULL, button, copyWith, expect, expectAccessible, test } from './harness.ts';

const NAMES = ['</script><!--<script>', '=SUM(A1); "x"', 'Iași & 50%_', '__proto__'];
const AWKWARD = {
	pathstep: 1,
	name: '</title><b>Odd',
	credit: 'Data © <Someone> & co',
	nodes: NAMES.map((id, at) => ({ id, x: at, y: at % 2 })),
	edges: NAMES.slice(1).map((to, at) => ({ from: NAMES[at], to, cost: 7 })),
	start: NAMES[0],
	goals: [NAMES[3]]
};
const packed = (map) => deflateRawSync(JSON.stringify(map)).toString('base64url');
const timeline = (scope) => scope.getByRole('slider', { name: 'Timeline' });

async function share(page, address) {
	await page.goto(address);
	await expect(page.locator('[data-picture] svg').first()).toBeVisible();
	await button(page, 'Share').click();
	await expect(page.getByRole('dialog', { name: 'Share' })).toBeVisible();
}

async function download(page, label) {
	const [file] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
	const path = test.info().outputPath(file.suggestedFilename());
	await file.saveAs(path);
	const bytes = readFileSync(path);
	return {
		name: file.suggestedFilename(),
		address: pathToFileURL(path).href,
		bytes,
		text: `${bytes}`
	};
}

/** Each slide's words, and its table's cells. XML that is not well formed has neither. */
async function slidesOf(page, deck) {
	const files = (await JSZip.loadAsync(deck.bytes)).file(/slides\/slide\d+\.xml$/);
	const read = (sources) =>
		sources.map((source) => {
			const slide = new DOMParser().parseFromString(source, 'text/xml');
			const all = (name) =>
				[...slide.getElementsByTagName(name)].map((it) => it.textContent.trim());
			const ids = [...slide.getElementsByTagName('p:cNvPr')].map((it) => it.id);
			return {
				words: all('a:t').join(' '),
				cells: all('a:tc'),
				pictures: all('p:pic').length,
				ids
			};
		});
	return page.evaluate(read, await Promise.all(files.map((file) => file.async('string'))));
}

/** The share of a PNG's pixels that have exactly this colour. */
function shareOf(page, png, rgb) {
	const count = async ([base64, rgb]) => {
		const image = new Image();
		image.src = `data:image/png;base64,${base64}`;
		await image.decode();
		const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
		context.drawImage(image, 0, 0);
		const pixels = new Uint32Array(
			context.getImageData(0, 0, image.width, image.height).data.buffer
		);
		const [wanted] = new Uint32Array(Uint8Array.of(...rgb, 255).buffer);
		return pixels.reduce((sum, pixel) => sum + Number(pixel === wanted), 0) / pixels.length;
	};
	return page.evaluate(count, [png.bytes.toString('base64'), rgb]);
}

test(
	'the link and both snippets show the same step, from a sub-path',
	FULL,
	async ({ page, baseURL }) => {
		await page.route('**/ai/**', async (route) => {
			await route.fulfill({
				response: await route.fetch({ url: route.request().url().replace('/ai/', '/') })
			});
		});
		await share(page, '/ai/#map=romania-textbook&from=Arad&to=Bucharest&to=Craiova&step=2');
		await expect(page.getByRole('dialog')).toContainText('will not work for other people');
		await expectAccessible(page);
		expect(await copyWith(page, button(page, 'Copy the link'))).toBe(
			`${baseURL}/ai/#map=romania-textbook&from=Arad&to=Bucharest&to=Craiova&step=2`
		);

		await page.getByRole('checkbox', { name: 'Closed' }).uncheck();
		const element = await page.getByLabel('Element snippet').inputValue();
		const iframe = await page.getByLabel('Iframe snippet').inputValue();
		expect(element).toContain(`${baseURL}/ai/pathstep.js`);
		expect(element).toContain('to="Bucharest; Craiova"');
		expect(iframe).toContain(`${baseURL}/ai/embed/#`);
		await page.getByLabel('Ask to predict').selectOption('numbers');
		await expect(page.getByLabel('Element snippet')).toHaveValue(/predict="numbers"/);

		await page.route('**/course', (route) =>
			route.fulfill({ contentType: 'text/html', body: element + iframe })
		);
		await page.goto('/course');
		for (const figure of [page.locator('path-step'), page.frameLocator('iframe')]) {
			await expect(timeline(figure)).toHaveValue('2');
			await expect(figure.getByRole('table', { name: 'Open queue' })).toContainText('Fagaras');
			await expect(figure.getByRole('list', { name: 'Closed set' })).toHaveCount(0);
		}
	}
);

test('awkward names stay text in every file', FULL, async ({ page, context }) => {
	await share(page, `/#data=${packed(AWKWARD)}&step=3`);
	const svg = await download(page, 'SVG');
	expect(svg.name).toBe('a-star-on-title-b-odd-step-3.svg');
	expect(svg.text).not.toMatch(/var\(|class=|light-dark|oklch|paint-order|url\("(?!data:)/);
	expect(await shareOf(page, await download(page, 'PNG'), [0xcf, 0x1f, 0x6e])).toBeGreaterThan(
		0.001
	);
	expect((await download(page, 'CSV')).text).toContain(`"'=SUM(A1); ""x"""`);
	expect((await download(page, 'Markdown')).text).toContain('&lt;/script&gt;');
	expect((await download(page, 'LaTeX')).text).toContain('50\\%');
	const posthoc = await download(page, 'Trace for the Posthoc viewer');
	expect(posthoc.name).toMatch(/\.trace\.json$/);
	expect(JSON.parse(posthoc.text).events[0]).toMatchObject({ type: 'source', id: NAMES[0] });
	expect(JSON.parse((await download(page, 'Map file')).text)).toMatchObject(AWKWARD);
	const [slide] = await slidesOf(page, await download(page, 'PowerPoint'));
	expect(slide.cells).toContain(NAMES[0]);
	const html = await download(page, 'HTML file');

	await context.setOffline(true);
	await page.goto(svg.address);
	const words = await page.evaluate(() =>
		[...document.querySelectorAll('text:not([aria-hidden])')].map((it) => it.textContent).join(' ')
	);
	for (const text of [...NAMES, AWKWARD.credit]) expect(words).toContain(text);
	await page.goto(html.address);
	await expect(page).toHaveTitle('A* on </title><b>Odd');
	await expect(timeline(page)).toHaveValue('3');
	await expect(page.getByRole('list', { name: 'Closed set' })).toContainText(NAMES[0]);
	await expectAccessible(page);
});

test('a picture and a slide hold the map, the queue and the sentence', async ({ page }) => {
	await share(page, '/#map=romania-textbook&step=2');
	const { text } = await download(page, 'SVG');
	for (const words of ['Eforie', 'Current', 'Open queue, next first', '>193<', 'Took Sibiu'])
		expect(text).toContain(words);

	await page.getByLabel('First step').fill('7');
	await button(page, 'PowerPoint').click();
	await expect(page.getByRole('dialog').getByRole('alert')).toContainText('from 0 to 6');
	await page.getByLabel('First step').fill('5');
	const slides = await slidesOf(page, await download(page, 'PowerPoint'));
	expect(slides.map(({ pictures }) => pictures)).toEqual([1, 1]);
	expect(slides[0].words).toContain('Took Pitesti');
	expect(slides[0].cells.slice(5, 10)).toEqual(['Bucharest', 'Pitesti', '418', '0', '418']);
	await expect(page.locator('[data-picture]')).toHaveCount(1);
});

test('no slide of a deck repeats the id of a shape', FULL, async ({ page }) => {
	await share(page, '/#map=romania-textbook&algorithm=dijkstra');
	await page.getByLabel('Last step').fill('8');
	const slides = await slidesOf(page, await download(page, 'PowerPoint'));
	expect(slides).toHaveLength(9);
	for (const { ids } of slides) expect(ids).toEqual([...new Set(ids)]);
});

test(
	'a grid’s picture has its canvas, and a table that is too long is refused',
	FULL,
	async ({ page }) => {
		await share(page, '/#map=maze&size=101&algorithm=bfs&step=end');
		expect((await download(page, 'SVG')).text).toContain('xlink:href="data:image/png');
		expect(await shareOf(page, await download(page, 'PNG'), [0x27, 0x2e, 0x3a])).toBeGreaterThan(
			0.1
		);
		await button(page, 'CSV').click();
		await expect(page.getByRole('dialog').getByRole('alert')).toContainText('too many for a table');
	}
);

test(
	'a map too big for a link is offered as a file, and goes into the HTML file',
	FULL,
	async ({ page, context }) => {
		const ids = Array.from({ length: 6000 }, (_, at) =>
			at ? ((at * 2654435761) % 2 ** 32).toString(36) : NAMES[0]
		);
		const nodes = ids.map((id, at) => ({ id, x: at % 80, y: Math.floor(at / 80) }));
		const edges = ids.slice(1).map((to, at) => ({ from: ids[at], to }));
		await share(
			page,
			`/#data=${packed({ pathstep: 1, name: 'Big', nodes, edges, start: ids[0], goals: [ids[9]] })}&step=2`
		);
		await expect(page.getByRole('dialog')).toContainText('too big for a link');
		await expect(button(page, 'Copy the link')).toHaveCount(0);
		await expect(page.getByLabel('Element snippet')).toHaveValue(/src="big.json"/);
		expect(JSON.parse((await download(page, 'Download the map')).text).nodes).toEqual(nodes);
		const html = await download(page, 'HTML file');

		await context.setOffline(true);
		await page.goto(html.address);
		await expect(timeline(page)).toHaveValue('2');
		await expect(page.getByRole('list', { name: 'Closed set' })).toContainText(NAMES[0]);
	}
);

test('a comparison is shared whole', FULL, async ({ page, context }) => {
	await share(page, '/compare#map=tube&with=algorithm%3Ddijkstra&with=algorithm%3Dgreedy&step=4');
	await expect(page.getByLabel('Link', { exact: true })).toHaveValue(
		/\/compare\/?#map=tube.*with=.*with=/
	);
	expect((await download(page, 'SVG')).text).toMatch(/>Dijkstra<.*>Greedy/s);
	await page.getByLabel('Run to export').selectOption({ index: 1 });
	expect((await download(page, 'CSV')).name).toMatch(/^greedy/);
	const html = await download(page, 'HTML file');

	await context.setOffline(true);
	await page.goto(html.address);
	await expect(page.locator('[data-picture]')).toHaveCount(2);
	await expect(timeline(page)).toHaveValue('4');
});

test('a picture and a deck say when a route is not the cheapest', FULL, async ({ page }) => {
	await share(page, '/#map=romania-textbook&algorithm=greedy&step=end');
	await expect(page.getByText('the best costs 418')).toBeAttached();
	const { text } = await download(page, 'SVG');
	expect(text).toMatch(/<text[^>]*>Best<.*<text[^>]*>[^<]*the best costs 418/s);
	const slides = await slidesOf(page, await download(page, 'PowerPoint'));
	expect(JSON.stringify(slides.at(-1))).toContain('the best costs 418');
});
