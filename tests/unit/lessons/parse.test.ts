import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Checker } from '../../../src/lib/lesson/check.ts';
import { LIMITS } from '../../../src/lib/lesson/limits.ts';
import { parseLesson } from '../../../src/lib/lesson/parse.ts';
import { readLesson } from '../../../src/lib/lesson/read.ts';
import { reuse } from '../../../src/lib/lesson/reuse.ts';
import { nodesIn, textOf } from '../../../src/lib/lesson/tree.ts';
import { FIGURE_KEYS, readFigure } from '../../../src/lib/ui/figure/options.ts';

const FRONT = '---\ntitle: New\norder: 9\nsummary: A test.\n---\n\n';
const FIGURE = '```figure one\nmap: tree\ncaption: A tree.\n```\n\n';
const figureWith = (keys) => `\`\`\`figure one\n${keys}\n\`\`\`\n\n`;

const blocksOf = ({ scenes }) => scenes.flatMap((it) => [...it.before, ...it.beside, ...it.after]);
const proseOf = (body) => blocksOf(parseLesson(FRONT + body));

async function faultsIn(text) {
	const { lesson } = await readLesson(text);
	const faults = await new Checker({ names: FIGURE_KEYS, read: readFigure }).faultsIn(lesson);
	return faults.map(({ line, message }) => `${line}: ${message}`);
}

test('A*, braces, angle brackets and HTML stay text', () => {
	const plain = 'A* and IDA* take {1, 2} if a<b or a < b <script>x</script> <img src=x onerror=y>';
	expect(proseOf(plain)[0].children).toEqual([plain]);
	expect(textOf(proseOf('<div onclick="x">\nhi\n</div>'))).toBe('<div onclick="x">\nhi\n</div>');
	expect(proseOf('**A* is _h_** `{c}` *A*')[0].children).toEqual([
		{ type: 'strong', children: ['A* is ', { type: 'letter', text: 'h' }] },
		' ',
		{ type: 'code', text: '{c}' },
		' ',
		{ type: 'em', children: ['A'] }
	]);
});

test.each([
	['https://example.org/a', true],
	['HTTP://example.org', true],
	['/practice/#seed=2', true],
	['javascript:alert(1)', false],
	['JaVa&#83;cript:alert(1)', false],
	['data:text/html,x', false],
	['file:///etc/hosts', false],
	['mailto:a@example.org', false],
	['//example.org', false],
	['/\\example.org', false],
	['</\t/example.org>', false],
	['notes.html', false]
])('a link to %s is kept: %s', (href, isKept) => {
	for (const body of [`[words](${href})`, `[words][a]\n\n[a]: ${href}`]) {
		const nodes = nodesIn(proseOf(body));
		expect(nodes.some((it) => it.type === 'link')).toBe(isKept);
		expect(nodes.filter((it) => typeof it === 'string').join('')).toContain('words');
	}
});

test('each phrase gets its own figure, and the prose that goes with it', () => {
	const { scenes } = parseLesson(
		`${FRONT}${FIGURE}First. [Go](#one:1) on. More. Then [stop](#one:end).\n\nStill.\n\n## Next\n\n` +
			`${FIGURE.replace('one', 'two')}## Last\n\n[Back](#one:2).`
	);
	expect(scenes.map(({ key, cues }) => [key, cues])).toEqual([
		[
			'one',
			[
				{ line: 12, step: '1', passage: 'First. Go on. More.' },
				{ line: 12, step: 'end', passage: 'Then stop.\nStill.' }
			]
		],
		['two', []],
		['one--2', [{ line: 25, step: '2', passage: 'Back.' }]]
	]);
});

test.each([
	['---\ntitle: A*: the best\n---', 'A*: the best'],
	['\uFEFF---\r\ntitle: "Week 3"\r\nauthor: Me\r\n---\r\nText', 'Week 3'],
	['\n# Week 4\n\nText', 'Week 4']
])('only a title is needed: %j', (text, title) => {
	expect(parseLesson(text)).toMatchObject({ title, faults: [] });
});

