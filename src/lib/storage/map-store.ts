import { fromMapFile } from '../maps/from-map-file.ts';
import { printMapFile, toMapFile } from '../maps/map-file.ts';
import type { GraphMap, GridMap, SearchMap } from '../maps/model.ts';
import { Refusal } from '../base/refusal.ts';
import { DocumentStore } from './document-store.ts';
import type { Content, Saved } from './document-store.ts';

export type OwnMap = GraphMap | GridMap;

/** What stands in the editor's text box, when that is more than its graph prints as. */
export interface TypedText {
	text: string;
	/** How the graph printed when the text was typed. The text belongs to no other graph. */
	printed: string;
	wasPasted: boolean;
}

export interface MapDetails {
	kind: OwnMap['kind'];
	/** Nodes and edges, or a grid's width and height. A graph whose text has a fault may have none. */
	size: [number, number];
	typed?: TypedText | null;
}

export type SavedMap = Saved<MapDetails>;

/** Nodes and edges together. Loading more from storage would stall the page for seconds. */
const MOST_KEPT = 1_000_000;

export const maps = new DocumentStore<MapDetails>({
	noun: 'map',
	database: 'pathstep',
	rows: 'maps',
	files(content) {
		const { name, size, typed } = content;
		const print = (): string => printMapFile({ pathstep: 1, name, ...JSON.parse(content.text) });
		return [
			...(size[0] > 0 ? [{ what: 'map', name: `${name}.json`, text: print }] : []),
			...(typed ? [{ what: 'text', name: `${name}.txt`, text: () => typed.text }] : [])
		];
	},
	whyTooLarge: (details) => (exceeds(details) ? 'The map is too large for “My maps”.' : undefined)
});

/** The id in "My maps" of each map that came from there or is on its way there. */
export const savedIds = new WeakMap<SearchMap, Promise<string | undefined>>();

function exceeds({ kind, size }: MapDetails): boolean {
	return kind === 'graph' && size[0] + size[1] > MOST_KEPT;
}

export function isTooLargeToKeep(map: OwnMap): boolean {
	return exceeds({ kind: map.kind, size: sizeOf(map) });
}

/** What is stored: the project's format, less the name, which the row has. */
export function storedText(map: OwnMap): string {
	return JSON.stringify({ ...toMapFile(map), name: undefined });
}

/** A large map is slow to print, so that waits until its text is needed. */
export function mapContent(map: OwnMap, text?: string, typed?: TypedText): Content<MapDetails> {
	return {
		name: map.name,
		kind: map.kind,
		size: sizeOf(map),
		typed: typed ?? null,
		get text() {
			return (text ??= storedText(map));
		}
	};
}

/** There is no `map` while the editor's text is all that there is. */
export async function loadSaved(id: string): Promise<{ saved: SavedMap; map?: OwnMap }> {
	const found = await maps.load(id);
	if (!found) {
		throw new Refusal(
			'Its map is not in this browser’s “My maps”. It was saved in another browser, or has been deleted. Ask for the map’s file.'
		);
	}
	const { saved, text } = found;
	if (saved.size[0] === 0) return { saved };
	return { saved, map: { ...fromMapFile(JSON.parse(text)), name: saved.name } };
}

/** The saved map that is just like this one, if there is one. */
export async function findSaved(content: Content<MapDetails>): Promise<SavedMap | undefined> {
	for (const { id, name, size } of (await maps.list()).rows) {
		const found = name === content.name && `${size}` === `${content.size}` && (await maps.load(id));
		if (found && found.text === content.text) return found.saved;
	}
}

export function sizeOf(map: OwnMap): MapDetails['size'] {
	return map.kind === 'grid'
		? [map.width, map.height]
		: [map.nodes.id.length, map.edges.from.length];
}
