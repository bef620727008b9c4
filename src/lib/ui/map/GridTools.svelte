<script lang="ts">
	import type { Session } from '../../session/session.svelte.ts';
	import Icon from '../../views/Icon.svelte';
	import { TOOLS } from './grid-drawing.svelte.ts';
	import type { GridDrawing } from './grid-drawing.svelte.ts';

	interface Props {
		session: Session;
		drawing: GridDrawing;
		/** A figure leaves Ctrl Z to its page. */
		isGuest: boolean;
	}

	let { session, drawing, isGuest }: Props = $props();

	const hasDiagonals = $derived(session.run!.space.trip.moves === '8');

	function onkeydown(event: KeyboardEvent): void {
		const isUndo = event.key === 'z' && (event.ctrlKey || event.metaKey);
		const isTyping = (event.target as Element).closest('textarea, input[role], dialog, [popover]');
		if (isGuest || !isUndo || isTyping) return;
		event.preventDefault();
		drawing.undo();
	}
</script>

<svelte:window {onkeydown} />

<div class="tools flex-wrap">
	<div class="segments" role="group" aria-label="Drawing tool">
		{#each TOOLS as tool (tool)}
			<button
				aria-pressed={tool === drawing.tool}
				title={tool.help}
				onclick={() => (drawing.tool = tool)}
			>
				<i class={tool.title.toLowerCase()}></i>{tool.title}
			</button>
		{/each}
	</div>
	<div class="segments">
		<button
			aria-disabled={!drawing.canUndo}
			title="Undo (Ctrl Z)"
			aria-label="Undo"
			onclick={() => drawing.undo()}
		>
			<Icon name="undo" />Undo
		</button>
		<button
			aria-disabled={!drawing.canClear}
			title="Clear all walls and costly ground"
			aria-label="Clear walls"
			onclick={() => drawing.clear()}
		>
			<Icon name="trash" />Clear
		</button>
	</div>
	<label class="flex-row">
		<input
			type="checkbox"
			checked={hasDiagonals}
			onchange={() => session.change({ moves: hasDiagonals ? '4' : '8' })}
		/>
		Diagonals
	</label>
</div>

<style>
	.tools {
		gap: var(--space-3);
		padding: var(--space-4) var(--space-4) 0;
		font-size: var(--text-s);
	}
	button {
		justify-content: start;
		padding: 0 var(--space-4);
	}
	label {
		gap: var(--space-3);
		min-height: 2em;
		padding: 0 var(--space-2) 0 var(--space-4);
		font-weight: 500;
		cursor: pointer;
	}
	i {
		width: 0.9em;
		height: 0.9em;
		margin: 0 var(--space-1);
		border: 1px solid var(--faint);
		border-radius: 2px;
		background: var(--floor);
	}
	.move {
		border: 0;
		background: currentColor;
		clip-path: polygon(10% 0, 90% 55%, 48% 62%, 20% 100%);
	}
	.wall {
		background: var(--wall);
	}
	.rough {
		background: color-mix(in srgb, var(--terrain) 50%, var(--floor));
	}
	.steep {
		background: var(--terrain);
	}
	@container (width >= 44em) {
		.tools {
			flex-flow: column;
			padding-right: 0;
		}
		.segments {
			flex-direction: column;
		}
	}
	@container (width < 30em) {
		button {
			padding: 0 var(--space-3);
		}
	}
</style>