test.each(['writing-lessons', 'homework'])('the examples in %s.md have no fault', async (page) => {
	const examples = [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(/````md\n(.*?)````/gs)];
	expect(examples.length).toBeGreaterThan(0);
	for (const [, text] of examples)
		expect(await faultsIn(text.startsWith('---') ? text : FRONT + text)).toEqual([]);
});

describe('a mistake is named at its line, and the rest is still there', () => {
	test.each([
		['[Go](#two:1)', '7: No figure is named "two"'],
		['> A\n>\n> - b\n>   c [Go](#two:1)', '10: No figure is named "two"'],
		['[a]: https://example.org\n[a]: https://example.org\n\n[Go](#two:1)', '10: No figure'],
		[`${FIGURE}[Go](#one)`, '12: A phrase links to #FIGURE:STEP'],
		[`${FIGURE}Now\n[go](#one:99)`, '13: The figure "one" has no step 99. Its last is'],
		[`${figureWith('first-step: 2')}[go](#one:1)`, '11: The figure "one" has no step 1. Its first'],
		[FIGURE + FIGURE, '12: Two figures are named "one"'],
		['```figure\ncaption: A.\n```', '7: This figure needs a name'],
		[figureWith('map tree'), '8: Each line here is "key: value", not "map tree"'],
		[figureWith('map: tree\nalgoritm: bfs'), '9: There is no option called "algoritm". Did you'],
		[figureWith('caption: A.\nalgorithm: quick'), '9: algorithm should be'],
		[figureWith('map: romania\nfrom: Arrad'), '9: The start, "Arrad"'],
		[figureWith('step: 1\nmap: mine'), '9: The map, "mine"'],
		[figureWith('with: algorithm=bfs'), '8: with is needed 2 to 4 times'],
		[figureWith('src: lost.json'), '8: Only the pathstep command can read a file'],
		[figureWith('tiles: yes'), '8: A lesson fetches nothing'],
		[figureWith('saved: abc'), '8: A saved map is only in one browser'],
		[figureWith('swaps: all'), '8: swaps should be a whole number'],
		[`${FIGURE}${FIGURE.replace('one', 'two')}[A](#one:1), [B](#two:1)`, '17: Only one figure'],
		[`${figureWith('map: m')}\`\`\`map m\nfrom,to,cost\nA,B,1\nB,C,x\nC,D,2\n\`\`\``, '14: '],
		['```map m sideways\nA B\n```', '7: A map’s name is one word'],
		['```map m\np sp 1900000 1\na 1 2 3\n```', '7: This map is too large'],
		['```listing\nquicksort\n```', '7: There is no listing of "quicksort"'],
		['```listing\n```', '7: A listing needs the name of an algorithm'],
		['> ```figure one\n> ```', '7: This figure cannot be inside'],
		['![A cat](https://example.org/cat.png)', '7: A lesson cannot show pictures'],
		['# Title', '7: The title comes from the front matter'],
		['> Predict: What?', '7: A prediction needs its answer'],
		['Which?\n\n- [ ] A\n\n  No.', '9: Mark exactly one answer'],
		['## Which?\n\n- [x] A', '9: Answers need a question']
	])('%j', async (body, fault) => {
		const text = `${FRONT}${body}\n\nThe end.`;
		expect(await faultsIn(text)).toEqual([expect.stringContaining(fault)]);
		expect(textOf(blocksOf(parseLesson(text)))).toMatch(/The end\.$/);
	});

	test('in the front matter, or in a block that is never ended', async () => {
		expect(await faultsIn('Text')).toEqual([expect.stringMatching(/^1: .* needs a title/)]);
		expect(await faultsIn('---\ntitle: A\ntries: many\nsumary: B\n---')).toEqual([
			expect.stringMatching(/^3: tries should be/),
			expect.stringMatching(/^4: .* Did you mean "summary"/)
		]);
		expect(await faultsIn(`${FRONT}\`\`\`figure one\nmap: tree`)).toEqual([
			expect.stringMatching(/^7: This figure needs a last line/)
		]);
	});
});

