<!-- Asks which of a file's readings is meant, and shows each where it can. -->
<script lang="ts">
	import type { OpenQuestion } from '../../workers/preview.ts';
	import MapThumbnail from './MapThumbnail.svelte';
	import { QUESTIONS, answerTitle, sizeInWords } from './wording.ts';

	interface Props {
		question: OpenQuestion;
		onanswer: (choice: string) => void;
		/** Attached to the first choice. */
		offer: (control: HTMLElement) => void;
	}

	let { question, onanswer, offer }: Props = $props();
	const id = $props.id();
	const { reason, option, choices, glimpses } = $derived(question);
</script>

<fieldset>
	<legend>{QUESTIONS[option].asked}</legend>
	<p role="alert">{reason}</p>
	<div class="flex-wrap" class:pictures={glimpses.some(Boolean)}>
		{#each choices as choice, at (choice)}
			{@const glimpse = glimpses[at]}
			<button
				aria-label={answerTitle(option, choice)}
				aria-describedby={glimpse && `${id}-${at}`}
				onclick={() => onanswer(choice)}
				{@attach at === 0 && offer}
			>
				{#if glimpse?.picture}<MapThumbnail picture={glimpse.picture} />{/if}
				{answerTitle(option, choice)}
				{#if glimpse}<small id="{id}-{at}">{sizeInWords(glimpse)}</small>{/if}
			</button>
		{/each}
	</div>
</fieldset>

<style>
	fieldset {
		min-width: 0;
		margin: 0;
		padding: var(--space-5) var(--space-6) var(--space-6);
		border: 0;
		border-radius: var(--radius);
		background: var(--open-wash);
	}
	legend {
		float: left;
		padding: 0;
		font-weight: 650;
	}
	p {
		clear: left;
		margin: 0 0 var(--space-5);
		padding-top: var(--space-2);
		overflow-wrap: anywhere;
	}
	div {
		gap: var(--space-3);
	}
	.pictures {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(8.5em, 100%), 1fr));
		gap: var(--space-4);
	}
	.pictures button {
		flex-direction: column;
		gap: 0;
		max-width: 22em;
		padding: var(--space-3);
		white-space: normal;
		overflow-wrap: anywhere;
	}
	.pictures button:hover {
		border-color: var(--focus);
	}
	.pictures :global(svg) {
		margin-bottom: var(--space-3);
	}
	small {
		color: var(--muted);
		font-weight: 400;
	}
</style>
