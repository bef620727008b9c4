import { compareNames } from '../base/natural-order.ts';
import { bestFirst } from './best-first.ts';
import type { Steps } from './best-first.ts';
import type { OpenQueue } from './open-queue.ts';
import { onePass } from './pseudocode.ts';
import type { Context, Draft } from './pseudocode.ts';
import type { Search } from './search.ts';
import { NONE, nameIn } from './space.ts';
import { NodeTable } from './tables/node-table.ts';

/** `bestFirst`, and under `restart` again from each node not yet reached, which makes a forest. */
export function restarting(search: Search, open: OpenQueue): Steps {
	const { space, settings } = search;
	const restarts = settings.restart === 'yes' && space.goals?.length === 0;
	return restarts ? forest(search, open) : bestFirst(search, open);
}

function* forest(search: Search, open: OpenQueue): Steps {
	const { space, settings, trace } = search;
	const roots = space.starts?.() ?? [];
	if (settings.neighbors === 'name') {
		roots.sort((a, b) => compareNames(nameIn(space, a), nameIn(space, b)));
	}
	const reached = new NodeTable();
	let noted = 0;
	for (const root of [space.start, ...roots]) {
		for (; noted < trace.size; noted++) {
			const node = trace.node[noted];
			reached.set(space.startAt?.(node) ?? node, noted);
		}
		if (reached.get(root) !== NONE) continue;
		if (noted > 0 && trace.length >= settings.maxSteps) return 'limit';
		const status = yield* bestFirst(search, open, root);
		if (status !== 'exhausted') return status;
	}
	return 'exhausted';
}

export function restartingCode(context: Context): Draft[] {
	const lines = onePass(context);
	if (context.settings.restart === 'no' || context.hasGoal) return lines;
	return lines.toSpliced(-1, 0, [0, 'if a node is unreached: start again there', 'restart']);
}
