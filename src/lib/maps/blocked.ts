import type { World } from './world.ts';
import { isGraphWorld } from './worlds/graph.ts';

/** Whether a place is a wall or has been closed. A station that no line serves is neither. */
export function isBlockedAt(world: World, place: number): boolean {
	return isGraphWorld(world) ? world.closedPlaces.has(place) : !world.exists(place);
}
