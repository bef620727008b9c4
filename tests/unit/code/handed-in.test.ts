import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mend } from '../../../src/lib/code/mend.ts';
import { cellOf, inCells } from '../../../src/lib/code/notebook.ts';
import { CodeRefusal } from '../../../src/lib/code/refusals.ts';
import { sourceOf } from '../../../src/lib/code/source.ts';

const notebook = (...cells) => new TextEncoder().encode(JSON.stringify({ cells }));
const code = (source) => ({ cell_type: 'code', source });

test.for([
	['g = {‘A’: [“B”, “C", "D”]}', `g = {'A': ["B", "C", "D"]}`, 'Curly quotes'],
	['print(“it’s done”, ‘it’s’)', `print("it’s done", 'it’s')`, 'Curly quotes'],
	['def f():\n  “””Two\n  lines”””', 'def f():\n  """Two\n  lines"""', 'Curly quotes'],
	['print(f“{a} “, b)', 'print(f"{a} ", b)', 'Curly quotes'],
	['if a:\n\u00a0\u00a0b = "x\u00a0y"', 'if a:\n  b = "x\u00a0y"', 'spaces, on line 2.'],
	['\ufeffimport heapq', 'import heapq', 'byte order mark'],
	['path[–1]\u200b', 'path[-1]', 'minus signs'],
	['%matplotlib inline\n!pip install it’s\nx = 1', '\n\nx = 1', 'on line 1 and line 2.'],
	['if a:\n    !ls\n%time bfs(g)\nbfs?', 'if a:\n    pass\nbfs(g)\n', 'shell commands'],
	['```python\nx = 1\n```', '\nx = 1\n', '```']
])('%j is mended, with a note', ([pasted, meant, note]) => {
	const { text, notes } = mend(pasted);
	expect(text).toBe(meant);
	expect(notes.join(' ')).toContain(note);
});

test('Python that can be read is left as it is', () => {
	const programs = readdirSync('tests/programs/right').map((name) =>
		readFileSync(`tests/programs/right/${name}`, 'utf8')
	);
	for (const text of [
		...programs,
		'print("“a” – ‘b’") # it’s “fine”',
		`s = '''\n%d “x”\n!\n'''`,
		'a = (b\n  % 2\n  != 1)\nc = d \\\n  % 3',
		'print(f"{" – ".join(p)} “{x}”", f"{{")',
		String.raw`a = 'it\'s “so”' + "\\" + "–"`
	])
		expect(mend(text)).toEqual({ text, notes: [] });
});

test('a notebook is its code cells, and a line is told by its cell', () => {
	const source = sourceOf(
		notebook(
			{ cell_type: 'markdown', source: ['# Week 2'] },
			code('%%bash\necho "a\nls'),
			code([]),
			code(['%%time\n', 'a = 1\n', 'b = c'])
		)
	);
	expect(mend(source).text).toBe('# %% Cell 1\n\n\n\n\n# %% Cell 3\n\na = 1\nb = c\n');
	expect(cellOf(source, 9)).toEqual({ cell: 3, lineInCell: 3 });
	expect(inCells('Line 9 raised', source)).toBe('Line 3 of code cell 3 raised');
	expect(inCells('Line 2 raised', 'a\nb')).toBe('Line 2 raised');
	expect(() => sourceOf(notebook(code('')))).toThrow('no code cells');
	expect(() => sourceOf(notebook().slice(0, 5), 'a.ipynb')).toThrow('Download it again');
});

test.for([
	['#include <queue>\nint main() {}', 'like C++,'],
	['vector<int> bfs(int s) {\n}', 'like C++,'],
	['#include <stdio.h>\nint main() {}', 'like C,'],
	['class A {\n  public List<Integer> bfs(int s) {\n var q = new ArrayDeque<>();', 'like Java,'],
	['function bfs(graph, start) {\n}', 'like JavaScript,'],
	['const bfs = (graph) => {\n}', 'like JavaScript,'],
	['if a: print "found", b', 'Python 2, and Pathstep runs Python 3. Write print(x)'],
	['except KeyError, e:', 'Python 2'],
	['q.sort(key=lambda (a, b): b)', 'Python 2'],
	['print (a', 'cannot read line 1'],
	['def f(a)\ndef g(a):\n  # console.log(a)', 'cannot read line 1']
])('%j is refused as what it is', ([source, words]) => {
	expect(new CodeRefusal({ line: 1, message: 'invalid syntax' }, source).message).toContain(words);
});
