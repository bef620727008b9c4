import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { FULL, button, expect, expectAccessible, test } from './harness.ts';
import { host, isKept } from './host.ts';

const linkTo = (text, key = 'text') =>
	`/write/#${key}=${deflateRawSync(text).toString('base64url')}`;
const editorOf = (page) => page.getByRole('textbox', { name: 'Lesson text' });
const figure = (name, keys = 'map: tree') => `\`\`\`figure ${name}\n${keys}\n\`\`\`\n\n`;
const many = (count) =>
	`# Many\n\n${Array.from({ length: count }, (_, at) => `## Part ${at}\n\n${figure(`n${at}`)}`).join('')}`;

async function insert(page, title) {
	await button(page, 'Insert').click();
	await page.getByRole('button', { name: title }).click();
}

/** A stand-in for a course platform, with scorm-again as its runtime. `cmi` is what it has stored. */
async function openCourse(page, lessonPage, cmi) {
	const files = {
		'course.html': `<script src="scorm12.js"></script>
			<script>window.API = new Scorm12API({ logLevel: 5 }); API.loadFromJSON(${JSON.stringify(cmi)})</script>
			<iframe title="Lesson" src="index.html" style="width: 100%; height: 95vh"></iframe>`,
		'scorm12.js': readFileSync('node_modules/scorm-again/dist/scorm12.min.js', 'utf8'),
		'index.html': lessonPage
	};
	for (const [name, body] of Object.entries(files)) {
		const contentType = name.endsWith('.js') ? 'text/javascript' : 'text/html';
		await page.route(`**/course/${name}`, (route) => route.fulfill({ body, contentType }));
	}
	await page.goto('/course/course.html');
	return page.frameLocator('iframe');
}

/** Dijkstra's algorithm from S to G, as a student does it from the picture. */
async function finalTable(exercise) {
	await exercise.scrollIntoViewIfNeeded();
	const words = await exercise.getByRole('img', { name: /^Edges/ }).getAttribute('aria-label');
	const edges = [...words.matchAll(/(\w+) to (\w+) (\d+)/g)].flatMap(([, a, b, cost]) => [
		[a, b, +cost],
		[b, a, +cost]
	]);
	const [best, closed] = [{ S: [0, '-'] }, new Set()];
	for (let node = 'S'; node !== 'G';) {
		closed.add(node);
		for (const [, to, cost] of edges.filter(([from]) => from === node)) {
			const g = best[node][0] + cost;
			if (g >= (best[to]?.[0] ?? Infinity)) continue;
			// An improved entry counts as new.
			delete best[to];
			best[to] = [g, node];
		}
		const open = Object.keys(best).filter((it) => !closed.has(it));
		[node] = open.sort((a, b) => best[a][0] - best[b][0]);
	}
	const nodes = [...new Set(edges.map(([from]) => from))];
	return { words, rows: nodes.map((node) => [node, ...(best[node] ?? ['inf', '-'])]) };
}

test(
	'from "Edit a copy" to a mark in scorm-again, which a second visit resumes',
	FULL,
	async ({ page }) => {
		await page.goto('/lessons/dijkstra/');
		await page.getByRole('link', { name: 'Edit a copy' }).click();
		await expect(editorOf(page)).toContainText('title:');
		await insert(page, /^Exercise A table/);
		await expect(page.getByRole('region', { name: 'Total' })).toContainText('0 of 11 marks');
		await button(page, 'Share').click();
		const [download] = await Promise.all([
			page.waitForEvent('download'),
			button(page, 'SCORM package').click()
		]);
		const html = strFromU8(unzipSync(readFileSync(await download.path()))['index.html']);

		let lesson = await openCourse(page, html, { core: { student_id: 'ana' } });
		const score = () => page.evaluate(() => window.API.cmi.core.score.raw);
		await lesson.getByRole('radio', { name: /between 140 and 310/ }).check();
		await button(lesson, 'Check my answer').click();
		expect(await score()).toBe('9.1');

		const exercise = () => lesson.getByRole('group', { name: 'Exercise: homework' });
		const { words, rows } = await finalTable(exercise());
		const cell = (node, column) =>
			exercise()
				.getByRole('row', { name: new RegExp(`^${node}\\b`) })
				.getByRole('textbox')
				.nth(column);
		for (const [node, ...texts] of rows)
			for (const [column, text] of texts.entries()) await cell(node, column).fill(String(text));
		const right = await cell('G', 0).inputValue();
		await cell('G', 0).fill('99');
		await button(lesson, 'Check my table').click();
		await expect(cell('G', 0)).toHaveAttribute('aria-invalid', 'true');
		await expect(exercise()).toContainText('1 try left');
		expect(Number(await score())).toBeGreaterThan(70);
		expect(Number(await score())).toBeLessThan(100);

		await page.locator('iframe').evaluate((frame) => (frame.src = 'about:blank'));
		await expect.poll(() => page.evaluate(() => window.API.isTerminated())).toBe(true);
		const { suspend_data } = await page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
		lesson = await openCourse(page, html, { core: { student_id: 'ana' }, suspend_data });
		await expect(lesson.getByRole('radio', { name: /between 140 and 310/ })).toBeChecked();
		expect((await finalTable(exercise())).words).toBe(words);
		await expect(cell('G', 0)).toHaveValue('99');
		await cell('G', 0).fill(right);
		await button(lesson, 'Check my table').click();
		await expect(lesson.getByRole('region', { name: 'Total' })).toContainText('11 of 11 marks');
		expect(await score()).toBe('100');

		lesson = await openCourse(page, html, { core: { student_id: 'ben' } });
		expect((await finalTable(exercise())).words).not.toBe(words);
	}
);

