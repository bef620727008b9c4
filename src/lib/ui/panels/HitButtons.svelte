<!-- Runs backward or forward to the nearest hit of a breakpoint. -->
<script lang="ts">
	import type { Playback } from '../../session/playback.svelte.ts';
	import { isBefore } from '../../teach/breakpoints/stops.ts';
	import Icon from '../../views/Icon.svelte';

	let { playback, hasWords = false }: { playback: Playback; hasWords?: boolean } = $props();

	// Knowing the two outermost hits saves looking for the nearest at every step.
	const { hits, first, last } = $derived(playback);
	const earliest = $derived(hits?.after({ step: first, event: Number.MAX_VALUE }, last));
	const latest = $derived(hits?.before({ step: last + 1, event: 0 }, first));
</script>

<div class:bare={!hasWords}>
	<button
		class:quiet={!hasWords}
		aria-label={hasWords ? undefined : 'Run back to a breakpoint'}
		title="Run back to a breakpoint (Shift N)"
		aria-disabled={!earliest || !isBefore(earliest, playback.spot)}
		onclick={() => playback.runToHit(-1)}
	>
		<i></i><Icon name="back" />{#if hasWords}Previous hit{/if}
	</button>
	<button
		class:quiet={!hasWords}
		aria-label={hasWords ? undefined : 'Run on to a breakpoint'}
		title="Run on to a breakpoint (N)"
		aria-disabled={!latest || !isBefore(playback.spot, latest)}
		onclick={() => playback.runToHit(1)}
	>
		{#if hasWords}Next hit{/if}<Icon name="forward" /><i></i>
	</button>
</div>

<style>
	div {
		display: flex;
		gap: var(--space-3);
	}
	button {
		gap: 0;
	}
	.bare {
		gap: 0;
	}
	.bare button {
		width: 2.1em;
		padding: 0;
	}
	i {
		flex: none;
		width: 0.5em;
		height: 0.5em;
		border-radius: 50%;
		background: var(--bad);
	}
</style>
