import type { LineId } from '../pseudocode.ts';

/** What can befall a node: a breakpoint's first word, and how the page says it. */
export const NODE_EVENTS = {
	generate: 'generated',
	improve: 'improved',
	expand: 'expanded',
	reopen: 'reopened'
} as const;

export type NodeEvent = keyof typeof NODE_EVENTS;

/** "line push". A line goes by what it does, as its number changes with the conventions. */
export function onLine(id: LineId): string {
	return `line ${id}`;
}

/** "expand Sibiu". */
export function onNode(event: NodeEvent, id: string): string {
	return `${event} ${id}`;
}

/** No event runs the head of the loop, nor a line with no id, so there is nothing to stop at. */
export function canBreakAt(id: LineId | undefined): id is LineId {
	return id !== undefined && id !== 'loop';
}
