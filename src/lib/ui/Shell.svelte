<!-- What every view of a search has: its keys, notices, setup bar and controls. It fills its box. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { RunSet } from '../session/run-set.svelte.ts';
	import { counted } from '../teach/numbers.ts';
	import Icon from '../views/Icon.svelte';
	import { letterOf } from './compare/Letter.svelte';
	import KeysHelp from './controls/KeysHelp.svelte';
	import Notice from './controls/Notice.svelte';
	import Progress from './controls/Progress.svelte';
	import Transport from './controls/Transport.svelte';
	import { handleFigureKey, handleKey } from './keys.ts';
	import type { Shortcut } from './keys.ts';
	import HitButtons from './panels/HitButtons.svelte';

	interface Props {
		source: RunSet;
		/** Where two share a key, the earlier has it. */
		keys: Shortcut[];
		/** A figure among other things: it takes keys only while it has the focus. */
		isGuest?: boolean;
		/** A lesson's figure, with only the main controls. */
		isSlim?: boolean;
		/** The steps to mark on the timeline. Left out, those with a breakpoint's hit. */
		marked?: ArrayLike<number>;
		setup?: Snippet;
		/** The body, which is given the controls to place. */
		children: Snippet<[transport: Snippet]>;
	}

	let { source, keys, isGuest = false, isSlim = false, marked, setup, children }: Props = $props();
	let root: HTMLElement;
	let isHelpOpen = $state(false);

	const { playback, notice, progress } = $derived(source);
	const openHelp = (): boolean => (isHelpOpen = true);
	const shortcuts = $derived([...keys, { keys: ['?'], help: 'List these keys', run: openHelp }]);
	const which = $derived(source.runs.length > 1 ? `, run ${letterOf(source.searching)}` : '');
	const canDismiss = $derived(source.run || !isGuest);
</script>

<svelte:window onkeydown={(event) => isGuest || handleKey(event, shortcuts, root)} />

{#snippet transport()}
	<Transport {playback} hits={marked ?? playback.hits?.steps} {isSlim}>
		{#if !isSlim}
			{#if playback.hits}<HitButtons {playback} />{/if}
			<button class="quiet icon keys" aria-label="Keys" title="Keys (?)" onclick={openHelp}>
				<Icon name="keys" />
			</button>
		{/if}
	</Transport>
{/snippet}

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div
	bind:this={root}
	class="debugger full-column"
	class:guest={isGuest}
	class:slim={isSlim}
	tabindex="-1"
	onkeydown={(event) => isGuest && handleFigureKey(event, shortcuts)}
>
	{@render setup?.()}
	<div class="messages">
		{#if notice}
			<Notice
				text={notice}
				ondismiss={canDismiss ? () => (source.notice = undefined) : undefined}
			/>
		{/if}
		{#if progress !== undefined}
			<Progress
				text="Searching{which}: {counted(progress, 'step')}"
				oncancel={() => source.cancel()}
			/>
		{/if}
	</div>
	{@render children(transport)}
	{#if isHelpOpen}<KeysHelp {shortcuts} onclose={() => (isHelpOpen = false)} />{/if}
</div>

<style>
	.debugger {
		--gutter: var(--space-6);
		background: var(--paper);
		color: var(--ink);
		container-type: inline-size;
		outline: none;
	}
	.slim {
		--gutter: var(--space-5);
		--sentence-size: 1.04em;
	}
	/* With no height of their own, they hang over what follows. */
	.messages {
		z-index: 2;
		display: grid;
		align-self: center;
		gap: var(--space-3);
		grid-auto-rows: max-content;
		width: min(38em, 100% - 1.5em);
		height: 0;
		translate: 0 0.7em;
	}
	@media (width < 700px) {
		.keys {
			display: none;
		}
	}
	@media print {
		.slim :global(:is(.transport, .zoom) :is(button, select)),
		.slim :global(.zoom) {
			visibility: hidden;
		}
	}
</style>
