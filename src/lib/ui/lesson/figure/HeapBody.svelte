<!-- What one step of a search does to its heap, a swap at a time. -->
<script lang="ts">
	import HeapView from '../../panels/hood/HeapView.svelte';
	import type { UiState } from '../../ui-state.svelte.ts';
	import type { HeapSession } from './heap-session.svelte.ts';

	let { session, ui }: { session: HeapSession; ui: UiState } = $props();

	const frame = $derived(session.frames[session.playback.step]);
</script>

<div class="heap">
	<HeapView moment={session.moment!} {ui} structure={frame} isPair={false} moving={frame.moving} />
</div>
<p role="status">{frame.sentence}</p>

<style>
	.heap {
		--side: var(--open);
		--side-wash: var(--open-wash);
		--cell: 9.5em;
		--level: 3.2em;
		flex: 1;
		padding: var(--space-6) var(--gutter) var(--space-3);
		overflow: auto;
		font-size: clamp(var(--text-s), 2.2cqw, var(--text-l));
		font-variant-numeric: tabular-nums;
	}
	p {
		display: grid;
		align-content: center;
		min-height: 3.3em;
		margin: 0;
		padding: var(--space-2) var(--gutter) var(--space-2);
		border-top: 1px solid var(--rule);
		font-size: var(--sentence-size);
	}
</style>
