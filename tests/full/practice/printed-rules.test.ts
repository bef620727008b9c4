import { expect, test } from 'vitest';
import { toMapFile } from '../../../src/lib/maps/map-file.ts';
import { runOn } from '../../../src/lib/maps/run.ts';
import { ALGORITHMS } from '../../../src/lib/search/algorithms.ts';
import { isUsed, resolveSettings } from '../../../src/lib/search/settings.ts';
import { EXERCISE_CONVENTIONS, makeExercises } from '../../../src/lib/practice/exercise.ts';
import { FEATURES } from '../../../src/lib/practice/features.ts';
import { understand, work } from '../../unit/practice/by-the-rules.ts';
import { valuesOf } from '../../unit/practice/searches.ts';

const NUMBERS = { depthLimit: [3, 4], width: [1, 2, 3] };
const GREEDY = 'For greedy search instead: ';
/** Set it higher for a wider sweep. */
const SEEDS = Number(process.env.PATHSTEP_SEEDS ?? 1);

/** Every choice of conventions that makes a difference to the algorithm. */
function conventionsFor(algorithm) {
	let all = [{ algorithm }];
	for (const name of EXERCISE_CONVENTIONS) {
		const values = NUMBERS[name] ?? valuesOf(name);
		all = all.flatMap((it) =>
			isUsed(name, resolveSettings(it)) ? values.map((value) => ({ ...it, [name]: value })) : it
		);
	}
	// Neighbours by h keep two-way edges, on which a search with no check is often too long for a sheet.
	const { priority, hasRounds } = ALGORITHMS[algorithm];
	return all.filter(
		(it) => it.duplicates !== 'tree' || !it.neighbors.startsWith('low-h') || priority || hasRounds
	);
}

function expectRulesGiveKey(request) {
	for (const { seed, map, options, rules, key } of makeExercises(request)) {
		const [file, run] = [toMapFile(map), runOn(map, options)];
		const own = understand(rules.filter((it) => !it.startsWith(GREEDY)).join(' '));
		const queues = key.order.map((_, at) =>
			run.open(at + 1).map((it) => run.space.id(run.trace.node[it]))
		);
		const { greedy, order, path, cost } = key;
		const where = `seed ${seed} of ${JSON.stringify(request)}`;
		expect(work(file, own), where).toEqual({ order, path, cost, queues });
		if (!greedy) continue;

		// What belongs to the other algorithm alone does not carry over to greedy search.
		const { rank, arrange, ties, improved, skips, replaces, reopens, goal } = own;
		const drops = options.duplicates === 'keep' ? own.drops : undefined;
		const instead = understand(
			rules.find((it) => it.startsWith(GREEDY))?.slice(GREEDY.length) ?? ''
		);
		const shared = { rank, arrange, ties, improved, skips, replaces, reopens, goal, drops };
		expect(work(file, { ...shared, ...instead }), where).toMatchObject({
			path: greedy.path,
			cost: greedy.cost
		});
	}
}

test.each(Object.keys(ALGORITHMS))('the printed rules give the key to %s', (algorithm) => {
	const all = conventionsFor(algorithm);
	const count = SEEDS * Math.ceil(10 / all.length);
	all.forEach((conventions, at) => expectRulesGiveKey({ ...conventions, seed: at * count, count }));
	expectRulesGiveKey({ algorithm, count: 10 * SEEDS });
	for (const [name, { lacks }] of Object.entries(FEATURES)) {
		if (!lacks(resolveSettings({ algorithm })))
			expectRulesGiveKey({ algorithm, contains: [name], count: 2 * SEEDS });
	}
});

test.each([{ reopen: 'yes' }, { duplicates: 'keep' }])(
	'and where a node is reopened, under %j',
	(it) => {
		expectRulesGiveKey({ ...it, contains: ['reopening'], count: 2 * SEEDS });
	}
);
