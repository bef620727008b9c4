<!-- The buttons and the timeline that move a playback. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { SPEEDS } from '../../session/playback.svelte.ts';
	import type { Playback } from '../../session/playback.svelte.ts';
	import Icon from '../../views/Icon.svelte';
	import type { IconName } from '../../views/Icon.svelte';
	import Timeline from './Timeline.svelte';

	interface Props {
		playback: Playback;
		hits?: ArrayLike<number>;
		/** Where it is narrow, it keeps to one row by leaving out all but the main buttons. */
		isSlim?: boolean;
		/** Goes at the far end. */
		children?: Snippet;
	}

	let { playback, hits, isSlim, children }: Props = $props();

	const { isAtStart, isAtEnd, isPlaying } = $derived(playback);
	const [step, last] = $derived(
		[playback.step, playback.last].map((it) => it.toLocaleString('en'))
	);
</script>

<!-- A button that is truly disabled would drop the keyboard's focus at either end. -->
{#snippet control(
	label: string,
	icon: IconName,
	key: string,
	isSpent: boolean,
	onclick: () => void
)}
	<button
		class="icon {icon}"
		class:quiet={icon !== 'back' && icon !== 'forward'}
		aria-label={label}
		title="{label} ({key})"
		aria-disabled={isSpent}
		{onclick}
	>
		<Icon name={icon} />
	</button>
{/snippet}

<div class="frame">
	<div class="transport" class:slim={isSlim}>
		<div class="buttons">
			{@render control('Jump to the start', 'start', 'Home', isAtStart, () => playback.goTo(0))}
			{@render control('Step back', 'back', '←', isAtStart, () => playback.back())}
			<button class="primary play" onclick={() => playback.toggle()}>
				<Icon name={isPlaying ? 'pause' : 'play'} />{isPlaying ? 'Pause' : 'Play'}
			</button>
			{@render control('Step forward', 'forward', '→', isAtEnd, () => playback.forward())}
			{#if playback.hasEvents}
				{@render control('Step into', 'into', 'Shift →', isAtEnd, () => playback.nextEvent())}
			{/if}
			{@render control('Jump to the end', 'end', 'End', isAtEnd, () => playback.goTo(Infinity))}
		</div>
		<div class="line">
			<Timeline {playback} {hits} />
			<span class="count" style:min-width="{2 * last.length + 8}ch">
				{#if playback.event}<small>partway through</small>{/if}
				step <b>{step}</b>
				{#if playback.limit === undefined}of {last}{/if}
			</span>
		</div>
		<select aria-label="Speed" title="Speed" bind:value={playback.speed}>
			{#each SPEEDS as speed (speed)}<option value={speed}>{speed}×</option>{/each}
		</select>
		{@render children?.()}
	</div>
</div>

<style>
	.frame {
		container-type: inline-size;
	}
	.transport,
	.buttons,
	.line {
		display: flex;
		align-items: center;
		gap: var(--space-2);
	}
	.line {
		flex: 1;
		gap: var(--space-4);
		margin: 0 var(--space-4);
	}
	.play {
		width: 5.8em;
		padding: 0;
	}
	.count {
		color: var(--muted);
		font-variant-numeric: tabular-nums;
		line-height: 1.1;
		text-align: right;
		white-space: nowrap;
	}
	small {
		display: block;
		font-size: var(--text-xs);
	}
	b {
		color: var(--ink);
		font-weight: 650;
	}
	select {
		field-sizing: content;
	}
	@container (width < 38em) {
		.transport {
			flex-wrap: wrap;
			justify-content: space-between;
		}
		.line {
			flex-basis: 70%;
			order: -1;
			margin: 0;
		}
		button {
			min-height: 2.8em;
		}
		.back,
		.forward {
			width: 3.2em;
		}
		.slim {
			flex-wrap: nowrap;
		}
		.slim .play {
			width: 5.2em;
		}
		.slim :is(.back, .forward) {
			width: 2.8em;
		}
		.slim :is(.start, .into, .end, select) {
			display: none;
		}
		.slim .buttons {
			flex: none;
		}
		.slim .line {
			flex-basis: 0;
			order: 0;
			margin-inline: var(--space-3);
		}
	}
	/* Any narrower, and the speed would drop to a row of its own. */
	@container (width < 26em) {
		.buttons {
			flex: 1 1 0;
			min-width: 0;
		}
		.buttons > :global(button) {
			min-width: 0;
		}
		.line {
			flex-basis: 100%;
		}
	}
</style>
