<!-- Holds an editor for h. It is not modal, so that the search can be watched as it follows. -->
<script lang="ts">
	import type { Setup } from '../../session/setup.ts';
	import ExpressionEditor from './ExpressionEditor.svelte';
	import NodeEditor from './NodeEditor.svelte';

	interface Props {
		session: Setup;
		isByNode: boolean;
		/** Across the page under the setup bar, where it covers neither the map nor the queue. */
		isStrip: boolean;
		onclose: () => void;
	}

	let { session, isByNode, isStrip, onclose }: Props = $props();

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
<div class="editor" class:strip={isStrip} role="group" aria-label={title} {onkeydown}>
	<div class="head flex-row"><b>{title}</b><button onclick={onclose}>Done</button></div>
	<div class="fields" class:expression={!isByNode}>
		{#key places}
			{#if isByNode}<NodeEditor {session} />{:else}<ExpressionEditor
					{session}
					ondone={onclose}
				/>{/if}
		{/key}
	</div>
</div>

<style>
	.editor {
		padding: var(--space-4) var(--space-5) var(--space-5);
		border: 1px solid var(--rule);
		border-radius: 0.7em;
		background: var(--paper);
	}
	.strip {
		--list-height: 7.4em;
		padding: var(--space-4) var(--space-6);
		border-width: 0 0 1px;
		border-radius: 0;
	}
	.head {
		justify-content: space-between;
		margin-bottom: var(--space-4);
	}
	b {
		font-weight: 650;
	}
	button {
		min-height: 1.9em;
	}
	.editor :global([role='alert']) {
		margin: var(--space-2) 0 0;
		color: var(--bad);
		font-size: var(--text-s);
		overflow-wrap: anywhere;
	}
	@container (width >= 50em) {
		.strip {
			display: flex;
			gap: var(--space-7);
			font-size: var(--text-s);
		}
		.strip .head {
			flex-direction: column;
			align-items: start;
			justify-content: start;
			gap: var(--space-3);
			margin: var(--space-2) 0 0;
		}
		.strip .fields {
			flex: 1;
			min-width: 0;
		}
		/* With room kept for a fault, so that the map holds still while one types. */
		.strip .expression {
			display: grid;
			grid-template: auto 1fr / 3fr 2fr;
			grid-auto-flow: column;
			align-items: start;
			column-gap: var(--space-7);
			min-height: 5em;
		}
		.strip .expression :global(.names) {
			grid-row: span 2;
			margin-top: var(--space-2);
		}
	}
</style>
