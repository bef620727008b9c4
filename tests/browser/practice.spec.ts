import { FULL, button, copyWith, expect, expectAccessible, test } from './harness.ts';

const TEXTBOOK = 'map=romania-textbook&from=Arad&to=Bucharest';
const ORDER = ['Arad', 'Sibiu', 'Rimnicu Vilcea', 'Fagaras', 'Pitesti', 'Bucharest'];

const panelOf = (page) => page.getByRole('region', { name: 'Predict' });
const candidate = (page, name) =>
	panelOf(page).getByRole('button', { name: new RegExp(`^${name},`) });
const pagesPrinted = async (page, format) =>
	(await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g).length;
const focusedName = (page) => page.locator(':focus').getAttribute('aria-label');

test('a prediction is finished by keyboard alone', async ({ page }) => {
	await page.goto(`/#${TEXTBOOK}`);
	await expect(page.getByRole('table', { name: 'Open queue' })).toBeVisible();
	await button(page, 'Predict').press('Enter');
	await expect(panelOf(page)).toContainText('Step 1 had only one node to take.');
	await candidate(page, 'Sibiu').focus();
	for (const [at, name] of ORDER.slice(1).entries()) {
		await expect(panelOf(page).getByRole('heading')).toHaveText(`Predict step ${at + 2}`);
		for (let tries = 0; !(await focusedName(page)).startsWith(name) && tries < 10; tries++) {
			await page.keyboard.press('ArrowDown');
		}
		await page.keyboard.press('Enter');
	}
	await expect(page.getByRole('group', { name: 'Score' })).toBeFocused();
	await expect(panelOf(page)).toContainText('5 of 5 right at the first try');
	await expect(page.getByRole('status')).toContainText('418');
	await expectAccessible(page);
	await page.keyboard.press('Tab');
	await page.keyboard.press('Enter');
	await expect(candidate(page, 'Sibiu')).toBeFocused();
});

test(
	'a first miss gets a hint and a second the answer, which cannot be stepped to',
	FULL,
	async ({ page }) => {
		await page.goto(`/#${TEXTBOOK}&predict=node&step=2`);
		await candidate(page, 'Fagaras').click();
		await expect(panelOf(page)).toContainText('Fagaras has the lowest h');
		await expect(panelOf(page)).not.toContainText('413');
		await expectAccessible(page);
		await page.keyboard.press('End');
		await expect(page.getByRole('status')).toContainText('Took Sibiu');
		await candidate(page, 'Oradea').click();
		await expect(panelOf(page)).toContainText('Rimnicu Vilcea, with f = 220 + 193 = 413');
		await expect(panelOf(page)).toContainText('0 of 1 right');

		await button(page, 'Predict').click();
		await expect(page.getByRole('status')).toContainText('Took Rimnicu Vilcea');
		await page.keyboard.press('End');
		await expect(page.getByRole('status')).toContainText('418');
	}
);

test(
	'on a phone the reason for a wrong pick comes clear of the controls',
	FULL,
	async ({ page }) => {
		await page.setViewportSize({ width: 390, height: 844 });
		await page.goto('/practice#step=2');
		await candidate(page, 'Fagaras').click();
		const gap = async () => {
			const last = await button(page, 'show me').boundingBox();
			return (await page.getByRole('slider').boundingBox()).y - (last.y + last.height);
		};
		await expect.poll(gap).toBeGreaterThan(0);
	}
);

test('the harder setting asks for g and f', FULL, async ({ page }) => {
	const giveNumbers = async (g, f) => {
		for (const key of [...g, 'Tab', ...f, 'Enter']) await page.keyboard.press(key);
	};
	await page.goto(`/#${TEXTBOOK}&predict=numbers&step=4`);
	await candidate(page, 'Pitesti').press('Enter');
	await expect(page.getByLabel('g of Bucharest')).toBeFocused();
	await giveNumbers('450', '450');
	await expect(panelOf(page)).toContainText('That is its old g');
	await expectAccessible(page);
	await giveNumbers('418', '418');
	await expect(panelOf(page)).toContainText('1 of 2 right');
	await expect(panelOf(page).getByRole('heading')).toHaveText('Predict step 6');
});

