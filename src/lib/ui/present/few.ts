import type { Run } from '../../maps/run.ts';

/** With so few nodes, they and their queue can be shown to a class larger still. */
export function hasFewNodes(run: Run | undefined): boolean {
	return !run || run.space.world.placeCount <= 12;
}