test.each([
	['an edge list', 'm', 'A -> B: 2\nB -> C: 1\nstart: A\ngoal: C', 3],
	['a dictionary', 'm', "{'A': {'B': 2}, 'B': {'C': 1}, 'C': {}}", 3],
	['a maze', 'tree', '#####\n#S.G#\n#####', 3],
	['a table, with an option', 'm --directed', 'from,to,cost\nA,B,1\nC,B,1', 2]
])('a map block holds %s', async (_, heading, map, steps) => {
	const figure = figureWith(`map: ${heading.split(' ')[0]}\nalgorithm: dijkstra`);
	const text = `${FRONT}${figure}[Go](#one:9)\n\n\`\`\`map ${heading}\n${map}\n\`\`\``;
	expect(await faultsIn(text)).toEqual([expect.stringContaining(`Its last is ${steps}.`)]);
});

const numbered = (count, text) => Array.from({ length: count }, (_, at) => text(at)).join('');

test.each([
	['100,000 characters', 'word '.repeat(20_001)],
	['5,000 lines', 'a\n\n'.repeat(2500)],
	['30 figures', numbered(31, (at) => FIGURE.replace('one', `n${at}`))],
	['10 exercises', numbered(11, (at) => `\`\`\`exercise n${at}\n\`\`\`\n`)],
	['60 questions', numbered(61, (at) => `Is it ${at}?\n\n- [x] Yes\n\n`)],
	['60 times', FIGURE + FIGURE.replace('one', 'two') + '[a](#one:1)\n\n[b](#two:1)\n\n'.repeat(30)],
	['100 lines', '> a\nb\n'.repeat(2000)],
	['30 columns', `${'|a'.repeat(500)}\n${'|-'.repeat(500)}\n`],
	['6 levels', `${'>'.repeat(4000)} a`]
])('a lesson of more than %s is refused whole', (limit, body) => {
	const { scenes, faults } = parseLesson(FRONT + body);
	expect([scenes, faults.length]).toEqual([[], 1]);
	expect(faults[0].message).toContain(limit);
});

test('a lesson at the limit of figures is read', () => {
	const body = numbered(LIMITS.figures, (at) => FIGURE.replace('one', `n${at}`));
	expect(parseLesson(FRONT + body).figures).toHaveLength(LIMITS.figures);
});

const PIECES = [
	...[
		FIGURE,
		FRONT,
		'\n',
		'\n\n',
		'```',
		'```map m\n',
		'```exercise e\n',
		'> ',
		'Predict: ',
		'## '
	],
	...['- [x] ', '- [ ] ', '1. ', '  ', '\t', '*', '_', '[a](#one:1)', '[', '](', ')', '|a|\n|-|\n'],
	...['javascript:x', 'http://a.b', '<b>', 'A*', 'word', '__proto__: 1', '---\n', '&#0;']
];
const texts = fc.array(fc.constantFrom(...PIECES), { size: 'medium' }).map((it) => it.join(''));

test('any text is read, with its faults on its own lines and only safe links', () => {
	const holds = (text) => {
		const lesson = parseLesson(text);
		for (const { line } of lesson.faults) expect(line).toBeLessThanOrEqual(text.split('\n').length);
		for (const { type, href } of nodesIn(blocksOf(lesson)))
			if (type === 'link') expect(href).toMatch(/^(https?:\/\/|\/[^/])/);
		const keys = [...blocksOf(lesson), ...lesson.scenes].map(({ key }) => key);
		expect(new Set(keys).size).toBe(keys.length);
	};
	fc.assert(fc.property(texts, holds), { seed: 1, numRuns: 300 });
});

test('after an edit, what did not change is the very same object', () => {
	const text = readFileSync('content/lessons/a-star.md', 'utf8');
	const old = parseLesson(text);
	const fresh = reuse(old, parseLesson(text.replace('hunch.', 'idea.')));
	expect(blocksOf(fresh).filter((it) => !blocksOf(old).includes(it))).toHaveLength(1);
	expect(fresh.scenes.filter((it) => !old.scenes.includes(it))).toHaveLength(1);
	expect(fresh.scenes[0].subject).toBe(old.scenes[0].subject);

	const keepsAll = (a, b) => {
		expect(reuse(parseLesson(a), parseLesson(b))).toEqual(parseLesson(b));
	};
	fc.assert(fc.property(texts, texts, keepsAll), { seed: 1 });
});
