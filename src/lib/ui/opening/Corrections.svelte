<!-- The ways to have a file read differently. -->
<script lang="ts">
	import { answerTo } from '../../formats/notes.ts';
	import type { Question } from '../../formats/notes.ts';
	import { NO_COST, READING_OPTIONS } from '../../formats/reading-options.ts';
	import type { ReadOptions } from '../../formats/reading-options.ts';
	import type { Preview } from '../../workers/preview.ts';
	import { QUESTIONS, answerTitle } from './wording.ts';

	interface Props {
		options: ReadOptions;
		/** The last good reading, if there has been one. */
		preview?: Preview;
		isFile: boolean;
		/** With no choice, the answer is taken back. */
		onanswer: (option: Question, choice: string | undefined) => void;
	}

	let { options, preview, isFile, onanswer }: Props = $props();

	const costs = $derived([
		...new Set(
			[preview?.costColumn ?? [], preview?.costChoices ?? [], options.cost ?? [], NO_COST].flat()
		)
	]);
	const rarer = $derived(
		(['header', 'shape', 'decimal', 'encoding'] as const).filter(
			(it) => isFile || it !== 'encoding'
		)
	);
</script>

{#snippet field(option: Question, choices: readonly string[], found?: string)}
	<label>
		{QUESTIONS[option].title}
		<select
			value={answerTo(option, options) ?? found ?? ''}
			onchange={({ currentTarget: { value } }) => onanswer(option, value || undefined)}
		>
			{#if found === undefined}<option value="">As found</option>{/if}
			{#each choices as it (it)}<option value={it}>{answerTitle(option, it)}</option>{/each}
		</select>
	</label>
{/snippet}

<div>
	{#if preview?.map.kind === 'graph' || options.cost !== undefined}
		{@render field('cost', costs, preview?.costColumn)}
	{/if}
	{#if preview?.map.kind === 'graph' || options.directed !== undefined}
		{@render field('direction', ['directed', 'undirected'])}
	{/if}
	<!-- These are set by answering a question or a note, and are here to be taken back. -->
	{#each ['graph', 'estimates', 'wall', 'axes'] as const as option (option)}
		{@const answer = answerTo(option, options)}
		{#if answer !== undefined}{@render field(option, [answer])}{/if}
	{/each}
</div>
<details>
	<summary>Read it another way</summary>
	<div>
		{#each rarer as option (option)}{@render field(option, READING_OPTIONS[option].values)}{/each}
	</div>
</details>

<style>
	div {
		display: grid;
		grid-template-columns: 1fr 1fr;
		gap: var(--space-4) var(--space-5);
	}
	div:not(:has(*)) {
		display: none;
	}
	label {
		display: grid;
		gap: var(--space-1);
		color: var(--muted);
	}
	select {
		width: 100%;
		min-width: 0;
	}
	summary {
		color: var(--muted);
		cursor: pointer;
	}
	details div {
		margin-top: var(--space-3);
	}
</style>
