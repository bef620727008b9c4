import type { Algorithm } from './algorithm.ts';
import { takeEach, testAndExpand } from './best-first.ts';
import type { Search } from './search.ts';
import { NONE } from './space.ts';

/** Which nodes go ahead of the whole queue, once the entry `last` has been expanded. */
export type Favoured = (search: Search, last: number) => (node: number) => boolean;

/** A search that lets some nodes jump the queue. `because` says which, of one of them. */
export function outOfTurn(because: string, favoured: Favoured): Partial<Algorithm> {
	return {
		jumpsQueue: { because, favoured },
		steps(search, open) {
			const { space, trace, order } = search;
			const next = (): number => {
				const last = trace.taken[trace.length];
				if (last === NONE) return open.next();
				// Only a neighbour of the last node can be waiting and favoured.
				const nodes = search
					.movesFrom(last, false)
					.list()
					.map(({ to }) => to);
				const entries = nodes.filter(favoured(search, last)).map((node) => open.rivalAt(node));
				const waiting = entries.filter((entry) => entry !== NONE && open.isLive(entry));
				return waiting.sort(order.compare)[0] ?? open.next();
			};
			open.start(space.start);
			const queue = { next, take: (entry: number) => open.takeOutOfTurn(entry) };
			return takeEach(search, queue, (entry) => testAndExpand(search, open, entry));
		}
	};
}
