import { Refusal } from '../../base/refusal.ts';
import type { World } from '../../maps/world.ts';
import type { Answer } from './answer.ts';
import { MentionReader } from './mentions.ts';
import { readProse } from './prose.ts';
import { readTable } from './table.ts';

const MOST_CHARACTERS = 5_000_000;

/**
 * An answer as a student writes it, a key prints it or a program logs it. A search that `hasRounds`
 * comes back to its `start`, which in any other answer is the sign of a list of paths.
 */
export function readAnswer(world: World, text: string, start: number, hasRounds: boolean): Answer {
	if (text.length > MOST_CHARACTERS) {
		throw new Refusal(
			`The answer is over ${MOST_CHARACTERS.toLocaleString('en')} characters long.`
		);
	}
	const reader = new MentionReader(world, start);
	const answer = readTable(reader, text) ?? readProse(reader, text, hasRounds);
	if (answer.steps.length > 0 || answer.start)
		return { ...answer, unchecked: [...reader.unchecked] };
	throw new Refusal('The answer names no node. List the nodes in the order they are expanded.');
}
