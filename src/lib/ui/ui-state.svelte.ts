import { SvelteSet } from 'svelte/reactivity';
import type { RunSet } from '../session/run-set.svelte.ts';
import type { Setup } from '../session/setup.ts';
import { Viewpoint } from '../views/stage/viewpoint.svelte.ts';
import { Pointer } from '../views/view.svelte.ts';
import type { Marks } from '../views/view.svelte.ts';
import { setGoals } from './trip-changes.ts';

/** What a panel lays over the map. */
export interface Overlay {
	marks?: Marks;
	/** Takes the clicks on places, which would otherwise open their cards. */
	onpick?: (place: number) => void;
	hidesValues?: boolean;
}

/** What one debugger's panels share that no link keeps: pointing, selection, and marks on the map. */
export class UiState {
	readonly pointer = new Pointer();
	readonly viewpoint = new Viewpoint();
	/** The place whose card is open. */
	selected = $state<number>();
	/** The part of the card that is open. It holds from one place to the next. */
	cardPart = $state<string>();
	/** Which end of the trip the next click on the map sets. */
	picking = $state<'from' | 'to'>();
	/** A presenter veils the queue, so that the class can guess. */
	hidesQueue = $state(false);
	#owners = new SvelteSet<() => Overlay>();
	readonly #overlays = $derived([...this.#owners].map((overlay) => overlay()));

	/** All the panels' marks together. Where two set the same kind, the later wins. */
	readonly marks: Marks = $derived(Object.assign({}, ...this.#overlays.map((it) => it.marks)));
	readonly onpick = $derived(this.#overlays.findLast((it) => it.onpick)?.onpick);
	readonly hidesValues = $derived(this.#overlays.some((it) => it.hidesValues));

	constructor(runs: RunSet) {
		runs.onChange(({ hasNewPlaces }) => hasNewPlaces && this.reset());
	}

	reset(): void {
		this.closeCard();
		this.pointer.at();
		this.viewpoint.fit();
	}

	/** Opens a place's card at "Why?". */
	askWhy(place: number): void {
		[this.selected, this.picking, this.cardPart] = [place, undefined, 'Why?'];
	}

	closeCard(): void {
		this.selected = this.picking = undefined;
	}

	/** A click on the map. It sets an end of the trip, goes to an overlay, or opens or closes a card. */
	pick(setup: Setup, place: number | undefined): void {
		const [end, { id }] = [this.picking, setup.run!.space.world];
		this.picking = undefined;
		if (place !== undefined && end === 'from') setup.change({ from: id(place) });
		else if (place !== undefined && end === 'to') setGoals(setup, [id(place)]);
		else if (place !== undefined && this.onpick) this.onpick(place);
		else this.selected = place === this.selected ? undefined : place;
	}

	/** Lays whatever `overlay` gives over the map, until the returned function is called. */
	addOverlay(overlay: () => Overlay): () => void {
		this.#owners.add(overlay);
		return () => this.#owners.delete(overlay);
	}
}
