<!-- Holds an editor for h. It is not modal, so that the search can be watched as it follows. -->
<script lang="ts">
	import type { Setup } from '../../playback/setup.ts';
	import ExpressionEditor from './ExpressionEditor.svelte';
	import NodeEditor from './NodeEditor.svelte';

	interface Props {
		session: Setup;
		isByNode: boolean;
		isInline: boolean;
		onclose: () => void;
	}

	let { session, isByNode, isInline, onclose }: Props = $props();

	const title = $derived(isByNode ? 'h, node by node' : 'h as an expression');
	/** Drawing on a grid makes a new map with the same places, so an editor can stay as it is. */
	const places = $derived(`${session.map?.name} ${session.run!.space.world.placeCount}`);

	function onkeydown(event: KeyboardEvent): void {
		if (event.key !== 'Escape' || event.defaultPrevented) return;
		event.preventDefault();
		onclose();
	}
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div class="editor" class:floating={!isInline} role="group" aria-label={title} {onkeydown}>
	<div class="head"><b>{title}</b><button onclick={onclose}>Done</button></div>
	{#key places}
		{#if isByNode}<NodeEditor {session} />{:else}<ExpressionEditor
				{session}
				ondone={onclose}
			/>{/if}
	{/key}
</div>

<style>
	.editor {
		padding: 0.5em 0.8em 0.7em;
		border: 1px solid var(--rule);
		border-radius: 0.7em;
		background: var(--paper);
	}
	.floating {
		position: absolute;
		top: calc(100% + 0.3em);
		right: 0.5em;
		z-index: 1;
		width: min(29em, 100% - 1em);
		box-shadow: var(--shadow);
	}
	.head {
		display: flex;
		align-items: center;
		justify-content: space-between;
		margin-bottom: 0.45em;
	}
	b {
		font-weight: 650;
	}
	button {
		min-height: 1.9em;
	}
	.editor :global([role='alert']) {
		margin: 0.3em 0 0;
		color: var(--bad);
		font-size: 0.92em;
		overflow-wrap: anywhere;
	}
</style>
