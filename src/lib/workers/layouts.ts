import { boxOf, fitted, storedLayout, viewsOf } from '../maps/layouts/layout.ts';
import type { Layout, ViewName } from '../maps/layouts/layout.ts';
import { fannedOut } from '../maps/layouts/fan.ts';
import type { GraphMap } from '../maps/model.ts';
import { memoize } from '../base/memoize.ts';
import { inBackground } from './background.ts';

const known = memoize<GraphMap, Map<string, Layout | Promise<Layout>>>(() => new Map());

/** The view asked for if the map allows it, and else the map's default. */
export function viewFor(map: GraphMap, wanted: ViewName | undefined): ViewName {
	const views = viewsOf(map);
	return wanted && views.includes(wanted) ? wanted : views[0];
}

/** At once if the map holds the layout or it has been seen before; otherwise from a worker. */
export function layoutFor(map: GraphMap, view: ViewName, root: number): Layout | Promise<Layout> {
	const layouts = known(map);
	const key = view === 'tree' ? `tree ${root}` : view;
	const keep = (layout: Layout): Layout => {
		// Every view of a real place lies over that place, so that one can slide into another.
		const ground = view !== 'geographic' && storedLayout(map, 'geographic');
		const placed = fannedOut(ground ? fitted(layout, boxOf(ground)) : layout);
		layouts.set(key, placed);
		return placed;
	};
	if (!layouts.has(key)) {
		const stored = storedLayout(map, view);
		const layout = stored ? keep(stored) : inBackground('layout', [map, view, root]).then(keep);
		layouts.set(key, layout);
		// One that has failed is tried again when it is next asked for.
		if (layout instanceof Promise) layout.catch(() => layouts.delete(key));
	}
	return layouts.get(key)!;
}
