import { flushSync, mount, unmount, untrack } from 'svelte';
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
	#app?: ReturnType<typeof mount>;
	#watcher = new MutationObserver(() => this.#read());

	constructor() {
		super();
		// A slide deck would turn its page on the arrow that has just stepped the search.
		this.shadowRoot!.addEventListener('keydown', (event) => {
			const isTyped = (event.target as HTMLElement).matches('input, select, textarea');
			if (event.defaultPrevented || isTyped) event.stopPropagation();
		});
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
			}
		};
		this.#app = mount(Element, { target: this.#box, props });
	}

	#report(step: number): void {
		const hasMoved = this.#shown !== undefined && this.#shown !== step;
		this.#step = this.#shown = step;
		// A listener may set the step in turn, which it cannot do in the middle of an update.
		const event = new CustomEvent('step', { detail: { step }, bubbles: true });
		if (hasMoved) queueMicrotask(() => this.dispatchEvent(event));
	}
}
