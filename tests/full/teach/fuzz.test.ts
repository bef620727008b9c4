import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../src/lib/base/refusal.ts';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { fragmentPairs, readScenario } from '../../../src/lib/session/scenario.ts';
import { packMap, unpackMap } from '../../../src/lib/storage/packing.ts';
import { readBreakpoint } from '../../../src/lib/teach/breakpoints/breakpoint.ts';
import { parseVariant } from '../../../src/lib/teach/compare/variant.ts';
import { checkAnswer } from '../../../src/lib/practice/check.ts';

const romania = await loadMap('romania');
const run = runOn(romania);
const ODD = ['', ' ', '(', ')', '"', '\\', '%', '1e999', '-', '__proto__', 'constructor', '😀'];

/** The samples, each with a few of its tokens swapped for others. */
function damaged(...samples: string[]) {
	const tokensOf = (text) => text.match(/\w+|[^]/g);
	const token = fc.constantFrom(...ODD, ...samples.flatMap(tokensOf));
	const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), token), { maxLength: 3 });
	return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) => {
		const tokens = tokensOf(sample);
		for (const [at, count, added] of changes)
			tokens.splice(at % (tokens.length || 1), count, added);
		return tokens.join('');
	});
}

test.each([
	[
		'a heuristic',
		damaged('=1.5*max(dx, dy) + sqrt(abs(-euclidean)) / 2', '=min(great-circle, 2**3)'),
		(heuristic) => runOn(romania, { heuristic })
	],
	[
		'a breakpoint',
		damaged('g > 200 && !(h <= 3) || f == 418', 'take Sibiu', 'line goal'),
		(text) => readBreakpoint(run, text)
	],
	[
		'a run to compare',
		damaged('algorithm=greedy ties=name to="Rimnicu Vilcea" h=Arad=3 weight=2'),
		(text) => runOn(romania, parseVariant(text))
	],
	[
		'a student’s answer',
		damaged(
			'1. Arad (366), 2. Sibiu f=393 -> Rimnicu',
			'Step | Node | Open\n1 | Arad | Sibiu 393, Zerind'
		),
		(text) => checkAnswer(romania, {}, text)
	],
	[
		'a link',
		damaged('#map=romania&from=Arad&to=Iasi&close-edge=Arad--Sibiu&max-steps=9&step=end'),
		(link) => runOn(romania, readScenario(fragmentPairs(link)))
	],
	[
		'a packed map',
		damaged((await packMap(romania)).replace(/.{8}/g, '$& ')),
		(data) => unpackMap(data.replaceAll(' ', ''))
	]
])('%s that is damaged is read or refused', async (_, texts, read) => {
	const check = async (text) => {
		try {
			await read(text);
		} catch (fault) {
			if (!(fault instanceof Refusal)) throw fault;
			expect(fault.message).not.toMatch(/undefined|\[object/);
		}
	};
	await fc.assert(fc.asyncProperty(texts, check), { seed: 5, numRuns: 250 });
});
