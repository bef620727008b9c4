import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { Marked } from 'marked';
import { expect, test } from 'vitest';
import {
	GROUPS,
	SOURCES,
	manualPage,
	onSite,
	sectionsOf
} from '../../../src/routes/help/manual.server.ts';
import { searchIn } from '../../../src/routes/help/search.ts';

test('the README lists every file of docs/ once, in one of three groups', () => {
	const files = readdirSync('docs').filter((file) => file.endsWith('.md'));
	const listed = GROUPS.flatMap(({ pages }) => pages.map(({ name }) => `${name}.md`));
	expect(listed.sort()).toEqual(files.sort());
	expect(GROUPS.map(({ title, pages }) => [title, pages[0].name])).toEqual([
		['For students', 'first-search'],
		['For teachers', 'first-class'],
		['For developers', 'hosting']
	]);
});

test('every picture is shown somewhere, and is made by the script', () => {
	const script = readFileSync('scripts/screenshots.ts', 'utf8');
	for (const file of readdirSync('docs/images')) {
		expect([...SOURCES.values()].join()).toContain(`(images/${file})`);
		expect(script).toContain(`'${file.replace('.png', '')}')`);
	}
});

const search = searchIn([...SOURCES.keys()].flatMap(sectionsOf));

test.each([
	['offline', 'classroom/#with-no-network'],
	['ofline', 'classroom/#with-no-network'],
	['proj', 'first-class/#show-it-on-the-projector'],
	['CS188', 'courses/#berkeley-cs188'],
	['A*', 'first-search/#what-a-does'],
	['goal-test', 'search-rules/#the-goal-test'],
	['what does admissible mean?', 'heuristics/#the-audit'],
	['how do I check my homework', 'first-search/#check-your-homework'],
	['solveAsync', 'library/#waiting-and-cancelling']
])('a search for “%s” has %s among its first three', (query, id) => {
	const found = search(query).map((it) => it.id);
	expect(found.slice(0, 3)).toContain(id);
});

test('a result is plain text, cut to where the word is', () => {
	expect(search('clicker').map(({ text }) => text.slice(0, 60))).toContainEqual(
		expect.stringContaining('clicker')
	);
	expect(sectionsOf('embedding').find((it) => it.heading === 'The element').text).toContain(
		'<script src="pathstep.js">'
	);
	for (const query of ['', ' ', '(*', 'zzzzqq']) expect(search(query)).toEqual([]);
});

test('links are relative, and one to a file that the site lacks is dropped', () => {
	expect(onSite('formats.md#limits')).toBe('../formats/#limits');
	expect(onSite('images/tube.png')).toBe('../images/tube.png');
	expect(onSite('/#map=tube')).toBe('../../#map=tube');
	expect(onSite('https://example.org/a.md')).toBe('https://example.org/a.md');
	expect(onSite('../LICENSE')).toBe('');
});

test.each([...SOURCES])(
	'every link in %s leads to a file, and to a heading in it',
	(name, text) => {
		const links = [];
		const marked = new Marked();
		marked.walkTokens(marked.lexer(text), ({ href }) => void (href && links.push(href)));
		const isBroken = (href) => {
			const [path, id] = href.split('#');
			if (path && !existsSync(`docs/${path}`)) return true;
			const page = path.replace('.md', '') || name;
			return id && SOURCES.has(page) && !manualPage(page).html.includes(`id="${id}"`);
		};
		expect(links.filter((href) => !/^(\w+:|\/)/.test(href)).filter(isBroken)).toEqual([]);
	}
);
