<!-- A figure, a listing or an exercise, with its prose. A figure stays in view while its phrases do. -->
<script lang="ts">
	import { onMount, untrack } from 'svelte';
	import type { Scene } from '../../lesson/tree.ts';
	import Blocks from './Blocks.svelte';
	import Listing from './Listing.svelte';
	import { getHost, setSceneState } from './context.ts';
	import LessonExercise from './exercise/LessonExercise.svelte';
	import LessonFigure from './figure/LessonFigure.svelte';
	import { SceneState } from './scene-state.svelte.ts';

	let { scene }: { scene: Scene } = $props();

	const host = getHost();
	const { key, subject, isRepeat, cues, before, beside, after } = $derived(scene);
	const hasColumns = $derived(!host.isPreview && subject && subject.type !== 'exercise');
	let captionHeight = $state(0);

	const sceneState = untrack(() => {
		const sceneState = new SceneState(key, () => cues);
		if (isRepeat && cues.length > 0) sceneState.follow(0);
		return setSceneState(sceneState);
	});
	onMount(() => {
		host.scenes.set(sceneState.figureId, sceneState);
		return () => host.scenes.delete(sceneState.figureId);
	});
</script>

<section class:columns={hasColumns} class:preview={host.isPreview}>
	<div class="text"><Blocks blocks={before} /></div>
	<div class="together" class:held={cues.length > 0}>
		{#if subject?.type === 'exercise'}
			<LessonExercise exercise={subject} />
		{:else if subject}
			<div
				class="exhibit"
				class:again={isRepeat}
				style:--caption="{captionHeight}px"
				data-line={isRepeat ? undefined : subject.line}
			>
				{#if subject.type === 'figure'}<LessonFigure figure={subject} bind:captionHeight />
				{:else}<Listing names={subject.names} />{/if}
			</div>
		{/if}
		<div class="text beside"><Blocks blocks={beside} /></div>
	</div>
	<div class="text"><Blocks blocks={after} /></div>
</section>

<style>
	.exhibit {
		margin-bottom: var(--space-6);
		background: var(--paper);
		font-size: var(--figure-size);
		line-height: 1.4;
	}
	/* One column: the figure rests at the top of the screen, and its prose passes beneath. */
	@media screen {
		section {
			--caption-order: -1;
		}
		.held {
			--room: min(100svh - 15rem, 38rem);
		}
		.preview,
		.preview .held {
			--room: clamp(20rem, 100cqh - 13rem, 34rem);
		}
		.text {
			max-width: 44em;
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
		.columns {
			--caption-order: 0;
			--room: min(100svh - 6.5rem, 44rem);
			display: grid;
			grid-template: auto auto 1fr / var(--columns);
			margin-bottom: var(--space-8);
		}
		.columns .together {
			--room: inherit;
			display: contents;
		}
		.columns .text {
			grid-column: 1;
		}
		.columns .held .beside :global(*) {
			scroll-margin-top: 0;
		}
		.columns > .text:first-child > :global(h2:first-child) {
			margin-top: var(--space-2);
		}
		.columns .together .exhibit {
			position: sticky;
			top: max(0.7rem, (100svh - var(--room)) / 2 - 2rem);
			grid-area: 1 / 3 / -1;
			align-self: start;
			margin: var(--space-3) 0 0;
			padding: 0;
			box-shadow: none;
		}
	}
	/* A phone on its side has no height to spare for the caption. */
	@media screen and (orientation: landscape) and (width >= 40em) and (height < 30em) {
		.columns {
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
