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
	onclick: () => void,
	word?: string
)}
	<button
		class={icon}
		class:icon={!word}
		class:quiet={icon !== 'back' && icon !== 'forward'}
		aria-label={label}
		title="{label} ({key})"
		aria-disabled={isSpent}
		{onclick}
	>
		{#if word}<span>{word}</span>{/if}<Icon name={icon} />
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
			{@render control('Step forward', 'forward', '→', isAtEnd, () => playback.forward(), 'Step')}
			{#if playback.hasEvents}
				{@render control(
					'Step into',
					'into',
					'Shift →',
					isAtEnd,
					() => playback.nextEvent(),
					'Step into'
				)}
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
			<select aria-label="Speed" title="Speed" bind:value={playback.speed}>
				{#each SPEEDS as speed (speed)}<option value={speed}>{speed}×</option>{/each}
			</select>
			{@render children?.()}
		</div>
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
	/* With too little room beside the buttons, the timeline takes a row above them. */
	.transport {
		flex-wrap: wrap-reverse;
		justify-content: center;
		gap: var(--space-1) var(--space-5);
	}
	.line {
		flex: 1 1 26em;
		flex-wrap: wrap;
	}
	.play {
		width: 5.8em;
		padding: 0;
	}
	.forward,
	.into {
		gap: var(--space-2);
		padding: 0 var(--space-4) 0 var(--space-5);
	}
	.into {
		padding-inline: var(--space-4);
	}
	.count {
		margin: 0 var(--space-4) 0 var(--space-2);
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
	.slim {
		flex-wrap: nowrap;
	}
	.slim .line {
		flex-basis: 0;
		flex-wrap: nowrap;
	}
	@container (width < 50em) {
		.slim :is(.start, .end, select) {
			display: none;
		}
	}
	@container (width < 38em) {
		.buttons button {
			min-height: 2.8em;
		}
		.back {
			width: 2.8em;
		}
		.slim .into,
		.slim .forward span {
			display: none;
		}
		.slim .forward {
			width: 2.8em;
			padding: 0;
		}
		.slim .play {
			width: 5.2em;
		}
	}
	@container (width < 30em) {
		.transport:not(.slim) .buttons {
			flex: 1 1 100%;
			justify-content: space-between;
			gap: 0;
			min-width: 0;
		}
		.icon,
		.play {
			min-width: 0;
		}
	}
</style>
