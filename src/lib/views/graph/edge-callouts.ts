import type { Box } from '../../maps/layouts/layout.ts';
import type { Point } from '../../maps/model.ts';
import { lineColor } from '../colors.svelte.ts';
import { holds } from '../labels/tags.ts';
import type { Callout } from '../labels/tags.ts';
import { costText, edgeId } from './label-scene.ts';
import { boxOf } from './obstacles.ts';
import { around } from './occupancy.ts';
import { along, lengthOf } from './polyline.ts';
import type { Occasion } from './overlay.ts';

const MOST_NOTES = 14;

/** Spots along an edge, from its middle outward. */
export function spotsOn(points: Point[], shares = [0.5, 0.4, 0.6]): Box[] {
	return shares.map((share) => around(along(points, lengthOf(points) * share).point, 1));
}

/** The costs that the figure names, and that of the edge being looked along. */
export function edgeCallouts({ scene, moment, overlay, subjects }: Occasion): Callout[] {
	const look = moment.run.algorithm.priority && moment.event?.look;
	const looked = look ? [overlay.edgeFrom(moment.current, look.to, look.cost)] : [];
	return [...new Set([...looked, ...(subjects?.edges ?? [])])].map((edge) => ({
		about: ['edge', edgeId(scene.world, edge)],
		anchors: spotsOn(scene.pointsOf(edge)),
		value: costText(scene.world.costs[edge], moment.decimals),
		look: 'cost',
		mayCover: true
	}));
}

/** A line is named where the path rides it, if it does, and else near the middle of the view. */
export function lineCallout({ scene, pathEdges, window }: Occasion, line: number): Callout {
	const { edges, lines } = scene.world.map;
	const spotsOf = (some: number[]): Box[] =>
		some
			.filter((edge) => edges.line![edge] === line)
			.flatMap((edge) => spotsOn(scene.pointsOf(edge), [0.5]))
			.filter((spot) => holds(window, spot));
	const offCentre = ([x, y]: Box): number =>
		Math.hypot(2 * x - window[0] - window[2], 2 * y - window[1] - window[3]);
	const ridden = spotsOf(pathEdges);
	const spots = ridden.length > 0 ? ridden : spotsOf([...edges.from.keys()]);
	const { id, color } = lines[line];
	return {
		about: ['line', id],
		anchors: spots.sort((a, b) => offCentre(a) - offCentre(b)).slice(0, 8),
		name: /line/i.test(id) ? id : `${id} line`,
		look: 'line',
		color: lineColor(color)
	};
}

/** What a panel has written on places and edges. */
export function noteCallouts(occasion: Occasion): Callout[] {
	const { scene, overlay, marks } = occasion;
	const about: Callout['about'] = ['note', ''];
	const noted = [...(marks?.places ?? [])].filter(([, { note }]) => note).slice(0, MOST_NOTES);
	const callouts = noted.map(([place, { note, tone }]): Callout => ({
		about,
		anchors: [boxOf(occasion, place)],
		name: note,
		look: `toned ${tone}`
	}));
	for (const { from, to, note, tone } of marks?.edges?.slice(0, MOST_NOTES) ?? []) {
		const [edge] = overlay.edgesBetween(from, to);
		if (!note || edge === undefined) continue;
		const anchors = spotsOn(scene.pointsOf(edge));
		callouts.push({ about, anchors, name: note, look: `toned ${tone}`, mayCover: true });
	}
	return callouts;
}
