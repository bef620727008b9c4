import type { Structure } from '../../../teach/hood.ts';
import type { Moment } from '../../../teach/moment.ts';
import type { Desk } from '../../desk.svelte.ts';

export interface StructureProps {
	moment: Moment;
	desk: Desk;
	structure: Structure;
	/** Whether it has half the width, beside the other side's. */
	isPair: boolean;
}

/** The numbers from `first`, `count` of them. */
export function span(first: number, count: number): number[] {
	return Array.from({ length: count }, (_, at) => first + at);
}
