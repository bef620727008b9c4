import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { FULL, button, expect, expectAccessible, queueOf, test } from './harness.ts';

const SCRIPT = '<script src="lib/pathstep.js"></script>';
const ROMANIA = 'map="romania-textbook" from="Arad" to="Bucharest"';
const HOSTILE = `<style>
	* { color: red !important; font: italic 40px/3 serif !important; letter-spacing: 9px !important;
		text-transform: uppercase !important; direction: rtl !important; --ink: red !important; --tone: red }
	body { text-decoration: underline; white-space: pre; word-spacing: 30px; text-indent: 50px }
	button, svg, table { display: none !important }
</style>`;

/** Opens a page from file://, with no charset of its own, and these files in a folder beside it. */
async function openFile(page, body, files = ['pathstep.js']) {
	const path = (name) => test.info().outputPath(name);
	mkdirSync(path('lib'), { recursive: true });
	for (const name of files) copyFileSync(`build/${name}`, path(`lib/${name}`));
	const head = '<!doctype html><html lang="en"><title>Course</title>';
	writeFileSync(path('page.html'), `${head}<main><h1>Course</h1>${body}</main>`);
	await page.goto(pathToFileURL(path('page.html')).href);
	return page.locator('path-step');
}

const timeline = (scope) => scope.getByRole('slider', { name: 'Timeline' });
const namesIn = async (scope) => (await queueOf(scope)).map(([name]) => name);

test('the script keeps its own letters in a page of another encoding', FULL, async ({ page }) => {
	const figure = await openFile(
		page,
		`<meta charset="windows-1252">${SCRIPT}<path-step step="end" from="S" to="G">S &rarr; G 17</path-step>`
	);
	await expect(figure.getByRole('status')).toContainText('17');
	await expect(figure.getByRole('combobox', { name: 'Speed' })).toContainText('1×');
});

test(
	'a page that still names pathstep-more.js works, and keeps its own L',
	FULL,
	async ({ page }) => {
		const figure = await openFile(
			page,
			`<script>L = 'mine'</script><script src="lib/pathstep-more.js"></script>${SCRIPT}
		<path-step map="tube" panels="all" break="f > 20"></path-step>`,
			['pathstep.js', 'pathstep-more.js']
		);
		await expect(figure.locator('[data-picture]')).toContainText('Canary');
		await figure.getByRole('tab', { name: 'Heuristic' }).click();
		await expect(figure.getByRole('tabpanel')).toContainText(/admissible/i);
		expect(await page.evaluate('L')).toBe('mine');
	}
);

test(
	'two elements on a hostile page keep their looks and their own keys',
	FULL,
	async ({ page }) => {
		const figures = await openFile(
			page,
			`<script>L = 'mine'; heard = []; addEventListener('keydown', (it) => heard.push(it.key))</script>
		${SCRIPT}<path-step ${ROMANIA}></path-step>${SCRIPT}<path-step map="tree" algorithm="bfs"></path-step>
		<button id="own">Own</button>`
		);
		const [first, second] = [figures.nth(0), figures.nth(1)];
		await expect(first.locator('[data-picture]')).toContainText('Bucharest');
		await expect(second.locator('[data-picture]')).toContainText('Level 3');
		await expect(first.getByRole('status')).toContainText('Arad');
		await expect(first.getByRole('combobox', { name: 'Speed' })).toContainText('1×');
		await expect(page.locator('#own')).toHaveCSS('border-radius', '0px');
		expect(await page.evaluate('[L, document.styleSheets.length]')).toEqual(['mine', 0]);
		await expectAccessible(page);

		const looks = () =>
			first.evaluate(({ shadowRoot }) =>
				[...shadowRoot.querySelectorAll('p, th, button, text')].map((it) => {
					const style = getComputedStyle(it);
					const { color, font, fill, letterSpacing, wordSpacing, textTransform, direction } = style;
					return `${[color, font, fill, letterSpacing, wordSpacing, textTransform, direction]} ${it.clientHeight}`;
				})
			);
		const before = await looks();
		await page.evaluate((html) => document.head.insertAdjacentHTML('beforeend', html), HOSTILE);
		expect(await looks()).toEqual(before);

		// The script holds only a part of Leaflet, which must be enough to zoom and pan.
		const name = first.locator('[data-picture] text', { hasText: 'Sibiu' });
		for (const key of ['+', 'a']) {
			const { x } = await name.boundingBox();
			await first.locator('.surface').press(key);
			await expect.poll(async () => (await name.boundingBox()).x).not.toBe(x);
		}

		await button(first, 'Step forward').click();
		await page.keyboard.press('ArrowRight');
		expect(await namesIn(first)).toEqual([
			'Rimnicu Vilcea',
			'Fagaras',
			'Timisoara',
			'Zerind',
			'Oradea'
		]);
		await expect(timeline(second)).toHaveValue('0');
		await second.getByRole('status').click();
		await page.keyboard.press('ArrowRight');
		await expect(timeline(second)).toHaveValue('1');
		await expect(timeline(first)).toHaveValue('2');
		expect(await page.evaluate('heard')).toEqual([]);
	}
);

