<!-- A figure or a listing with its prose. The figure stays in view for as long as its phrases do. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Snippet } from 'svelte';
	import Listing from './Listing.svelte';
	import type { Programs } from './Listing.svelte';
	import { setSceneState } from './context.ts';
	import { SceneState } from './scene-state.svelte.ts';
	import type { Cue } from './scene-state.svelte.ts';
	import LessonFigure from './figure/LessonFigure.svelte';
	import type { FigureBlock } from './figure/LessonFigure.svelte';

	interface Props {
		figure?: FigureBlock;
		/** 1, or more when the prose has come back to an earlier figure. */
		showing: number;
		cues: Cue[];
		listing?: Programs;
		before?: Snippet;
		beside?: Snippet;
		after?: Snippet;
	}

	let { figure, showing, cues, listing, before, beside, after }: Props = $props();

	untrack(() => {
		const sceneState = new SceneState(`${figure?.name}${showing > 1 ? `--${showing}` : ''}`, cues);
		if (showing > 1 && cues.length > 0) sceneState.follow(cues[0]);
		setSceneState(sceneState);
	});
	let captionHeight = $state(0);
</script>

<section>
	<div class="text">{@render before?.()}</div>
	<div class="together" class:held={cues.length > 0}>
		<div class="exhibit" class:again={showing > 1} style:--caption="{captionHeight}px">
			{#if figure}<LessonFigure {...figure} bind:captionHeight />{/if}
			{#if listing}<Listing programs={listing} />{/if}
		</div>
		<div class="text beside">{@render beside?.()}</div>
	</div>
	<div class="text">{@render after?.()}</div>
</section>

<style>
	.exhibit {
		margin-bottom: var(--space-6);
		background: var(--paper);
		font-size: var(--figure-size);
		line-height: 1.4;
	}
	/* One column: the figure rests at the top of the screen, and its prose passes beneath. */
	@media screen and (not ((orientation: landscape) and (width >= 40em))) {
		section {
			--caption-order: -1;
		}
		.held {
			--room: min(100svh - 15rem, 38rem);
		}
		.exhibit {
			margin-inline: -0.6rem;
		}
		.held .exhibit {
			position: sticky;
			top: calc(-1 * var(--caption));
			z-index: 1;
			padding-bottom: var(--space-2);
			box-shadow: 0 0.4em 0.4em var(--paper);
		}
		.held .beside :global(*) {
			scroll-margin-top: calc(var(--room) + 1.5rem);
		}
	}
	@media screen and (orientation: landscape) and (width >= 40em) {
		section {
			--room: min(100svh - 6.5rem, 44rem);
			display: grid;
			grid-template: auto auto 1fr / var(--columns);
			margin-bottom: var(--space-8);
		}
		.together {
			display: contents;
		}
		.text {
			grid-column: 1;
		}
		section > .text:first-child > :global(h2:first-child) {
			margin-top: var(--space-2);
		}
		.exhibit {
			position: sticky;
			top: max(0.7rem, (100svh - var(--room)) / 2 - 2rem);
			grid-area: 1 / 3 / -1;
			align-self: start;
			margin: var(--space-3) 0 0;
		}
	}
	/* A phone on its side has no height to spare for the caption. */
	@media screen and (orientation: landscape) and (width >= 40em) and (height < 30em) {
		section {
			--room: calc(100svh - 1.4rem);
		}
	}
	@media print {
		.exhibit {
			break-inside: avoid;
		}
		.again {
			display: none;
		}
	}
</style>
