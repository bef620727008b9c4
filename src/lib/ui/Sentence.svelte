<!-- What just happened, in words. Screen readers announce each change. -->
<script lang="ts">
	import type { Session } from '../session/session.svelte.ts';
	import { NONE } from '../search/space.ts';
	import { outcomeSentence, pausedSentence } from '../teach/outcome-sentence.ts';
	import { sentenceFor } from '../teach/sentences.ts';
	import { missAt } from './outcome.svelte.ts';
	import Isolated from './Isolated.svelte';

	interface Props {
		session: Session;
		/** Said in place of the moment's own sentence. */
		text?: string;
		/** Explains the place that the step took, or before any step the start. */
		onwhy?: (place: number) => void;
	}

	let { session, text, onwhy }: Props = $props();

	const moment = $derived(session.moment!);
	const isPaused = $derived(!text && moment.outcome === 'limit' && session.isPaused);
	const miss = $derived(missAt(moment));
	const subject = $derived(moment.current === NONE ? moment.queue(1).at(0) : moment.current);
	/** Steps that fly past would only queue up behind one another. */
	const isRushing = $derived(session.playback.isPlaying && session.playback.last > 30);

	/** A line once needed is kept, or the map above would be fitted and labelled anew at each step. */
	let [width, height, tallest] = $state([0, 0, 0]);
	$effect.pre(() => {
		void [session.run, width];
		tallest = 0;
	});
	$effect.pre(() => {
		if (height > tallest) tallest = height;
	});
</script>

<div class="flex-row" style:min-height="{tallest}px" bind:clientWidth={width}>
	<div class="lines" bind:clientHeight={height}>
		<p>
			<span role="status" aria-busy={isRushing}>
				{#if text}
					<Isolated {text} />
				{:else if isPaused}
					{pausedSentence(moment)}
				{:else if miss}
					<Isolated text={outcomeSentence(moment)} /> <b>{miss.verdict}</b>
					<Isolated text={miss.why} />
				{:else}
					<Isolated text={sentenceFor(moment)} />
				{/if}
			</span>
			{#if onwhy && subject !== undefined}
				<button class="link" onclick={() => onwhy(moment.placeOf(subject))}>Why?</button>
			{/if}
		</p>
	</div>
	{#if isPaused}<button onclick={() => session.goOn()}>Go on</button>{/if}
</div>

<style>
	.flex-row {
		gap: var(--space-6);
	}
	.lines {
		display: grid;
		flex: 1;
		align-content: center;
		min-height: calc(var(--sentence-lines, 2) * 1.35em);
		font-size: var(--sentence-size, var(--text-l));
		font-variant-numeric: tabular-nums;
		line-height: 1.35;
		overflow-wrap: anywhere;
	}
	p {
		margin: 0;
	}
	b {
		color: var(--bad);
		font-weight: 600;
	}
	@media print {
		.link {
			display: none;
		}
	}
</style>