test('a trace is checked, and another convention is one click away', FULL, async ({ page }) => {
	await page.goto(`/practice#part=check&${TEXTBOOK}`);
	const box = page.getByLabel('Your order of expansion');
	const result = page.getByRole('region', { name: 'Result' });
	await box.fill('Arad, Sibu');
	await button(page, 'Check').click();
	await expect(result.getByRole('alert')).toContainText('Sibiu');
	await expect(box).toHaveValue('Arad, Sibu');

	await box.fill('Arad -> Sibiu -> Fagaras -> Bucharest');
	await button(page, 'Check').click();
	await expect(result).toContainText(/Step 3 is the first wrong one.*Goes by h alone/s);
	await expect(result.getByRole('listitem').filter({ hasText: 'is wrong' })).toContainText(
		'Fagaras'
	);
	await expectAccessible(page);
	await button(page, 'Use this: algorithm=greedy').click();
	await expect(result).toContainText('Right.');
	await expect(page).toHaveURL(/algorithm=greedy.*answer=Arad/);

	await page.reload();
	await expect(result).toContainText('Right.');
	await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('astar');
	await page.getByRole('link', { name: 'See step 3 in the debugger' }).click();
	await expect(page.getByRole('status')).toContainText('Took Rimnicu Vilcea');
});

test(
	'the debugger’s table, however it is copied, is right until a number is changed',
	FULL,
	async ({ page }) => {
		await page.goto(`/#${TEXTBOOK}&step=end&tab=table`);
		const table = page.getByRole('table', { name: 'Trace table' });
		const plain = await table.innerText();
		await table.selectText();
		await page.keyboard.press('ControlOrMeta+C');
		await page.goto(`/practice#part=check&${TEXTBOOK}`);
		const box = page.getByLabel('Your order of expansion');
		const result = page.getByRole('region', { name: 'Result' });
		await box.press('ControlOrMeta+V');
		await button(page, 'Check').click();
		await expect(result).toContainText('The numbers, queues and closed sets are right too.');
		await expect(result).not.toContainText('Not checked:');

		await box.fill(plain.replace('671', '617'));
		await button(page, 'Check').click();
		await expect(result).toContainText('after step 2, Oradea has f = 291 + 380 = 671, not 617');
		await expectAccessible(page);

		await page.goto(`/#${TEXTBOOK}&step=end&tab=table`);
		await copyWith(page, button(page, 'Copy the table'));
		await page.goto(`/practice#part=check&${TEXTBOOK}`);
		await box.press('ControlOrMeta+V');
		await button(page, 'Check').click();
		await expect(result).toContainText('The numbers, queues and closed sets are right too.');
	}
);

test('a table is filled in by keyboard, marked, and kept through a reload', async ({ page }) => {
	await page.goto(`/practice#part=check&${TEXTBOOK}&algorithm=dijkstra&to=Zerind`);
	await button(page, 'Fill in a table').click();
	const cell = (name) => page.getByRole('textbox', { name, exact: true });
	await page.getByLabel('Layout of the table').selectOption('Distances');
	await cell('Node, step 1').click();
	for (const key of ['Tab', '"', 'ArrowRight', '*', 'Enter', 'Enter', 'A'])
		await page.keyboard.press(key);
	await expect(cell('Arad, step 1')).toHaveValue('0');
	await expect(cell('Bucharest, step 1')).toHaveValue('∞');
	await expect(cell('Node, step 3')).toHaveValue('A');
	await expect(cell('Node, step 4')).toBeEmpty();

	await page.getByLabel('Layout of the table').selectOption('Final table');
	await cell('Distance, Zerind').fill('57');
	await page.keyboard.press('ControlOrMeta+Enter');
	await expect(cell('Distance, Zerind')).toHaveAccessibleDescription(/Wrong. It should be 75/);
	await expect(page.getByRole('region', { name: 'Result' })).toContainText(/\d+ of \d+ marks/);
	await expectAccessible(page);
	await expect(page).toHaveURL(/table=final.*cells=.*57/);
	await page.reload();
	await expect(cell('Distance, Zerind')).toHaveValue('57');
});

test('a pasted table shows how it was read, and its wrong idea opens in Compare', async ({
	page
}) => {
	await page.goto(`/practice#part=check&${TEXTBOOK}`);
	const rows = ['Ort;Schätzung', 'Arad;366', 'Sibiu;253', 'Fagaras;176', 'Bucharest;0'];
	await page.locator('form input[type=file]').setInputFiles({
		name: 'answer.csv',
		mimeType: 'text/csv',
		buffer: Buffer.from(rows.map((row, at) => `${at || 'Nr'};${row}`).join('\n'))
	});
	const role = page.getByLabel('Column 3, Schätzung, is read as');
	await expect(role.locator(':checked')).toHaveText('h');
	await expectAccessible(page);
	await role.selectOption('Not checked');
	await expect(page.getByRole('region', { name: 'Result' })).toContainText('Not checked: ');
	await page.getByRole('link', { name: 'See your rule beside the right one' }).last().click();
	await expect(page).toHaveURL(/compare.*step=3.*mistake%3D/);
	await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveValue('3');
});

