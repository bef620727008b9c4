import type { GraphMap, Schematic } from '../model.ts';
import { anneal } from './anneal.ts';
import { bendsByEdge, networkOf } from './network.ts';
import { relax } from './relax.ts';
import { runsOf } from './runs.ts';
import { spreadStations } from './spread.ts';

/**
 * Draws any map as a tube map, the same way each time: stations on distinct whole-numbered points,
 * and track at multiples of 45° that passes through no station but its own two.
 */
export function computeSchematic(map: GraphMap): Schematic {
	const network = networkOf(map);
	const sketch = relax(map, network);
	const runs = runsOf(network, sketch);
	const { stations, bendsOf } = spreadStations(anneal(runs, sketch));
	return { stations, bends: bendsByEdge(map, bendsOf) };
}
