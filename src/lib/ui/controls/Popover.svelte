<!-- A button, and the small panel that it opens. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		/** The button's name. It shows, unless there is a `face`. */
		label: string;
		face?: Snippet;
		class?: string;
		/** The key that the page has given it. */
		key?: string;
		/** In em. */
		width?: number;
		/** Given a function that closes the panel. */
		children: Snippet<[close: () => void]>;
	}

	let { label, face, class: look, key, width = 23, children }: Props = $props();
	const id = $props.id();
	let button: HTMLButtonElement;
	let panel: HTMLElement;
	let isOpen = $state(false);

	function place(): void {
		const { left, top, bottom } = button.getBoundingClientRect();
		const pixels = width * parseFloat(getComputedStyle(panel).fontSize);
		const isAbove = top > 2 * (innerHeight - bottom);
		panel.style.left = `${Math.max(8, Math.min(left, innerWidth - pixels - 8))}px`;
		panel.style.top = isAbove ? 'auto' : `${bottom + 6}px`;
		panel.style.bottom = isAbove ? `${innerHeight - top + 6}px` : 'auto';
		panel.style.maxHeight = `${(isAbove ? top : innerHeight - bottom) - 14}px`;
	}
</script>

<svelte:window onresize={() => isOpen && place()} onscroll={() => isOpen && place()} />

<button
	bind:this={button}
	class={look}
	popovertarget={id}
	aria-label={face && label}
	aria-keyshortcuts={key}
	title={face && (key ? `${label} (${key})` : label)}
>
	{#if face}{@render face()}{:else}{label}{/if}
</button>
<div
	class="floating"
	bind:this={panel}
	{id}
	popover="auto"
	role="group"
	aria-label={label}
	style:width="{width}em"
	onbeforetoggle={({ newState }) => (isOpen = newState === 'open') && place()}
	ontoggle={({ currentTarget }) =>
		isOpen && currentTarget.querySelector<HTMLElement>('[data-autofocus]')?.focus()}
>
	{#if isOpen}{@render children(() => panel.hidePopover())}{/if}
</div>

<style>
	div {
		inset: auto;
		max-width: calc(100vw - 16px);
		margin: 0;
		padding: var(--space-6) var(--space-6);
		color: var(--ink);
	}
</style>
