import { quote } from '../base/refusal.ts';
import type { Lesson } from './tree.ts';

/** A lesson's own maps, each packed as in a link. One that could not be read has no `data`. */
export type PackedMaps = { key: 'map' | 'src'; name: string; data?: string }[];

/** Puts its map into each figure and exercise that names one of the lesson's own. */
export function attachMaps(lesson: Lesson, maps: PackedMaps): Lesson {
	for (const block of [...lesson.figures, ...lesson.exercises]) {
		block.pairs = block.pairs.map(([key, value]) => {
			const map = maps.find((it) => it.key === key && it.name === value);
			if (map) block.ownMap = value;
			if (map && !map.data) block.fault = `Its map, ${quote(value)}, could not be read.`;
			return map?.data ? ['data', map.data] : [key, value];
		});
	}
	return lesson;
}
