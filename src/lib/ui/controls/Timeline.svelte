<script lang="ts">
	import type { Playback } from '../../session/playback.svelte.ts';

	/** `hits` are steps to mark, in order. */
	let { playback, hits = [] }: { playback: Playback; hits?: ArrayLike<number> } = $props();

	const { first, last, step } = $derived(playback);
	const shareOf = (at: number): number => (at - first) / (last - first || 1);
	const ticks = $derived(
		last - first <= 30
			? Array.from({ length: last - first + 1 }, (_, at) => shareOf(first + at))
			: []
	);
	/** However many hits there are, a timeline has room for only so many marks. */
	const marks = $derived(
		new Set(
			Array.from(hits, (hit) => Math.round(shareOf(hit) * 240) / 240).filter(
				(it) => it >= 0 && it <= 1
			)
		)
	);
</script>

<div class="timeline flex-row">
	<div class="track" aria-hidden="true">
		<div class="done" style:width="{shareOf(step) * 100}%"></div>
		{#each ticks as share (share)}<i class:past={share <= shareOf(step)} style:left="{share * 100}%"
			></i>{/each}
		{#each marks as share (share)}<b style:left="{share * 100}%"></b>{/each}
	</div>
	<input
		type="range"
		data-timeline
		aria-label="Timeline"
		aria-valuetext="{playback.event ? 'partway through ' : ''}step {step} of {last}"
		min={first}
		max={last}
		value={step}
		oninput={({ currentTarget }) => playback.goTo(currentTarget.valueAsNumber)}
	/>
</div>

<style>
	.timeline {
		position: relative;
		flex: 1;
		min-width: 5em;
	}
	.track {
		position: absolute;
		inset: calc(50% - 2px) 0.55em auto;
		height: 4px;
		border-radius: 2px;
		background: var(--rule);
	}
	.done {
		height: 100%;
		border-radius: 2px;
		background: var(--ink);
	}
	i,
	b {
		position: absolute;
		translate: -50% 0;
	}
	i {
		top: -2px;
		width: 8px;
		height: 8px;
		border-radius: 50%;
		background: var(--rule);
	}
	.past {
		background: var(--ink);
	}
	b {
		top: -14px;
		border: 4px solid transparent;
		border-top: 7px solid var(--bad);
	}
	.timeline input {
		position: relative;
		width: 100%;
		height: 2.3em;
		border: 0;
		appearance: none;
		background: none;
		cursor: pointer;
	}
	input::-webkit-slider-thumb {
		width: 1.1em;
		height: 1.1em;
		border: 3px solid var(--ink);
		border-radius: 50%;
		appearance: none;
		background: var(--paper);
	}
	input::-moz-range-thumb {
		box-sizing: border-box;
		width: 1.1em;
		height: 1.1em;
		border: 3px solid var(--ink);
		border-radius: 50%;
		background: var(--paper);
	}
</style>
