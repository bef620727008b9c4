import { expect } from 'vitest';
import { Session } from '../../../src/lib/session/session.svelte.ts';

export const TEXTBOOK = { map: 'romania-textbook', from: 'Arad', to: ['Bucharest'] };
export const ORDER = ['Arad', 'Sibiu', 'Rimnicu Vilcea', 'Fagaras', 'Pitesti', 'Bucharest'];

export async function opened(scenario = {}) {
	const session = new Session();
	expect(await session.open({ ...TEXTBOOK, ...scenario })).toBe(true);
	return session;
}

export const placeOf = ({ run }, name) => run.space.world.find(name, 'The node');
