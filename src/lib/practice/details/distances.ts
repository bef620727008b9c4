import type { Run } from '../../maps/run.ts';
import { isCheaper } from '../../search/costs.ts';
import { NONE } from '../../search/space.ts';
import { nameOf } from '../../teach/naming.ts';
import type { Distance } from '../answer/answer.ts';
import { afterStep, claimsOf, kindest, means, mentionName } from './findings.ts';
import type { Claim, Fault, Findings } from './findings.ts';

export interface DistancesAt {
	step: number;
	cells: Distance[];
}

/** Dijkstra's table: for each node, the least cost known so far and the node before it. */
export function checkDistances(run: Run, rows: DistancesAt[], isOurs?: boolean): Findings {
	return kindest((isOurs ? [0] : [0, 1]).map((lag) => checkWithLag(run, rows, lag, isOurs)));
}

function checkWithLag(run: Run, rows: DistancesAt[], lag: number, isOurs?: boolean): Findings {
	const { trace, space } = run;
	const claims: Claim[] = [];
	const atPlace = new Map<number, number[]>();
	let seen = 0;
	for (const { step, cells } of rows) {
		const shown = Math.max(0, step - lag);
		for (; seen < trace.sizeAfter[shown]; seen++) {
			const place = space.world.placeOf(trace.node[seen]);
			if (!atPlace.get(place)?.push(seen)) atPlace.set(place, [seen]);
		}
		const where = `In the distances ${afterStep(shown)}, `;
		const wrong = (diagnosis: Fault['diagnosis'], what: string): Findings => ({
			fault: { step, diagnosis, explanation: `${where}${what}.` },
			claims
		});
		for (const { node, value, predecessor } of cells) {
			const entries = atPlace.get(node.place)?.filter((it) => means(run, node, it, isOurs)) ?? [];
			const name = mentionName(run, node);
			if (entries.length === 0) {
				if (value.value === Infinity && !predecessor) continue;
				return wrong('wrong-number', `${name} has not been reached, so it has ∞`);
			}
			const entry = entries.reduce((best, it) =>
				isCheaper(trace.g[it], trace.g[best]) ? it : best
			);
			if (value.value === Infinity)
				return wrong('wrong-number', `${name} has been reached, so it does not have ∞`);
			claims.push(...claimsOf([value], 'distances', { step, entry, where }));

			const parent = trace.parent[entry];
			// By hand, the start is often its own predecessor.
			if (
				parent === NONE
					? !isOurs || !predecessor
					: predecessor
						? means(run, predecessor, parent, isOurs)
						: !isOurs
			)
				continue;
			return wrong(
				'wrong-route',
				`${name} ${parent === NONE ? 'has no predecessor' : `is reached from ${nameOf(run, parent)}`}`
			);
		}
	}
	return { claims };
}
