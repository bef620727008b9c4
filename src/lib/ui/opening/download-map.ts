import { printMapFile, toMapFile } from '../../maps/map-file.ts';
import type { OwnMap } from '../../playback/saved-maps.ts';

/** Offers the map as a file in the project's format. */
export function downloadMap(map: OwnMap): void {
	const file = new Blob([printMapFile(toMapFile(map))], { type: 'application/json' });
	const link = document.createElement('a');
	link.href = URL.createObjectURL(file);
	link.download = `${map.name}.json`;
	link.click();
	setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