test('"Use in a lesson" starts one, which takes a phrase, shows a mistake and outlasts a reload', async ({
	page
}) => {
	await page.goto('/#map=tree&algorithm=bfs');
	await expect(page.getByRole('table', { name: 'Open queue' })).toBeVisible();
	await button(page, 'Share').click();
	await page.getByRole('link', { name: 'Use in a lesson' }).click();
	const preview = page.getByRole('region', { name: 'Preview' });
	await preview.getByRole('link', { name: 'Step 2', exact: true }).click();
	await button(preview, 'Step forward').click();
	await button(page, 'Phrase for step 3').click();
	await expect(editorOf(page)).toBeFocused();
	await page.keyboard.type('my words');
	const phrase = preview.getByRole('link', { name: 'my words' });
	await expect(phrase).toHaveAttribute('title', 'Show step 3 in the figure');

	await page.keyboard.press('End');
	await page.keyboard.type(' [late](#search:99)');
	await expect(page.getByRole('list', { name: 'Mistakes' })).toContainText(
		/Line \d+: .* no step 99/
	);
	await expect(page.locator('.cm-line.faulty')).toContainText('[late]');
	await expect(preview.getByRole('slider')).toHaveValue('3');
	await expectAccessible(page);
	await page.reload();
	await expect(phrase).toBeVisible();
});

test('a stranger’s lesson stays text, and only its figures near the screen are drawn', async ({
	page
}) => {
	const html = '<img src="https://example.org/a.png" onerror="throw 1"><script>throw 2</script>';
	const prose = `${html}\n\n![cat](https://example.org/cat.png) [run](javascript:throw(3))\n\n`;
	const tiles = figure('streets', `map: romania\ntiles: yes\ncaption: ${html}`);
	await page.goto(linkTo(many(12).replace('## Part 0', `${prose}${tiles}$&`)));
	await expect(page.locator('#streets [data-picture] svg').first()).toBeVisible();
	await expect(page.getByText(html)).toHaveCount(2);
	await expect(page.locator('article :is(img, script), a[href^="javascript"]')).toHaveCount(0);
	await expect(editorOf(page)).toHaveCount(0);
	await expect(page.locator('#n11').getByRole('slider')).toHaveCount(0);
	await page.locator('#n11').scrollIntoViewIfNeeded();
	await expect(page.locator('#n11').getByRole('slider')).toBeVisible();

	await page.goto(linkTo(many(31)));
	await expect(page.getByRole('alert')).toContainText('at most 30 figures');
});

test('Print draws the figures that are far from the screen first', FULL, async ({ page }) => {
	await page.goto(linkTo(many(8)));
	await page.evaluate(() => {
		window.print = () =>
			(window.drawn = document.querySelectorAll('[data-picture]:has(svg)').length);
	});
	await button(page, 'Print').click();
	await expect.poll(() => page.evaluate(() => window.drawn)).toBe(8);
});

test(
	'the command’s one file works from the disk, and keeps the student’s work',
	FULL,
	async ({ page }, info) => {
		const [source, out] = [info.outputPath('week.md'), info.outputPath('week.html')];
		writeFileSync(info.outputPath('town.csv'), 'from,to,cost\nHome,Park,2\nPark,Școală,3');
		const question = 'Which?\n\n- [ ] This\n- [x] That\n\n';
		const exercise = '```exercise table\nsrc: town.csv\nalgorithm: dijkstra\nfrom: Home\n```';
		writeFileSync(
			source,
			`---\ntitle: Week\ntries: 1\n---\n${question}${figure('town', 'src: town.csv')}${exercise}`
		);
		execFileSync(process.execPath, ['dist/cli.js', 'lesson', source, '--out', out]);
		// A quarter more than a figure's file had, in the release before lessons could be exported.
		expect(statSync(out).size).toBeLessThan(1.25 * 1_126_000);

		await page.context().setOffline(true);
		await page.goto(pathToFileURL(out).href);
		await expect(page.locator('#town [data-picture]')).toContainText('Școală');
		await page.getByRole('radio', { name: 'This' }).check();
		await button(page, 'Check my answer').click();
		await page.reload();
		await expect(page.getByText('The right answer is: That')).toBeVisible();
		await expect(page.getByRole('radio', { name: 'That' })).toBeDisabled();
		await page.getByRole('group', { name: 'Exercise: table' }).scrollIntoViewIfNeeded();
		await button(page, 'Check my table').click();
		await expect(page.getByRole('alert')).toHaveText('Fill in the table first.');
		await expectAccessible(page);
	}
);

test.describe('in a folder of a site', () => {
	test.use({ serviceWorkers: 'allow' });

	test(
		'after one visit, a lesson can be copied and exported with no network',
		FULL,
		async ({ page }) => {
			const site = await host('/courses/ai/');
			await page.goto(`${site.url}write/`);
			await isKept(page);
			await expect
				.poll(() => page.evaluate(async () => !!(await caches.match('../pathstep-lesson.js'))))
				.toBe(true);
			site.stop();

			await page.goto(`${site.url}lessons/states/`);
			await page.getByRole('link', { name: 'Edit a copy' }).click();
			await expect(page.locator('#corner [data-picture]')).toContainText('Green Park');
			await expect(editorOf(page)).toBeVisible();
			await button(page, 'Share').click();
			const [download] = await Promise.all([
				page.waitForEvent('download'),
				button(page, 'HTML file').click()
			]);
			expect(readFileSync(await download.path(), 'utf8')).toContain(
				'<title>What is a state?</title>'
			);
		}
	);
});
