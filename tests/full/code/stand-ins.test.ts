import { afterAll, beforeAll, expect, test } from 'vitest';
import { startPython } from '../../../src/cli/python.ts';
import { BOOT } from '../../../src/lib/code/boot.ts';
import NUMPY from '../../fixtures/numpy.json';

/** Runs a program, and gives the value of its last line or its error, and the modules it lacked. */
const EVALUATE = `
import ast
from observer.source import FILE
from observer.stand_ins import Absent, builtins_for
def plain(it):
    return [plain(part) for part in it] if isinstance(it, list | tuple) else it
def evaluate(text):
    Absent.called.clear()
    space, body = {"__builtins__": builtins_for(text), "__name__": "__main__"}, ast.parse(text).body
    last = body.pop().value if isinstance(body[-1], ast.Expr) else ast.parse("None").body[0].value
    try:
        exec(compile(ast.Module(body, []), FILE, "exec"), space)
        value = repr(plain(eval(compile(ast.Expression(last), FILE, "eval"), space)))
    except BaseException as error:
        value = type(error).__name__
    return " lacking ".join([value, *set(Absent.called)])
evaluate
`;

let python;
beforeAll(async () => void (python = await startPython(BOOT + EVALUATE, {})), 180_000);
afterAll(() => python.terminate());

// The fixture holds what NumPy 2.4 itself gives.
test.for(Object.entries(NUMPY))('as in NumPy: %s', async ([text, value]) => {
	const start =
		'import numpy as np; b = np.array([[1, 2, 3], [4, 0, 6]]); d = np.array([5, np.inf, 2])';
	expect(await python.call(`${start}; ${text}`)).toBe(value);
});

test.for([
	'import matplotlib.pyplot as plt\nfig, (a, b) = plt.subplots(1, 2)\nline, = a.plot([1])',
	'from matplotlib import pyplot\nwith pyplot.xkcd():\n  pyplot.rcParams["a"] = pyplot.xlim()[0] / 2',
	'from turtle import *\nclass Pen(Turtle):\n  def __init__(s):\n    super().__init__()\n    s.up()\nPen().goto(1, 2)\ndone()',
	'from tkinter import *\nfrom tkinter import ttk\nroot = Tk()\nCanvas(root).pack(side=LEFT)\nroot.mainloop()',
	'import pygame\nw, h = pygame.display.set_mode((9, 9)).get_size()\nfor e in pygame.event.get(): 1 / 0',
	'import pygame\ndef search():\n  for _ in range(3000): pygame.event.get()\nsearch()',
	'import tkinter as tk\nclass App(tk.Frame):\n  def __init__(s):\n    tk.Frame.__init__(s, tk.Tk(), bg=1)\nApp().pack()',
	'import networkx as nx\nG = nx.Graph([(1, 2)])\nnx.draw(G, nx.spring_layout(G))\ndisplay(G)',
	'import os, os.path\nfrom os.path import join\nos.system("clear")\nassert join("a", "b") == os.path.join("a", "b")',
	'from tqdm import tqdm\nassert list(tqdm(range(2))) == [0, 1]'
])('drawing does nothing, quietly: %j', async (text) => {
	expect(await python.call(`${text}\n1`)).toBe('1');
});

test.for([
	['import pandas\npandas.read_csv("a")\n1', '1 lacking pandas'],
	['import tkinter\n{"A": 1}[tkinter.Entry().get()]', 'KeyError lacking tkinter'],
	['import pygame\nwhile True: pygame.event.get()', 'SystemExit lacking pygame'],
	['import numpy\nnumpy.zeros(2, order="F")', 'TypeError lacking numpy'],
	['import numpy\nnumpy.zeros(2).cumsum()\n1', '1 lacking numpy']
])('what we lack is noted: %j', async ([text, value]) => {
	expect(await python.call(text)).toBe(value);
});

test('memory runs out at a limit, and Python goes on', async () => {
	const hoard = (count) => `len([bytearray(10 ** 8) for _ in range(${count})])`;
	expect([await python.call(hoard(6)), await python.call(hoard(2))]).toEqual(['MemoryError', '2']);
});

test('CS50’s frontiers give the oldest and the newest', async () => {
	const text = `from util import *
both = [QueueFrontier(), StackFrontier()]
[it.add(Node(state, None, None)) for it in both for state in "ab"]
[(it.remove().state, it.contains_state("a"), it.empty()) for it in both]`;
	expect(await python.call(text)).toBe("[['a', False, False], ['b', True, False]]");
});

test('LeetCode’s imports are implied for a solution, and for no other program', async () => {
	const use = '[deque([1]).pop(), heapq.nsmallest(1, [inf, 2]), pow(2, 3, 5)]';
	expect(await python.call(`class Solution: pass\n${use}`)).toBe('[1, [2], 3]');
	expect(await python.call(use)).toBe('NameError');
});
