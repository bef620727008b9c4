<!-- Where the debugger's parts go: side by side with dividers, or stacked in a narrow box. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Divider from './Divider.svelte';

	interface Props {
		/** The sentence and the controls go under it. */
		main?: Snippet;
		side?: Snippet;
		sentence: Snippet;
		transport: Snippet;
		/** Stacked, the main part is nearly square unless it is tall. */
		isTall: boolean;
		/** The side takes half of the width, and not a third. */
		isEven: boolean;
		isGuest: boolean;
		isQuiz: boolean;
	}

	let { main, side, sentence, transport, isTall, isEven, isGuest, isQuiz }: Props = $props();

	/** In percent: where the side begins. */
	const usualMain = $derived(isEven ? 48 : 65);
	let mainShare = $derived(usualMain);
</script>

<div
	class="body"
	class:guest={isGuest}
	class:with-main={main}
	class:with-side={side}
	class:quiz={isQuiz}
	style:--share="{mainShare}%"
>
	{#if main}<div class="map" class:tall={isTall}>{@render main()}</div>{/if}
	<div class="sentence">{@render sentence()}</div>
	<div class="transport">{@render transport()}</div>
	{#if main && side && !isGuest}
		<Divider
			label="Resize the side panels"
			name="side-{usualMain}"
			isUpright
			usual={usualMain}
			range={[32, 78]}
			onmove={(percent) => (mainShare = percent)}
		/>
	{/if}
	{#if side}<div class="side">{@render side()}</div>{/if}
</div>

<style>
	.body {
		position: relative;
		display: grid;
		flex: 1;
		grid-template: 'map' minmax(0, 1fr) 'sentence' auto 'transport' auto / minmax(0, 1fr);
		min-height: 0;
	}
	.map {
		z-index: 0;
		grid-area: map;
	}
	.sentence {
		grid-area: sentence;
		padding: var(--space-3) var(--gutter) var(--space-2);
		border-top: 1px solid var(--rule);
	}
	.transport {
		grid-area: transport;
		padding: var(--space-2) var(--space-4) var(--space-4);
		background: var(--paper);
	}
	.side {
		z-index: 0;
		grid-area: map;
		min-height: 0;
	}
	@container (width >= 50em) {
		.with-main.with-side {
			grid-template:
				'map side' minmax(0, 1fr) 'sentence side' auto 'transport side' auto / var(--share)
				minmax(0, 1fr);
		}
		.guest.with-main.with-side {
			grid-template-areas: 'map side' 'sentence sentence' 'transport transport';
			grid-template-columns: minmax(0, 1fr) clamp(21em, 100% - var(--share), 44em);
		}
		/* Across the screen, the sentence keeps to two lines, and so the map keeps still. */
		:global(.presenting) .with-main.with-side {
			grid-template-areas: 'map side' 'sentence sentence' 'transport transport';
		}
		:global(.presenting) .body > :global(.divider) {
			grid-row: 1 / 2;
		}
		:global(.presenting) .transport {
			padding: 0 var(--space-6) var(--space-3);
			font-size: var(--text-xs);
		}
		.with-main .side {
			grid-area: side;
			border-left: 1px solid var(--rule);
		}
	}
	@container (width < 50em) {
		.body {
			--sentence-lines: 3;
			--sentence-size: 1.04em;
			display: flex;
			flex-direction: column;
		}
		.map {
			/* A node's card may hang over the panels below. */
			z-index: 1;
			flex: 1 0 auto;
			height: clamp(17em, 96cqw, 28em);
		}
		.tall {
			height: clamp(27em, 118cqw, 34em);
		}
		.side {
			border-top: 1px solid var(--rule);
		}
		.sentence {
			padding-bottom: var(--space-4);
		}
		/* The question comes straight after the map that answers it. */
		.quiz .sentence,
		.quiz .transport {
			order: 1;
		}
		/* The controls stay under the thumb while the panels scroll. */
		.body:not(.guest, .quiz) .transport {
			position: sticky;
			bottom: 0;
			z-index: 2;
			order: 1;
			border-top: 1px solid var(--rule);
		}
	}
</style>
