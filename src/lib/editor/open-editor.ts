import { BLANK, whyTooLarge } from '../maps/editing.ts';
import { toMapFile } from '../maps/map-file.ts';
import type { GraphMap } from '../maps/model.ts';
import type { RunOptions } from '../maps/run.ts';
import { namesOf } from '../maps/worlds/graph.ts';
import { Refusal } from '../base/refusal.ts';
import { Editor, withPlaces } from './editor.svelte.ts';
import { MapAutosave } from '../storage/map-autosave.ts';
import { migrateTyped } from '../storage/released.ts';
import { isUnnamed, mapFor } from '../session/map-source.ts';
import { loadSaved } from '../storage/map-store.ts';
import { SETTINGS } from '../search/settings.ts';
import type { Scenario } from '../session/scenario.ts';

/** An editor on the map that a link names: a saved one itself, a copy of any other, or a blank. */
export async function openEditor(scenario: Scenario): Promise<Editor> {
	const editor = await editorOn(scenario);
	const { saved } = editor.autosave;
	if (editor.typed) return editor;
	await migrateTyped({ id: saved?.id, name: editor.graph.name }, ({ text, printed, wasPasted }) => {
		// A graph that had been emptied was not saved, so its map still prints as it did before.
		const fits = printed === editor.printed || (printed === '' && saved);
		return fits && editor.type(text, wasPasted);
	});
	return editor;
}

async function editorOn(scenario: Scenario): Promise<Editor> {
	const options = searchOptions(scenario);
	if (isUnnamed(scenario)) return new Editor(BLANK, new MapAutosave(), options);

	const stored = scenario.saved === undefined ? undefined : await loadSaved(scenario.saved);
	if (stored && !stored.map)
		return new Editor(
			{ ...BLANK, name: stored.saved.name },
			new MapAutosave(stored.saved),
			options
		);
	const map = stored?.map ?? (await mapFor(scenario));
	if (map.kind === 'grid')
		throw new Refusal('A grid is drawn on in the debugger, with its own tools.');
	if (map.kind !== 'graph') throw new Refusal(`${map.name} has no graph to edit.`);
	const tooLarge = whyTooLarge(map.nodes.id.length, map.edges.from.length);
	if (tooLarge) throw new Refusal(tooLarge);

	const autosave = new MapAutosave(stored?.saved);
	const isBuiltIn = !stored && scenario.data === undefined;
	if (!isBuiltIn) await autosave.adopt(map);
	const copy = isBuiltIn && { name: `${map.name} (copy)`, description: undefined };
	const graph = { ...toMapFile(map), ...copy, ...tripOf(map, scenario) };
	return new Editor(await withPlaces(graph), autosave, options);
}

/** The options that name no node, and so outlive any edit. */
export function searchOptions(scenario: Scenario): RunOptions {
	const names = [...Object.keys(SETTINGS), 'heuristic', 'changePenalty'];
	const kept = Object.entries(scenario).filter(
		([name]) => names.includes(name) && name !== 'maxSteps'
	);
	return Object.fromEntries(kept);
}

function tripOf(map: GraphMap, { from, to = [] }: Scenario): Pick<GraphMap, 'start' | 'goals'> {
	const idOf = (name: string): string => map.nodes.id[namesOf(map).find(name, 'The node')];
	// A table of h values is true only of the goals that it was made for.
	const keepsGoals = to.length === 0 || (map.nodes.h && map.goals?.length);
	return {
		start: from === undefined ? map.start : idOf(from),
		goals: keepsGoals ? map.goals : to.map(idOf)
	};
}
