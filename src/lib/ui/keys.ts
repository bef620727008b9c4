import { tick } from 'svelte';
import type { Playback } from '../session/playback.svelte.ts';
import type { Session } from '../session/session.svelte.ts';
import { onNode } from '../teach/breakpoints/spelling.ts';
import { toggleBreak } from './breaks.ts';
import type { UiState } from './ui-state.svelte.ts';

export interface Shortcut {
	/** As `keyName` gives them. */
	keys: string[];
	help: string;
	/** Left out, the key is only listed: the map handles it. */
	run?: (root: HTMLElement) => void;
}

export function playbackKeys(playback: Playback): Shortcut[] {
	const events: Shortcut[] = [
		{ keys: ['Shift →'], help: 'Step into: the next event', run: () => playback.nextEvent() },
		{ keys: ['Shift ←'], help: 'The previous event', run: () => playback.previousEvent() }
	];
	return [
		{ keys: ['→', 'PageDown'], help: 'Step forward', run: () => playback.forward() },
		{ keys: ['←', 'PageUp'], help: 'Step back', run: () => playback.back() },
		...(playback.hasEvents ? events : []),
		{ keys: ['Space'], help: 'Play or pause', run: () => playback.toggle() },
		{ keys: ['Home'], help: 'Jump to the start', run: () => playback.goTo(0) },
		{ keys: ['End'], help: 'Jump to the end', run: () => playback.goTo(Infinity) },
		{ keys: [']'], help: 'Faster', run: () => playback.changeSpeed(1) },
		{ keys: ['['], help: 'Slower', run: () => playback.changeSpeed(-1) }
	];
}

export function breakpointKeys(playback: Playback): Shortcut[] {
	return [
		{ keys: ['N'], help: 'Run to the next breakpoint hit', run: () => playback.runToHit(1) },
		{ keys: ['Shift N'], help: 'Run back to the previous hit', run: () => playback.runToHit(-1) }
	];
}

export function breakKey(session: Session, ui: UiState): Shortcut {
	async function run(root: HTMLElement): Promise<void> {
		const place = ui.pointer.place ?? ui.selected;
		await session.change({ tab: 'breaks' });
		if (place !== undefined)
			return toggleBreak(session, onNode('expand', session.run!.space.world.id(place)));
		await tick();
		root.querySelector<HTMLElement>('[role=tabpanel] input')?.focus();
	}
	return { keys: ['B'], help: 'Break at the node that is lit, or add a breakpoint', run };
}

export function closeCardKey(ui: UiState): Shortcut {
	return { keys: ['Escape'], help: 'Close a node’s card', run: () => ui.closeCard() };
}

export function presenterKeys(ui: UiState, onexit: () => void): Shortcut[] {
	const toggleQueue = (): boolean => (ui.hidesQueue = !ui.hidesQueue);
	const hasCard = ui.selected !== undefined || ui.picking;
	return [
		// A clicker's "blank the screen" button sends B or a full stop.
		{ keys: ['H', 'B', '.'], help: 'Hide or show the queue', run: toggleQueue },
		// Escape closes a node's card first.
		...(hasCard ? [] : [{ keys: ['Escape'], help: 'Stop presenting', run: () => onexit() }])
	];
}

export const FIND_KEY: Shortcut = {
	keys: ['F', '/'],
	help: 'Find a node',
	run: (root) => root.querySelector<HTMLElement>('[aria-keyshortcuts~=F]')?.click()
};

export const MAP_KEYS: Shortcut[] = [
	{ keys: ['+', '-', '0'], help: 'With the map in focus: zoom, or fit' },
	{ keys: ['W', 'A', 'S', 'D'], help: 'With the map in focus: pan' }
];

const NAMES: Record<string, string> = { ArrowRight: '→', ArrowLeft: '←', ' ': 'Space' };

function keyName({ key, shiftKey }: KeyboardEvent): string {
	const name = NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);
	return shiftKey && /^[→←A-Z]$/.test(name) ? `Shift ${name}` : name;
}

const OWN_THEIR_KEYS =
	'dialog, [popover], [contenteditable], textarea, input:not([data-timeline], [type=checkbox])';

/** Runs the key's shortcut, unless the control in focus has its own use for the key. */
export function handleKey(
	event: KeyboardEvent,
	shortcuts: Shortcut[],
	root = event.currentTarget as HTMLElement
): void {
	// Ctrl and Alt together are AltGr, which some keyboards need for [ and ].
	if (event.defaultPrevented || event.metaKey || event.ctrlKey !== event.altKey) return;
	const name = keyName(event);
	const [target] = event.composedPath();
	if (target instanceof Element) {
		if (target.closest(OWN_THEIR_KEYS)) return;
		// The focus may still be on the button that opened it.
		const page = target.getRootNode() as ParentNode;
		if (name === 'Escape' && page.querySelector('[popover=auto]:popover-open')) return;
		// A list keeps the focus after a choice, and a clicker must not then choose something else.
		if (target.closest('select') && !/[→←]|^Page/.test(name)) return;
		if (name === 'Space' && target.closest('button, summary, [type=checkbox]')) return;
	}
	const run = shortcuts.find(({ keys }) => keys.includes(name))?.run;
	if (!run) return;
	event.preventDefault();
	run(root);
}
