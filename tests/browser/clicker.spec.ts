import { readFileSync } from 'node:fs';
import { FULL, button, expect, test } from './harness.ts';

const manual = readFileSync('docs/embedding.md', 'utf8');
const [, SET_UP] = /## In a slide deck.*?```html\n(.*?)```/s.exec(manual);
const KEYS = 'map=romania-textbook&first-step=1&last-step=3';

/** The frame is sandboxed, so that the deck cannot reach into it. */
const FIGURES = {
	element: (keys = KEYS) => `<path-step link="${keys}"></path-step>`,
	iframe: (keys = KEYS, src = 'src') =>
		`<iframe sandbox="allow-scripts" width="900" height="500" ${src}="/embed/#${keys}"></iframe>`
};

async function openPage(page, body) {
	const html = `<!doctype html><meta charset="utf-8"><script src="pathstep.js"></script>${body}`;
	await page.route('**/talk', (route) => route.fulfill({ contentType: 'text/html', body: html }));
	await page.goto('/talk');
}

async function openDeck(page, slide, setUp = SET_UP) {
	await page.route(/\/reveal\.(js|css)$/, (route) =>
		route.fulfill({ path: `node_modules/reveal.js/dist${new URL(route.request().url()).pathname}` })
	);
	await openPage(
		page,
		`<link rel="stylesheet" href="reveal.css"><div class="reveal"><div class="slides">
		<section>Before</section><section data-transition="none">${slide}</section><section>After</section>
		</div></div><script src="reveal.js"></script>${setUp}`
	);
	await expect(page.locator('.reveal')).toContainClass('ready');
}

const figureOn = (page, kind) =>
	kind === 'element' ? page.locator('path-step') : page.frameLocator('iframe');
const timeline = (figure) => figure.locator('[data-timeline]');
const hasFragments = (page, count) => expect(page.locator('.fragment')).toHaveCount(count);

/** Presses a key once for each place, which is a step of the figure or the text of a slide. */
async function click(page, figure, key, ...places) {
	for (const place of places) {
		await page.keyboard.press(key);
		if (typeof place === 'string') await expect(page.locator('section.present')).toHaveText(place);
		else {
			await expect.poll(() => page.evaluate('Reveal.getIndices().h')).toBe(1);
			await expect(timeline(figure)).toHaveValue(`${place}`);
		}
	}
}

for (const kind of ['element', 'iframe']) {
	test(`a clicker steps through the ${kind} and on, with or without the focus`, async ({
		page
	}) => {
		await openDeck(page, FIGURES[kind]());
		await hasFragments(page, 2);
		const figure = figureOn(page, kind);
		await click(page, figure, 'PageDown', 1, 2, 3, 'After');
		await click(page, figure, 'PageUp', 3, 2, 1, 'Before');

		await click(page, figure, 'PageDown', 1);
		await button(figure, 'Step forward').click();
		await click(page, figure, 'PageDown', 3, 'After');
		await click(page, figure, 'PageUp', 3, 2);
		await timeline(figure).focus();
		await click(page, figure, 'PageUp', 1, 'Before');
		await click(page, figure, 'PageDown', 1, 2);
		await figure.getByRole('combobox', { name: 'Speed' }).focus();
		await click(page, figure, 'PageDown', 3, 'After');
		await expect(figure.locator('[aria-label=Speed]')).toHaveValue('1');
	});

	test(`the ${kind}’s steps take their place among a slide’s fragments`, FULL, async ({ page }) => {
		const fragment = (id) => `<p class="fragment" id="${id}">${id}</p>`;
		await openDeck(page, fragment('above') + FIGURES[kind]() + fragment('below'));
		await hasFragments(page, 4);
		const figure = figureOn(page, kind);
		await click(page, figure, 'PageDown', 1, 1, 2, 3);
		await expect(page.locator('p.visible')).toHaveText(['above']);
		await click(page, figure, 'PageDown', 3);
		await expect(page.locator('p.visible')).toHaveText(['above', 'below']);

		// The deck carries on from where the mouse has left the figure.
		await button(figure, 'Jump to the start').click();
		await expect(page.locator('.fragment.visible')).toHaveCount(1);
		await page.locator('#above').click();
		await click(page, figure, 'PageDown', 2);
		await click(page, figure, 'ArrowLeft', 1);
		await click(page, figure, 'Alt+ArrowRight', 'After');
	});

	test(`a long search in the ${kind} is at its end on the way back`, FULL, async ({ page }) => {
		await openDeck(page, FIGURES[kind]('map=field&size=40&algorithm=bfs&from=0,0&to=39,39'));
		await hasFragments(page, 1000);
		await page.evaluate('Reveal.slide(2)');
		await click(page, figureOn(page, kind), 'PageUp', 1600, 999);
	});
}

test('a frame that loads only when its slide is shown works too', FULL, async ({ page }) => {
	await openDeck(page, FIGURES.iframe(KEYS, 'data-src'));
	const figure = figureOn(page, 'iframe');
	await page.evaluate('Reveal.slide(2)');
	await click(page, figure, 'PageUp', 3, 2);
	await click(page, figure, 'PageDown', 3, 'After');
	await click(page, figure, 'PageUp', 3, 2, 1, 'Before');
});

test(
	'with no set-up, a deck can still leave a figure that has the focus',
	FULL,
	async ({ page }) => {
		await openDeck(page, FIGURES.element(), '<script>Reveal.initialize()</script>');
		const figure = figureOn(page, 'element');
		await click(page, figure, 'PageDown', 1);
		await button(figure, 'Step forward').click();
		await click(page, figure, 'PageDown', 3, 'After');
		await click(page, figure, 'PageUp', 3);
	}
);

test('any page gets the keys that a figure cannot use', FULL, async ({ page }) => {
	const listener = `heard = []; addEventListener('keydown', (it) => heard.push(it.key))`;
	await openPage(page, `${FIGURES.element()}<p style="height: 300vh"><script>${listener}</script>`);
	await button(page, 'Step forward').focus();
	const keys = 'ArrowLeft Home Escape n q Enter End ArrowRight End PageUp PageDown PageDown';
	for (const key of keys.split(' ')) await page.keyboard.press(key);
	expect(await page.evaluate('heard.join(" ")')).toBe(
		'ArrowLeft Home Escape n q ArrowRight End PageDown'
	);
	await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(0);
	expect(await page.evaluate('document.querySelector("path-step").range')).toEqual({
		first: 1,
		last: 3
	});
});

test('a host that listens gives the iframe the height that it needs', async ({ page }) => {
	await openPage(
		page,
		`<iframe src="/embed/#${KEYS}" width="100%" height="150"></iframe><script>
		addEventListener('message', ({ data }) => {
			if (data.subject === 'lti.frameResize') document.querySelector('iframe').height = data.height;
		})</script>`
	);
	const content = page.frameLocator('iframe').locator('.content');
	const height = async () => Number(await page.locator('iframe').getAttribute('height'));
	const hidden = () => content.evaluate((it) => it.scrollHeight - it.clientHeight);
	await expect.poll(height).toBeGreaterThan(450);
	const wide = await height();
	expect(wide).toBeLessThan(650);
	await page.setViewportSize({ width: 390, height: 844 });
	await expect.poll(height).not.toBe(wide);
	await expect.poll(hidden).toBe(0);
	await page.setViewportSize({ width: 1280, height: 720 });
	await expect.poll(height).toBe(wide);
});
