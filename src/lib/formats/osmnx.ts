import type { Draft } from './draft/draft.ts';

export const OSM_CREDIT = '© OpenStreetMap contributors, ODbL';

/**
 * OSMnx saves lengths in metres, and calls the coordinates x and y whether they are projected or
 * are longitude and latitude. Any other graph is left as it is.
 */
export function describeOsmnx(draft: Draft, crs: string | undefined): void {
	const hasOsmIds = [draft.nodes, draft.edges].some(({ columns }) =>
		columns.some(({ name }) => name === 'osmid')
	);
	if (hasOsmIds) {
		draft.usualCost = 'length';
		draft.units = new Map([
			['length', 'm'],
			['travel_time', 's']
		]);
		draft.facts.credit = OSM_CREDIT;
	}
	const [x, y] = [draft.nodes.playing('x'), draft.nodes.playing('y')];
	if (!x || !y || draft.nodes.playing('lat')) return;
	const isInRange =
		x.cells.every((cell) => Math.abs(Number(cell)) <= 180) &&
		y.cells.every((cell) => Math.abs(Number(cell)) <= 90);
	if (isInRange && (hasOsmIds || /4326|longlat/.test(crs ?? ''))) [x.name, y.name] = ['lon', 'lat'];
}