test('the step property, the step event and live attributes', async ({ page }) => {
	const figure = await openFile(
		page,
		`<path-step ${ROMANIA} first-step="1" last-step="4"></path-step>
		<script>
			figure = document.querySelector('path-step'); figure.step = 2; steps = [];
			document.addEventListener('step', (event) => steps.push(event.detail.step));
		</script>${SCRIPT}`
	);
	await expect(timeline(figure)).toHaveValue('2');
	expect(await page.evaluate("'L' in window")).toBe(false);
	await button(figure, 'Step forward').click();
	expect(await page.evaluate('figure.step')).toBe(3);
	expect(await page.evaluate('figure.step = 99, figure.step')).toBe(4);
	expect(await page.evaluate('figure.step = 99, figure.step')).toBe(4);
	expect(await page.evaluate('figure.step = 0, figure.step')).toBe(1);
	const set = (name, value) =>
		figure.evaluate((it, pair) => it.setAttribute(...pair), [name, value]);
	await set('step', '2');
	await expect(timeline(figure)).toHaveValue('2');
	await button(figure, 'Step forward').click();
	await set('theme', 'dark');
	await expect(figure.locator('.debugger')).toHaveCSS('background-color', 'rgb(22, 26, 33)');
	await page.evaluate('document.body.append(figure)');
	await expect(timeline(figure)).toHaveValue('3');
	expect(await page.evaluate('steps')).toEqual([3, 4, 1, 2, 3]);

	await set('algorithm', 'greedy');
	await expect.poll(async () => (await namesIn(figure))[0]).toBe('Fagaras');
	await set('ties', 'coin');
	await expect(figure.getByRole('alert')).toContainText(
		'ties should be low-h, fifo, lifo, name or path'
	);
	await set('ties', 'fifo');
	await set('algorithm', 'dijkstra');
	await set('to', 'Zerind; Timisoara');
	await set('step', 'end');
	await expect(figure.getByRole('status')).toContainText('75');
});

test(
	'a figure has a height of its own, fills one that it is given, and can play itself',
	FULL,
	async ({ page }) => {
		const figures = await openFile(
			page,
			`${SCRIPT}<path-step autoplay last-step="2"></path-step><path-step style="height: 700px"></path-step>`
		);
		await expect(timeline(figures.first())).toHaveValue('2');
		const heights = await figures
			.locator('.figure')
			.evaluateAll((all) => all.map((it) => it.offsetHeight));
		expect(heights).toEqual([478, 700]);
	}
);

test('a big search and the tube run from file://', FULL, async ({ page }) => {
	const worker = page.waitForEvent('worker');
	const figures = await openFile(
		page,
		`${SCRIPT}<path-step map="field" size="400" algorithm="bfs" from="0,0" to="399,399" step="end"></path-step>
		<path-step map="tube" from="Brixton" to="Victoria" step="end" panels="setup map route"></path-step>`
	);
	expect((await worker).url()).toMatch(/^blob:/);
	await expect(timeline(figures.first())).toHaveValue('160000');
	await expect(figures.last().getByRole('tabpanel')).toContainText('Victoria');
	await expect(figures.last().locator('[data-picture]')).toContainText('Brixton');
	await expect(figures.last().getByRole('combobox', { name: 'Algorithm' })).toBeVisible();
});

test(
	'a map can be written inside the element, or fetched where that is allowed',
	FULL,
	async ({ page, baseURL }) => {
		const figures = await openFile(
			page,
			`${SCRIPT}<path-step from="S" to="G" step="end">
			S A 2
			A G 3
			S G 9
		</path-step>
		<path-step from="&lt;b>" to='["x; y"]' step="end"><script type="text/plain">
			{"pathstep": 1, "nodes": [{"id": "<b>"}, {"id": "x; y"}], "edges": [{"from": "<b>", "to": "x; y", "cost": 17}]}
		</script></path-step>
		<path-step src="roads.csv"></path-step>`
		);
		await expect(figures.nth(0).getByRole('status')).toContainText(/\b5\b/);
		await expect(figures.nth(0).locator('[data-picture]')).toContainText('G');
		await expect(figures.nth(1).getByRole('status')).toContainText('17');
		await expect(figures.nth(2).getByRole('alert')).toContainText(
			'do not let a page read files from file://'
		);

		await page.route('**/roads.csv', (route) =>
			route.fulfill({ body: 'from,to,km,minutes\nA,B,4,31\n' })
		);
		const body = `<script src="/pathstep.js"></script>
		<path-step src="roads.csv" cost="minutes" from="A" to="B" step="end"></path-step><path-step src="lost.csv"></path-step>`;
		await page.route('**/course/', (route) => route.fulfill({ contentType: 'text/html', body }));
		await page.goto(`${baseURL}/course/`);
		await expect(figures.first().getByRole('status')).toContainText('31');
		await expect(figures.last().getByRole('alert')).toContainText(
			'"lost.csv" could not be fetched: the server answered 404'
		);
	}
);

