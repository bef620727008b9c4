<!-- What just happened, in words. Screen readers announce each change. -->
<script lang="ts">
	import type { Session } from '../session/session.svelte.ts';
	import { outcomeSentence, pausedSentence } from '../teach/outcome-sentence.ts';
	import { sentenceFor } from '../teach/sentences.ts';
	import { missAt } from './outcome.svelte.ts';
	import Isolated from './Isolated.svelte';

	/** `text` is said in place of the moment's own sentence. */
	let { session, text }: { session: Session; text?: string } = $props();

	const moment = $derived(session.moment!);
	const isPaused = $derived(!text && moment.outcome === 'limit' && session.isPaused);
	const miss = $derived(missAt(moment));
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
	<p role="status" aria-busy={isRushing} bind:clientHeight={height}>
		{#if text}
			<span><Isolated {text} /></span>
		{:else if isPaused}
			{pausedSentence(moment)}
		{:else if miss}
			<span>
				<Isolated text={outcomeSentence(moment)} /> <b>{miss.verdict}</b>
				<Isolated text={miss.why} />
			</span>
		{:else}
			<span><Isolated text={sentenceFor(moment)} /></span>
		{/if}
	</p>
	{#if isPaused}<button onclick={() => session.goOn()}>Go on</button>{/if}
</div>

<style>
	div {
		gap: var(--space-6);
	}
	p {
		display: grid;
		flex: 1;
		align-content: center;
		min-height: calc(var(--sentence-lines, 2) * 1.35em);
		margin: 0;
		font-size: var(--sentence-size, var(--text-l));
		font-variant-numeric: tabular-nums;
		line-height: 1.35;
		overflow-wrap: anywhere;
	}
	b {
		color: var(--bad);
		font-weight: 600;
	}
</style>
