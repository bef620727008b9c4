import type { Run } from '../../maps/run.ts';
import type { Pointer } from '../../views/view.svelte.ts';

/** A page of one of the Table tab's tables. */
export interface RowsProps {
	run: Run;
	first: number;
	last: number;
	/** The step whose row is lit. */
	step: number;
	pointer: Pointer;
	onjump: (step: number) => void;
}