test('a course sets the conventions, and follows the algorithm', FULL, async ({ page }) => {
	await page.goto('/practice#part=check&map=tree&from=0&to=3&answer=0');
	await button(page, 'Conventions').click();
	await page.getByLabel('Course').selectOption('Berkeley CS188');
	await page.keyboard.press('Escape');
	await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('dfs');
	await expect(page.getByRole('region', { name: 'Result' })).toContainText('Right.');
	await expect(page).toHaveURL(/neighbors=reverse&duplicates=keep.*list-goal=no/);
});

test('a click that comes before the page’s code is not lost', async ({ page }) => {
	let release;
	const clicked = new Promise((resolve) => (release = resolve));
	await page.route('**/*.js', (route) => clicked.then(() => route.continue()));
	await page.goto('/practice/#map=tree', { waitUntil: 'commit' });
	await button(page, 'Check my trace').click();
	release();
	await expect(page).toHaveURL(/part=check&map=tree/);
});

test('any tie order is allowed on request', FULL, async ({ page }) => {
	await page.goto('/practice#map=tree&algorithm=dijkstra&from=0&max-steps=3&answer=0,2,1');
	const result = page.getByRole('region', { name: 'Result' });
	await expect(result).toContainText('Step 2 is the first wrong one');
	await page.getByLabel('Any tie order').check();
	await expect(result).toContainText('Right.');
	await expect(page).toHaveURL(/ties=any/);
});

test('each student gets a page, and an exercise opens as a prediction', async ({ page }) => {
	await page.goto('/practice#part=exercises&seed=7');
	await page.getByLabel('Students').fill('3');
	await page.getByLabel('An improved entry').check();
	await expect(button(page, 'Print 3 sheets')).toBeEnabled();
	await expect(page).toHaveURL(/seed=7&count=3&contains=improved/);
	await expectAccessible(page);
	expect(await pagesPrinted(page, 'A4')).toBe(3);

	await button(page, 'Next exercise').click();
	await button(page, 'Key').click();
	await expect(page.getByRole('heading', { name: 'Key to exercise 8' })).toBeVisible();
	const order = await page.getByRole('definition').first().textContent();
	await page.getByRole('link', { name: 'Open as a prediction' }).click();
	const names = order.split(', ').slice(1);
	for (const name of names) await candidate(page, name).click();
	await expect(panelOf(page)).toContainText(
		`${names.length} of ${names.length} right at the first`
	);
	await page.goBack();
	await expect(button(page, 'Print 3 sheets')).toBeVisible();
});

test(
	'her own graph makes a sheet and a key, and she is told what it misses',
	FULL,
	async ({ page }) => {
		await page.goto(`/practice#${TEXTBOOK}`);
		await button(page, 'Exercises').click();
		await expect(page).toHaveURL(/part=exercises&contains=mistakes$/);
		await page.getByLabel('Graph', { exact: true }).selectOption('Romania (textbook)');
		await expect(page.getByText('This graph misses 1 of the 9 common mistakes')).toBeVisible();
		await expect(page).toHaveURL(/part=exercises&map=romania-textbook/);
		expect(await pagesPrinted(page, 'Letter')).toBe(1);
		await page.reload();
		await button(page, 'Key').click();
		const wrong = page.getByRole('table', { name: 'Wrong answers' }).getByRole('row');
		await expect(wrong.filter({ hasText: 'by h alone' })).toContainText(
			'Arad, Sibiu, Fagaras, Bucharest'
		);
		await expectAccessible(page);
	}
);

test('the longest kind of sheet fits the shorter paper', FULL, async ({ page }) => {
	await page.goto('/practice#part=exercises&count=2&algorithm=idastar&contains=greedy-wrong');
	await expect(button(page, 'Print 2 sheets')).toBeEnabled();
	expect(await pagesPrinted(page, 'Letter')).toBe(2);
});

test(
	'Predict keeps asking when the map changes, and a broken link says why',
	FULL,
	async ({ page }) => {
		await page.goto('/practice#part=quiz');
		await expect(page.getByRole('alert')).toContainText(
			'part should be predict, check or exercises'
		);
		await candidate(page, 'Sibiu').click();
		await page.getByRole('combobox', { name: 'Map', exact: true }).selectOption('tree');
		await expect(candidate(page, '1')).toBeVisible();
		await expect(panelOf(page).getByRole('heading')).toHaveText('Predict step 2');
		await page.goto('/practice#map=tree&step=3');
		await expect(panelOf(page).getByRole('heading')).toHaveText('Predict step 4');
	}
);