test('what is wrong is said in place', async ({ page }) => {
	const cases = [
		['data="AA"', 'The map in the link is damaged'],
		['from="Arda"', 'Did you mean "Arad"'],
		['algoritm="bfs"', 'Did you mean "algorithm"'],
		['panels="map qeue"', 'Did you mean "queue"'],
		['first-step="3" last-step="1"', 'should not be after last-step'],
		['width="9" title="Fine" x-cloak data-a', 'Open queue']
	];
	const html = cases.map(([attributes]) => `<path-step ${attributes}></path-step>`).join('');
	const figures = await openFile(page, SCRIPT + html);
	for (const [at, [, message]] of cases.entries())
		await expect(figures.nth(at).getByText(message).first()).toBeVisible();
});

test('the element shows a comparison, a prediction and three tabs', FULL, async ({ page }) => {
	const figures = await openFile(
		page,
		`${SCRIPT}<path-step ${ROMANIA} with="algorithm=astar; algorithm=greedy" step="end"></path-step>
		<path-step ${ROMANIA} algorithm="greedy" step="end" panels="map code route tree"></path-step>
		<path-step ${ROMANIA} predict step="1"></path-step>`
	);
	const [compared, tabbed, asked] = [0, 1, 2].map((at) => figures.nth(at));
	for (const [name, text] of [
		['Pseudocode', 'return no path'],
		['Route', 'The best: Arad → Sibiu → Rimnicu Vilcea'],
		['Tree', 'Fagaras']
	]) {
		await tabbed.getByRole('tab', { name }).click();
		await expect(tabbed.getByRole('tabpanel')).toContainText(text);
	}
	await expect(tabbed.getByRole('status')).toContainText('the best costs 418');
	await expect(tabbed.getByRole('list', { name: 'Legend' }).first()).toContainText('Best');
	await expect(compared.locator('[data-picture]')).toHaveCount(2);
	await expect(compared.getByRole('status')).toContainText(/418.*450/s);
	expect(await compared.evaluate((it) => it.step)).toBe(6);
	await asked
		.getByRole('button', { name: /^Sibiu/ })
		.first()
		.click();
	await expect.poll(() => asked.evaluate((it) => it.step)).toBe(2);
	await button(compared, 'Go to where they part').click();
	await expect(compared.getByRole('group', { name: 'Differences' })).toContainText('Fagaras');
	await expectAccessible(page);
});

test('/embed shows a figure, and links to the same step on the site', async ({ page, baseURL }) => {
	await page.goto('/embed#map=romania-textbook&step=1&panels=map+queue&theme=dark');
	await expect(timeline(page)).toHaveValue('1');
	await page.keyboard.press('ArrowRight');
	const link = page.getByRole('link', { name: 'Open in Pathstep' });
	await expect(link).toHaveAttribute('href', `${baseURL}/#map=romania-textbook&step=2`);
	await expect(page.getByRole('list', { name: 'Closed set' })).toHaveCount(0);
	await expectAccessible(page);

	await page.goto('/embed#with=weight%3D1&with=weight%3D2');
	await expect(page.locator('[data-picture]')).toHaveCount(2);
	await expect(link).toHaveAttribute('href', /\/compare\/?#with=/);
});

test('/embed keeps its controls in view in a narrow frame', FULL, async ({ page }) => {
	await page.setViewportSize({ width: 500, height: 504 });
	await page.goto('/embed#step=1');
	await expect(button(page, 'Play')).toBeInViewport({ ratio: 1 });
	await expect(page.getByRole('status')).toBeInViewport({ ratio: 1 });
	await page.goto('/embed#with=weight%3D1&with=weight%3D2&with=weight%3D3');
	await expect(page.locator('[data-picture]')).toHaveCount(3);
	await expect(button(page, 'Play')).toBeInViewport({ ratio: 1 });
});

test('/embed works in a frame that allows only scripts', FULL, async ({ page, baseURL }) => {
	const keys = 'map=field&size=300&algorithm=bfs&from=0,0&to=299,299&step=end';
	const body = `<iframe sandbox="allow-scripts" width="900" height="500" src="/embed#${keys}"></iframe>`;
	await page.route('**/course', (route) => route.fulfill({ contentType: 'text/html', body }));
	await page.goto(`${baseURL}/course`);
	const frame = page.frameLocator('iframe');
	await button(frame, 'Step back').click();
	await expect(timeline(frame)).toHaveValue('89999');
});

for (const release of readdirSync('tests/releases').filter((name) => !name.includes('.'))) {
	test(`a page written for the release ${release} still works`, async ({ page }) => {
		const body = readFileSync(`tests/releases/${release}/page.html`, 'utf8');
		const figures = await (await openFile(page, SCRIPT + body)).all();
		expect(figures.length).toBeGreaterThan(0);
		for (const figure of figures) {
			await expect(figure.getByRole('status')).toContainText(
				await figure.getAttribute('data-says')
			);
			await expect(figure.getByRole('alert')).toHaveCount(0);
		}
	});
}
