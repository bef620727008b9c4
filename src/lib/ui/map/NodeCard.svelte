<!-- A place's numbers now, its neighbours, its history, and what can be done with it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { isGraphWorld } from '../../maps/worlds/graph.ts';
	import type { Session } from '../../session/session.svelte.ts';
	import Icon from '../../views/Icon.svelte';
	import BoardIcon from '../../views/tree/BoardIcon.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import NodeBreaks from './NodeBreaks.svelte';
	import NodeNeighbors from './NodeNeighbors.svelte';
	import NodeStates from './NodeStates.svelte';
	import NodeWhy from './NodeWhy.svelte';

	interface Props {
		session: Session;
		ui: UiState;
		place: number;
		/** Whether the trip may be changed here. */
		isEditable?: boolean;
		takesFocus: (place: number) => boolean;
		children?: Snippet;
	}

	let { session, ui, place, isEditable = false, takesFocus, children }: Props = $props();

	/** In a quiz, "Why?" would tell the answer. */
	const isQuiz = $derived(ui.hidesValues || ui.onpick !== undefined);
	const parts = $derived(['Neighbours', ...(isQuiz ? [] : ['Why?']), 'Break']);
	const part = $derived(parts.find((name) => name === ui.cardPart) ?? parts[0]);

	const moment = $derived(session.moment!);
	const { world } = $derived(moment.run.space);
	const zone = $derived(isGraphWorld(world) ? world.map.nodes.zone?.[place] : undefined);

	let card: HTMLElement;
	/** What had the focus before the card did. */
	let opener: Element | null | undefined;
	$effect(() => {
		if (!takesFocus(place)) return;
		const { activeElement } = card.getRootNode() as Document | ShadowRoot;
		if (activeElement !== document.body && !card.contains(activeElement)) opener = activeElement;
		card.focus();
	});
	$effect(() => {
		const map = card.closest('.pane')?.querySelector<HTMLElement>('.surface');
		return () => {
			if (document.activeElement !== document.body) return;
			(opener instanceof HTMLElement && opener.isConnected ? opener : map)?.focus({
				preventScroll: !opener
			});
		};
	});

	function onkeydown(event: KeyboardEvent): void {
		if (event.key !== 'Escape') return;
		event.preventDefault();
		ui.selected = undefined;
	}
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<section
	class="floating"
	aria-label="Node: {world.label(place)}"
	tabindex="-1"
	bind:this={card}
	{onkeydown}
>
	<header class="flex-row">
		<h2>
			<BoardIcon run={moment.run} node={place} /><bdi>
				{world.inWords?.(place) ?? world.label(place)}
			</bdi>
		</h2>
		<button
			class="quiet icon"
			aria-label="Close the card"
			onclick={() => (ui.selected = undefined)}
		>
			<Icon name="close" />
		</button>
	</header>
	{#if zone}<p class="muted">Zone <bdi>{zone}</bdi></p>{/if}
	<NodeStates {moment} {place} pointer={ui.pointer} />

	<div class="segments" role="group" aria-label="In the card">
		{#each parts as name (name)}
			<button aria-pressed={name === part} onclick={() => (ui.cardPart = name)}>{name}</button>
		{/each}
	</div>
	{#if part === 'Why?'}
		<NodeWhy {session} {place} />
	{:else if part === 'Break'}
		<NodeBreaks {session} {place} />
	{:else}
		<NodeNeighbors {session} {ui} {place} {isEditable} />
		{@render children?.()}
	{/if}
</section>

<style>
	section {
		min-height: 0;
		padding: var(--space-2) var(--space-6) var(--space-5);
		overflow-y: auto;
		font-variant-numeric: tabular-nums;
		overflow-wrap: anywhere;
		pointer-events: auto;
	}
	header {
		justify-content: space-between;
		margin-right: calc(-1 * var(--space-4));
	}
	header button {
		flex: none;
	}
	h2 {
		margin: 0;
		font-size: var(--text-l);
	}
	p {
		margin: calc(-1 * var(--space-2)) 0 var(--space-2);
		font-size: var(--text-s);
	}
	.segments {
		display: flex;
		margin: var(--space-4) 0 var(--space-3);
		font-size: var(--text-s);
	}
	.segments button {
		flex: auto;
	}
</style>
