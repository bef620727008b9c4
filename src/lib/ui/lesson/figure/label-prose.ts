import { isLargeGraph } from '../../../maps/model.ts';
import type { Run } from '../../../maps/run.ts';
import { namedIn } from '../../../teach/named-in.ts';
import { getBrief, setBrief } from '../../../views/labels/subjects.ts';
import { getSceneState } from '../context.ts';

/** Has the maps in this component close in on their search, and label what the prose names. */
export function labelProse(currentRun: () => Run, moreProse = (): string => ''): void {
	const [sceneState, ownBrief] = [getSceneState(), getBrief()];
	setBrief(() => {
		const [brief, space] = [ownBrief(), currentRun().space];
		const prose = `${sceneState.passage} ${moreProse()}`;
		const { places, edges, lines } = namedIn(prose, space.world, space.startPlace);
		const label = [
			...brief.label,
			...places,
			...edges.map(({ from, to }) => `${from}--${to}`),
			...lines.map((line) => `${line} line`)
		];
		const fitsRoute = sceneState.cue?.step === 'end' && isLargeGraph(space.world.map);
		return { ...brief, label, fitsSearch: true, fitsRoute };
	});
}
