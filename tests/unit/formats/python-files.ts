import { readFileSync, readdirSync } from 'node:fs';
import { graphOf } from './summary.ts';

/** Every edge in each way that it goes, in sorted order. Of parallel edges the cheapest, and no loop. */
export function arcsOf({ nodes, edges }): string[] {
	const costs = new Map();
	edges.from.forEach((from, edge) => {
		const [ends, cost] = [[nodes.id[from], nodes.id[edges.to[edge]]], edges.cost[edge]];
		if (from === edges.to[edge]) return;
		for (const arc of edges.oneWay[edge] ? [ends] : [ends, ends.toReversed()])
			if (cost < (costs.get(arc.join('>')) ?? Infinity)) costs.set(arc.join('>'), cost);
	});
	return [...costs].map((it) => it.join(':')).sort();
}

/** Files whose first line gives their graph, and whether it can be had without running them. */
export const GRAPH_FILES = await Promise.all(
	readdirSync('tests/programs/graphs').map(async (name) => {
		const text = readFileSync(`tests/programs/graphs/${name}`, 'utf8');
		const [, how, edges] = /^# (Read|Only run): (.*)/.exec(text);
		const typed = edges.replaceAll(' ', '\n').replaceAll('>', ' -> ').replaceAll('~', ' -- ');
		const arcs = arcsOf(await graphOf(typed.replaceAll(':', ': ')));
		return { name, text, arcs, needsRun: how === 'Only run' };
	})
);
