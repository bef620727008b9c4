import type { GraphMap } from '../model.ts';
import { computeSchematic } from '../schematic/layout.ts';
import { forceLayout } from './force.ts';
import { fromSchematic } from './layout.ts';
import type { Layout, ViewName } from './layout.ts';
import { treeLayout } from './tree.ts';

/** A layout that the map does not hold. It can take seconds, so it belongs in a worker. */
export function computeLayout(map: GraphMap, view: ViewName, root: number): Layout {
	if (view === 'schematic') return fromSchematic(computeSchematic(map));
	return view === 'tree' ? treeLayout(map, root) : forceLayout(map);
}
