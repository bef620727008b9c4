<script lang="ts">
	import { isOnGlobe } from '../../maps/editing-places.ts';
	import { isOneWay, setDirected } from '../../maps/editing.ts';
	import type { Editor } from '../../editor/editor.svelte.ts';
	import Icon from '../../views/Icon.svelte';
	import type { SheetInput } from './sheet-input.svelte.ts';

	interface Props {
		editor: Editor;
		input: SheetInput;
		onadd: () => void;
		onhelp: () => void;
	}

	let { editor, input, onadd, onhelp }: Props = $props();

	const { graph, history } = $derived(editor);
	const isDirected = $derived(!!graph.directed && graph.edges.every((it) => isOneWay(graph, it)));
</script>

<div class="toolbar flex-wrap" role="group" aria-label="Tools">
	<div class="segments">
		{#each [['draw', 'Draw'], ['move', 'Move']] as const as [tool, title] (tool)}
			<button aria-pressed={input.tool === tool} onclick={() => (input.tool = tool)}>
				{title}
			</button>
		{/each}
	</div>
	<button aria-label="Add node" title="Add a node (N)" onclick={onadd}>
		<Icon name="plus" /> <span class="wide">Add node</span>
	</button>
	<button
		aria-pressed={isDirected}
		title="Make every edge one-way"
		onclick={() => editor.change((it) => setDirected(it, !isDirected))}
	>
		Arrows
	</button>
	<button
		aria-label="h values"
		title="Type each node’s h, its estimate of the cost to the goal (H)"
		disabled={graph.nodes.length === 0}
		onclick={() => input.startH()}
	>
		<i class="h">h</i> <span class="wide">values</span>
	</button>
	{#if !isOnGlobe(graph)}
		<button
			title="Lay the whole graph out afresh"
			disabled={graph.nodes.length < 2}
			onclick={() => editor.layOut()}
		>
			Tidy
		</button>
	{/if}
	<div class="end">
		<button
			class="quiet icon"
			aria-label="Undo"
			title="Undo"
			aria-disabled={!history.canUndo}
			onclick={() => editor.travel(-1)}
		>
			<Icon name="undo" />
		</button>
		<button
			class="quiet icon"
			aria-label="Redo"
			title="Redo"
			aria-disabled={!history.canRedo}
			onclick={() => editor.travel(1)}
		>
			<Icon name="redo" />
		</button>
		<button class="quiet icon wide" aria-label="Keys" title="Keys (?)" onclick={onhelp}>
			<Icon name="keys" />
		</button>
	</div>
</div>

<style>
	.toolbar {
		gap: var(--space-3);
	}
	.end {
		display: flex;
		margin-left: auto;
	}
	@container (width < 34em) {
		.toolbar {
			gap: var(--space-2);
		}
		button:not(.icon) {
			min-width: 2.1em;
			padding-inline: var(--space-3);
		}
		.wide {
			display: none;
		}
	}
</style>
