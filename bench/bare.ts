import type { Network } from './networks.ts';

/**
 * The limit: A* with no trace, no tie rule and no options. Its arrays are made once and shared by
 * all queries, and it is handed its adjacency lists ready-made.
 */
export function bareAStar({ size, first, head, cost }: Network) {
	const g = new Float64Array(size);
	const parent = new Int32Array(size);
	const [seenIn, closedIn] = [new Int32Array(size), new Int32Array(size)];
	const [nodes, keys] = [new Int32Array(head.length + 1), new Float64Array(head.length + 1)];
	let queries = 0;

	return (start: number, goal: number, estimate: Network['estimate']): number[] => {
		const query = ++queries;
		let count = 1;
		nodes[0] = start;
		g[start] = 0;
		seenIn[start] = query;
		while (count > 0 && nodes[0] !== goal) {
			const node = nodes[0];
			const lastKey = keys[--count];
			let gap = 0;
			for (let child = 1; child < count; child = 2 * gap + 1) {
				child += Number(keys[child + 1] < keys[child]);
				if (keys[child] >= lastKey) break;
				nodes[gap] = nodes[child];
				keys[gap] = keys[child];
				gap = child;
			}
			nodes[gap] = nodes[count];
			keys[gap] = lastKey;
			if (closedIn[node] === query) continue;
			closedIn[node] = query;

			for (let arc = first[node]; arc < first[node + 1]; arc++) {
				const next = head[arc];
				const nextG = g[node] + cost[arc];
				if (seenIn[next] === query && nextG >= g[next] - 1e-9) continue;
				seenIn[next] = query;
				g[next] = nextG;
				parent[next] = node;
				const key = nextG + estimate(next, goal);
				let slot = count++;
				for (; slot > 0 && keys[(slot - 1) >> 1] > key; slot = (slot - 1) >> 1) {
					nodes[slot] = nodes[(slot - 1) >> 1];
					keys[slot] = keys[(slot - 1) >> 1];
				}
				nodes[slot] = next;
				keys[slot] = key;
			}
		}
		if (count === 0) return [];
		const path = [goal];
		for (let at = goal; at !== start; at = parent[at]) path.push(parent[at]);
		return path.reverse();
	};
}
