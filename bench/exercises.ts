/**
 * Times a set of 30 exercises that trap every mistake, beside a plain set: `npm run bench:exercises`.
 * With PATHSTEP_OTHER_BUILD, the plain set is that version's.
 */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { OTHER_BUILD } from './other-build.ts';

const ROUNDS = 5;
/** So many that starting the command no longer hides the cost of each. */
const MANY = 500;

/** The whole command, from its start to its end. */
function milliseconds(build: string, flags: string): number {
	const args = [join(build, 'dist/cli.js'), 'exercise', '--format', 'json', ...flags.split(' ')];
	const start = performance.now();
	const { status, stderr } = spawnSync(process.execPath, args, {
		stdio: ['ignore', 'ignore', 'pipe']
	});
	if (status !== 0) throw new Error(String(stderr));
	return performance.now() - start;
}

const rows = ['astar', 'dijkstra'].flatMap((algorithm) =>
	[30, MANY].map((count) => {
		const flags = `--algorithm ${algorithm} --count ${count}`;
		// They take turns, so that a busy moment slows both.
		const rounds = Array.from({ length: ROUNDS }, () => [
			milliseconds(OTHER_BUILD ?? '.', flags),
			milliseconds('.', `${flags} --contains mistakes`)
		]);
		const [plain, traps] = [0, 1].map((side) =>
			Math.round(Math.min(...rounds.map((it) => it[side])))
		);
		return {
			algorithm,
			count,
			'plain, ms': plain,
			'traps, ms': traps,
			ratio: (traps / plain).toFixed(2)
		};
	})
);
console.table(rows);
