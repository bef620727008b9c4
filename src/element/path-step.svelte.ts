import { flushSync, mount, unmount, untrack } from 'svelte';
import type { Stretch } from '../lib/session/playback.svelte.ts';
import { wasUsed } from '../lib/ui/keys.ts';
import Element from './Element.svelte';
import { markupOf } from './markup.ts';
import type { Markup } from './markup.ts';
import { sealedBox } from './styles.ts';

/** `<path-step>`: a figure in anyone's page. */
export class PathStepElement extends HTMLElement {
	static observedAttributes = ['step'];

	#box = sealedBox(this);
	#markup = $state.raw<Markup>();
	#step = $state<number>();
	/** The step that the figure last showed. `#step` may be one that it has yet to go to. */
	#shown?: number;
	#range?: Stretch;
	#app?: ReturnType<typeof mount>;
	#watcher = new MutationObserver(() => this.#read());

	constructor() {
		super();
		// A slide deck would turn its page on the arrow that has just stepped the search.
		this.shadowRoot!.addEventListener('keydown', (event) => {
			if (wasUsed(event as KeyboardEvent)) event.stopPropagation();
		});
	}

	/** The steps that it can go to. Undefined until its search has run. */
	get range(): Stretch | undefined {
		return this.#range && { ...this.#range };
	}

	get step(): number {
		return this.#step ?? (Number(this.getAttribute('step')) || 0);
	}

	/** A step beyond either end goes to that end. */
	set step(step: number | 'end') {
		const wanted = step === 'end' ? Infinity : Math.floor(Number(step));
		if (Number.isNaN(wanted)) throw new TypeError(`step should be a number or "end", not ${step}.`);
		this.#step = wanted;
		flushSync();
	}

	connectedCallback(): void {
		// A step that was set before this script ran hides the accessor.
		if (Object.hasOwn(this, 'step')) {
			const { step } = this;
			Reflect.deleteProperty(this, 'step');
			this.step = step;
		}
		// While the page is being parsed, the map inside the element may not be there yet.
		if (document.readyState !== 'loading') this.#start();
		else document.addEventListener('DOMContentLoaded', () => this.#start(), { once: true });
	}

	disconnectedCallback(): void {
		// An element that is only being moved is back by then, and carries on.
		queueMicrotask(() => {
			if (this.isConnected || !this.#app) return;
			this.#watcher.disconnect();
			unmount(this.#app);
			this.#app = undefined;
		});
	}

	attributeChangedCallback(_name: string, before: string | null, value: string | null): void {
		// Setting the same step again should bring the reader back to it.
		if (this.#app && value === before && /^(\d+|end)$/.test(value!)) this.step = value as 'end';
	}

	#read(): void {
		this.#markup = markupOf(this);
		this.#box.dataset.theme = this.getAttribute('theme') ?? '';
	}

	#start(): void {
		if (this.#app || !this.isConnected) return;
		this.#read();
		const everything = { attributes: true, childList: true, characterData: true, subtree: true };
		this.#watcher.observe(this, everything);
		const [markup, step] = [() => this.#markup!, () => this.#step];
		const report = (shown: number | undefined): void => untrack(() => this.#report(shown!));
		const props = {
			get markup() {
				return markup();
			},
			get step() {
				return step();
			},
			set step(shown) {
				report(shown);
			},
			onrange: (range: Stretch) => this.#reportRange(range)
		};
		this.#app = mount(Element, { target: this.#box, props });
	}

	#report(step: number): void {
		const hasMoved = this.#shown !== undefined && this.#shown !== step;
		this.#step = this.#shown = step;
		if (hasMoved) this.#announce('step', { step });
	}

	#reportRange(range: Stretch): void {
		if (range.first === this.#range?.first && range.last === this.#range.last) return;
		this.#range = range;
		this.#announce('range', { ...range });
	}

	/** A listener may set the step in turn, which it cannot do in the middle of an update. */
	#announce(type: string, detail: object): void {
		queueMicrotask(() => this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true })));
	}
}
