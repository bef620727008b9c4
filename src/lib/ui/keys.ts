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
	/** Whether it has nothing to do just now. A figure then leaves the key to its page. */
	isSpent?: () => boolean;
}

export function playbackKeys(playback: Playback): Shortcut[] {
	const onward = (keys: string[], help: string, run: () => void): Shortcut => ({
		keys,
		help,
		run,
		isSpent: () => playback.isAtEnd
	});
	const backward = (keys: string[], help: string, run: () => void): Shortcut => ({
		keys,
		help,
		run,
		isSpent: () => playback.isAtStart && playback.event === undefined && !playback.isPlaying
	});
	const events = [
		onward(['Shift →'], 'Step into: the next event', () => playback.nextEvent()),
		backward(['Shift ←'], 'The previous event', () => playback.previousEvent())
	];
	return [
		onward(['→', 'PageDown'], 'Step forward', () => playback.forward()),
		backward(['←', 'PageUp'], 'Step back', () => playback.back()),
		...(playback.hasEvents ? events : []),
		{ keys: ['Space'], help: 'Play or pause', run: () => playback.toggle() },
		backward(['Home'], 'Jump to the start', () => playback.goTo(0)),
		onward(['End'], 'Jump to the end', () => playback.goTo(Infinity)),
		{ keys: [']'], help: 'Faster', run: () => playback.changeSpeed(1) },
		{ keys: ['['], help: 'Slower', run: () => playback.changeSpeed(-1) }
	];
}

export function breakpointKeys(playback: Playback): Shortcut[] {
	const toHit = (key: string, help: string, way: 1 | -1): Shortcut => ({
		keys: [key],
		help,
		run: () => playback.runToHit(way),
		isSpent: () => !playback.hits
	});
	return [
		toHit('N', 'Run to the next breakpoint hit', 1),
		toHit('Shift N', 'Run back to the previous hit', -1)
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
	return {
		keys: ['Escape'],
		help: 'Close a node’s card',
		run: () => ui.closeCard(),
		isSpent: () => ui.selected === undefined && !ui.picking
	};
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

/** Whether the control in focus has its own use for the key. */
function isControlsOwn(event: KeyboardEvent): boolean {
	const [name, [target]] = [keyName(event), event.composedPath()];
	if (!(target instanceof Element)) return false;
	if (target.closest('dialog, [popover], [contenteditable], textarea')) return true;
	// A field or a list keeps the focus after a choice, and a clicker must work all the same.
	if (name.startsWith('Page')) return false;
	if (target.closest('input:not([data-timeline], [type=checkbox])')) return true;
	if (target.closest('select')) return !/[→←]/.test(name);
	// The focus may still be on the button that opened it.
	const page = target.getRootNode() as ParentNode;
	if (name === 'Escape') return !!page.querySelector('[popover=auto]:popover-open');
	return /^(Space|Enter)$/.test(name) && !!target.closest('button, summary, [type=checkbox]');
}

function shortcutFor(event: KeyboardEvent, shortcuts: Shortcut[]): Shortcut | undefined {
	// Ctrl and Alt together are AltGr, which some keyboards need for [ and ].
	if (event.defaultPrevented || event.metaKey || event.ctrlKey !== event.altKey) return;
	if (!isControlsOwn(event)) return shortcuts.find(({ keys }) => keys.includes(keyName(event)));
}

/** Runs the key's shortcut, unless the control in focus has its own use for the key. */
export function handleKey(
	event: KeyboardEvent,
	shortcuts: Shortcut[],
	root = event.currentTarget as HTMLElement
): void {
	const run = shortcutFor(event, shortcuts)?.run;
	if (!run) return;
	event.preventDefault();
	run(root);
}

const declined = new WeakSet<Event>();

/** As `handleKey`, in a figure: a key with nothing to do there is left to the page. */
export function handleFigureKey(event: KeyboardEvent, shortcuts: Shortcut[]): void {
	const path = event.composedPath() as HTMLElement[];
	// A figure keeps the focus when a deck hides its slide.
	const isHidden = path.some(({ hidden }) => hidden);
	if (!isHidden && !shortcutFor(event, shortcuts)?.isSpent?.()) return handleKey(event, shortcuts);
	declined.add(event);
	// Page Down would pull the timeline back, or choose something else from a list.
	if (path[0].matches('input, select')) event.preventDefault();
}

/** Whether a figure has made use of a key, once its handlers have run. */
export function wasUsed(event: KeyboardEvent): boolean {
	return !declined.has(event) && (event.defaultPrevented || isControlsOwn(event));
}
