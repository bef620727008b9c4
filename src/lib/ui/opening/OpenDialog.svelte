<!-- Takes a file or text, shows how it was understood, and opens it only when the user agrees. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { answering } from '../../formats/notes.ts';
	import type { Question } from '../../formats/notes.ts';
	import type { ReadOptions } from '../../formats/reading-options.ts';
	import { previewOf } from '../../workers/preview.ts';
	import type { Outcome, Preview, Source } from '../../workers/preview.ts';
	import type { OwnMap } from '../../storage/map-store.ts';
	import Icon from '../../views/Icon.svelte';
	import Dialog from '../controls/Dialog.svelte';
	import Notice from '../controls/Notice.svelte';
	import Progress from '../controls/Progress.svelte';
	import Choices from './Choices.svelte';
	import Corrections from './Corrections.svelte';
	import Understood from './Understood.svelte';

	interface Props {
		source: Source;
		/** `text` is the map as it would be stored. */
		onopen: (map: OwnMap, text?: string) => void;
		onclose: () => void;
		/** Other ways to come by a map. */
		children?: Snippet;
	}

	let { source = $bindable(), onopen, onclose, children }: Props = $props();

	const TYPING_PAUSE_MS = 250;
	/** A text box with more than this in it makes the page slow. */
	const LONGEST_SHOWN = 200_000;
	const PYTHON_BLOCK = /^(?:import \w|from \S+ import |(?:def|for|while|with) .*:[ \t]*$)/m;
	const EXAMPLE = 'S -> A: 3\nS -> B: 1\nB -> A: 1\nA -> G: 4\nh(A) = 2';

	let chooser: HTMLButtonElement;
	let picker: HTMLInputElement;
	let outcome = $state.raw<Outcome>();
	/** What running the file gave, to which no reading option applies. */
	let ran = $state.raw<Outcome>();
	let lastGood = $state.raw<Preview>();
	/** From 0 to 1 while reading. */
	let progress = $state<number>();
	let isSlow = $state(false);
	let isTyping = false;
	let reading: AbortController | undefined;
	/** Answers hold for the source that they were given for. */
	let options: ReadOptions = $derived((void source, {}));
	let name: string | undefined = $derived((void source, undefined));

	const isBlank = $derived(typeof source === 'string' && !/\S/.test(source));
	const preview = $derived(outcome && 'preview' in outcome ? outcome.preview : undefined);
	const isPython = $derived(
		typeof source === 'string' ? PYTHON_BLOCK.test(source) : /\.py$/i.test(source[0].name)
	);
	const needsRun = $derived.by(() => {
		if (!outcome) return false;
		// A program that builds its whole graph in a loop may not even be known for a program.
		if ('fault' in outcome) return outcome.needsRun || isPython;
		if ('question' in outcome) return outcome.question.needsRun;
		return outcome.preview.notes.some((note) => note.needsRun);
	});
	const isReady = $derived(preview !== undefined && progress === undefined);

	$effect(() => {
		void source;
		lastGood = undefined;
		if (!isTyping || isBlank) outcome = undefined;
	});
	$effect(() => {
		const request = [source, options] as const;
		[progress, isSlow] = [isBlank ? undefined : 0, false];
		if (isBlank) return;
		const { signal } = (reading = new AbortController());
		const start = async (): Promise<void> => {
			const read = await previewOf(...request, { signal, onProgress: (done) => (progress = done) });
			if (!read) return;
			[outcome, progress] = [read, undefined];
			if ('preview' in read) lastGood = read.preview;
		};
		const pause = isTyping ? TYPING_PAUSE_MS : 0;
		const timers = [setTimeout(start, pause), setTimeout(() => (isSlow = true), pause + 400)];
		return () => (timers.forEach(clearTimeout), reading?.abort());
	});

	// A control that goes away must not drop the focus, or the keys would reach the page behind.
	$effect(() => {
		void [outcome, progress, source];
		if (document.activeElement === document.body) chooser.focus();
	});

	function cancel(): void {
		reading?.abort();
		[outcome, progress] = [{ fault: 'Reading was cancelled.' }, undefined];
	}

	function answer(option: Question, choice: string): void {
		options = { ...options, ...answering(option, choice) };
	}

	function open(): void {
		const { map, text } = preview!;
		onopen({ ...map, name: name?.trim() || map.name }, text);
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
					isTyping = false;
					if (picker.files?.length) source = [...picker.files];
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
					oninput={({ currentTarget }) => ([isTyping, source] = [true, currentTarget.value])}
					onblur={() => (isTyping = false)}
					{@attach (it) => void setTimeout(() => isBlank && it.focus())}></textarea>
			</label>
		{/if}

		{#if isBlank}
			<p class="muted">
				Edge lists, adjacency lists, matrices, mazes, CSV, Markdown, Python, Java, C++, Prolog,
				JSON, DOT, GraphML, DIMACS, AIspace, OpenStreetMap, GeoJSON and Moving AI grids. Nothing
				leaves this browser.
			</p>
		{:else if progress !== undefined && isSlow}
			<Progress text="Reading…" fraction={progress || undefined} oncancel={cancel} />
		{:else if outcome && 'fault' in outcome}
			<Notice text={outcome.fault} />
		{:else if outcome && 'question' in outcome}
			{@const { question } = outcome}
			<Choices {question} {offer} onanswer={(choice) => answer(question.option, choice)} />
		{:else if preview}
			<Understood {preview} onanswer={answer} />
		{/if}
		{#if needsRun && progress === undefined}
			{#await import('../code/RunIt.svelte') then { default: RunIt }}
				<RunIt {source} onread={(read) => (outcome = ran = read)} />
			{/await}
		{/if}
		{#if outcome && outcome !== ran && (!('question' in outcome) || Object.keys(options).length > 0)}
			<Corrections bind:options preview={lastGood} isFile={typeof source !== 'string'} />
		{/if}

		<div class="row end">
			{#if preview}
				<label class="row name">
					Name
					<input
						value={name ?? preview.map.name}
						oninput={({ currentTarget }) => (name = currentTarget.value)}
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
