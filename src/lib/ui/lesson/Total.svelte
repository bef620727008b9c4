<script lang="ts">
	import type { Homework } from '../../lesson/homework/homework.svelte.ts';
	import { counted } from '../../teach/numbers.ts';
	import Notice from '../controls/Notice.svelte';

	let { homework }: { homework: Homework } = $props();

	const KEEPERS = {
		course: 'Your course gets your mark after each answer.',
		browser: 'Your answers are kept in this browser. They are not sent to anyone.',
		nobody: 'Your answers are not kept when you leave this page.'
	};
	const { total, outOf, untried, platform } = $derived(homework);
</script>

<section aria-label="Total">
	<strong>Total: {total} of {counted(outOf, 'mark')}</strong>
	<p class="muted">
		{untried > 0 ? `${untried} still to answer.` : 'You have answered everything.'}
		{homework.isUnsaved ? '' : KEEPERS[platform.keeper ?? 'nobody']}
	</p>
</section>
{#if homework.isUnsaved}
	<div>
		<Notice
			text={platform.keeper === 'course'
				? 'Your course has not accepted your latest work. Print this page to keep it, and tell your teacher.'
				: 'This browser could not keep your latest work. Print this page to keep it.'}
		/>
	</div>
{/if}

<style>
	section {
		max-width: 44em;
		margin-top: var(--space-7);
		padding: var(--space-5) var(--space-6);
		border-radius: var(--radius);
		background: var(--wash);
		break-inside: avoid;
	}
	strong {
		font-size: var(--text-xl);
	}
	p {
		margin: 0;
		font-size: var(--text-s);
	}
	@media screen {
		div {
			position: fixed;
			inset: auto 1em 1em;
			z-index: 10;
			max-width: 40em;
			margin: auto;
		}
	}
</style>
