<!-- Takes a file or text, shows how it was understood, and opens it only when the user agrees. -->
<script lang="ts">
	import { onDestroy, untrack } from 'svelte';
	import type { Snippet } from 'svelte';
	import { previewOf } from '../../workers/preview.ts';
	import type { Source } from '../../workers/preview.ts';
	import type { OwnMap } from '../../storage/map-store.ts';
	import Icon from '../../views/Icon.svelte';
	import Dialog from '../controls/Dialog.svelte';
	import Notice from '../controls/Notice.svelte';
	import Progress from '../controls/Progress.svelte';
	import Choices from './Choices.svelte';
	import Corrections from './Corrections.svelte';
	import Understood from './Understood.svelte';
	import { MapOpening } from './map-opening.svelte.ts';

	interface Props {
		/** What it opens on. */
		first: Source;
		/** `text` is the map as it would be stored. */
		onopen: (map: OwnMap, text?: string) => void;
		onclose: () => void;
		/** Other ways to come by a map. */
		children?: Snippet;
	}

	let { first, onopen, onclose, children }: Props = $props();

	/** A text box with more than this in it makes the page slow. */
	const LONGEST_SHOWN = 200_000;
	const EXAMPLE = 'S -> A: 3\nS -> B: 1\nB -> A: 1\nA -> G: 4\nh(A) = 2';

	let chooser: HTMLButtonElement;
	let picker: HTMLInputElement;
	const opening = new MapOpening(previewOf);
	const { source, options, outcome, preview, progress, isBlank, isReady } = $derived(opening);
	const answer = opening.answer.bind(opening);

	export const take = (next: Source): void => opening.take(next);

	untrack(() => take(first));
	onDestroy(() => opening.stop());

	// A control that goes away must not drop the focus, or the keys would reach the page behind.
	$effect(() => {
		void [outcome, progress, source];
		if (document.activeElement === document.body) chooser.focus();
	});

	function open(): void {
		const { map, text } = preview!;
		onopen({ ...map, name: opening.name?.trim() || map.name }, text);
	}

	/** Brings what is next to the keyboard, unless the user is busy in a field. */
	function offer(control: HTMLElement): void {
		if (!document.activeElement?.matches('dialog :is(textarea, select)')) control.focus();
	}
</script>

<Dialog title="Open a map" help="formats" width={44} {onclose}>
	<div class="parts">
		<div class="row">
			<button bind:this={chooser} onclick={() => picker.click()}>
				<Icon name="open" /> Choose a file
			</button>
			<input
				bind:this={picker}
				type="file"
				multiple
				hidden
				onchange={() => {
					if (picker.files?.length) take([...picker.files]);
					picker.value = '';
				}}
			/>
			<span class="muted">
				{#if typeof source !== 'string'}{source.map((file) => file.name).join(' and ')}
				{:else}or drop one here, with its node table if it has one{/if}
			</span>
		</div>
		{#if typeof source === 'string' && source.length <= LONGEST_SHOWN}
			<label>
				{isBlank ? 'Or paste or type a graph, a maze or a program' : 'The map as text'}
				<textarea
					rows="5"
					wrap="off"
					spellcheck="false"
					autocapitalize="off"
					placeholder={EXAMPLE}
					value={source}
					oninput={({ currentTarget }) => opening.type(currentTarget.value)}
					{@attach (it) => void setTimeout(() => isBlank && it.focus())}></textarea>
			</label>
		{/if}

		{#if isBlank}
			<p class="muted">
				Edge lists, adjacency lists, matrices, mazes, CSV, Markdown, Python, Java, C++, Prolog,
				JSON, DOT, GraphML, DIMACS, AIspace, OpenStreetMap, GeoJSON and Moving AI grids. Nothing
				leaves this browser.
			</p>
		{:else if opening.isSlow}
			<Progress
				text="Reading…"
				fraction={progress || undefined}
				oncancel={() => opening.cancel()}
			/>
		{:else if outcome && 'fault' in outcome}
			<Notice text={outcome.fault} />
		{:else if outcome && 'question' in outcome}
			{@const { question } = outcome}
			<Choices {question} {offer} onanswer={(choice) => answer(question.option, choice)} />
		{:else if preview}
			<Understood {preview} onanswer={answer} />
		{/if}
		{#if opening.needsRun}
			{#await import('../code/RunIt.svelte') then { default: RunIt }}
				<RunIt {source} onread={(read) => opening.showRun(read)} />
			{/await}
		{/if}
		{#if outcome && !opening.wasRun && (!('question' in outcome) || Object.keys(options).length > 0)}
			<Corrections
				{options}
				onanswer={answer}
				preview={opening.lastGood}
				isFile={typeof source !== 'string'}
			/>
		{/if}

		<div class="row end">
			{#if preview}
				<label class="row name">
					Name
					<input
						value={opening.name ?? preview.map.name}
						oninput={({ currentTarget }) => (opening.name = currentTarget.value)}
						onkeydown={({ key }) => key === 'Enter' && isReady && open()}
					/>
				</label>
				<button
					class="primary"
					aria-disabled={!isReady}
					onclick={() => isReady && open()}
					{@attach offer}
				>
					Open
				</button>
			{:else}{@render children?.()}{/if}
		</div>
	</div>
</Dialog>

<style>
	.parts {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: var(--space-5);
	}
	label {
		display: grid;
		gap: var(--space-2);
		color: var(--muted);
	}
	.row {
		display: flex;
		align-items: center;
		gap: var(--space-5);
	}
	.row span,
	p {
		margin: 0;
		overflow-wrap: anywhere;
	}
	.end {
		position: sticky;
		bottom: 0;
		margin-bottom: calc(-1 * var(--space-5));
		padding: var(--space-5) 0;
		border-top: 1px solid var(--rule);
		background: var(--paper);
	}
	.end:not(:has(*)) {
		display: none;
	}
	.name,
	.name input {
		flex: 1;
		min-width: 0;
	}
	.primary {
		min-width: 7em;
	}
	textarea {
		font-family: var(--mono);
		resize: vertical;
	}
</style>
