import type { Callout } from '../labels/tags.ts';
import { spotsOn } from './edge-callouts.ts';
import { boxOf } from './obstacles.ts';
import type { Occasion } from './overlay.ts';

/** A table, written on the map: a box by each node, and a word on each edge. */
export function boxCallouts(occasion: Occasion): Callout[] {
	const { scene, marks } = occasion;
	const boxes = [...(marks?.boxes ?? [])].map(([place, cells]): Callout => ({
		about: ['box', scene.world.id(place)],
		anchors: [boxOf(occasion, place)],
		cells,
		look: cells.isChanged ? 'current' : 'unchanged'
	}));
	const words = (marks?.edgeWords ?? []).flatMap((name, edge): Callout[] => {
		const anchors = spotsOn(scene.pointsOf(edge), [0.5, 0.35, 0.65]);
		return name ? [{ about: ['note', ''], anchors, name, look: 'word', mayCover: true }] : [];
	});
	return [...boxes, ...words];
}
