<!-- The editor, with Run above it and what came of running below. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Icon from '../../views/Icon.svelte';
	import DocumentMenu from '../documents/DocumentMenu.svelte';
	import CodeEditor from './CodeEditor.svelte';
	import { BUGGY, EXAMPLES, FROM_LESSONS, exampleNamed } from './examples.ts';
	import { PYTHON } from './python-language.ts';
	import type { Workbench } from './workbench.svelte.ts';

	interface Props {
		bench: Workbench;
		onrun: () => void;
		/** Under the editor. */
		verdict?: Snippet;
		/** Beside the examples. */
		children: Snippet;
	}

	let { bench, onrun, verdict, children }: Props = $props();
	const GROUPS = Object.entries({ 'With a bug': BUGGY, 'From the lessons': FROM_LESSONS });

	const { session, document, isStale, fault } = $derived(bench);
	const { playback } = $derived(session);
	const faulty = $derived(fault?.line ?? session.verdict?.causeLine ?? session.verdict?.line);
	const example = $derived(
		document.id ? undefined : EXAMPLES.find(({ source }) => source === bench.source)
	);

	/** Once the code is edited, the lines of its last run mean nothing. */
	const watched = $derived(isStale ? undefined : session.watched);
	const lines = $derived.by(() => {
		const { step, event } = playback;
		if (!watched) return {};
		const ran = watched.steps[step]?.lines.slice(0, event).map(({ line }) => line) ?? [];
		if (event !== undefined) return { ran, lit: ran.at(-1) };
		if (step >= watched.steps.length - 1) return { ran, lit: watched.ending.line };
		return { ran, lit: ran.length > 0 ? watched.steps[step].line : undefined };
	});

	function pick({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
		bench.pick(exampleNamed(select.value));
		// The user may have chosen to stay with code that is not saved.
		select.value = example?.name ?? '';
	}
</script>

<section class="pane flex-column" aria-label="Code">
	<div class="bar">
		<DocumentMenu
			{document}
			onnew={() => bench.load('')}
			onopen={(id) => bench.open(id)}
			ondelete={(saved) => bench.remove(saved)}
		/>
		<select aria-label="Example" value={example?.name ?? ''} onchange={pick}>
			<option value="" hidden>Examples</option>
			{#each GROUPS as [label, examples] (label)}
				<optgroup {label}>
					{#each examples as { name, title } (name)}<option value={name}>{title}</option>{/each}
				</optgroup>
			{/each}
		</select>
		{@render children()}
		<button class="primary" title="Run (Ctrl Enter)" onclick={onrun}>
			<Icon name="play" />Run
		</button>
	</div>
	<div class="editor">
		{#if document.openings > 0}<CodeEditor
				language={PYTHON}
				source={bench.source}
				openings={document.openings}
				bind:breaks={bench.breaks}
				lit={lines.lit}
				ran={[...new Set(lines.ran)]}
				faulty={isStale ? undefined : faulty}
				onedit={(source, isNew) => bench.type(source, isNew)}
				{onrun}
			/>{/if}
	</div>
	{#if bench.readsInput}
		<label class="flex-row">
			<span>Lines for <code>input()</code></span>
			<textarea
				rows="2"
				spellcheck="false"
				placeholder="What you would type, one answer on each line"
				bind:value={bench.input}></textarea>
		</label>
	{/if}
	<div class="result flex-column">{@render verdict?.()}</div>
</section>

<style>
	.pane {
		height: 100%;
	}
	.bar {
		display: flex;
		gap: var(--space-2);
		padding: var(--space-4) var(--space-5) var(--space-4) var(--space-6);
		border-bottom: 1px solid var(--rule);
	}
	select {
		flex: 1 1 0;
		width: 0;
		min-width: 7.2em;
		max-width: 20em;
		margin: 0 var(--space-2);
	}
	.bar > :global(button.icon) {
		flex: none;
	}
	.primary {
		flex: none;
		width: 5.8em;
		margin-left: auto;
	}
	.editor {
		flex: 1;
		min-height: 0;
	}
	label {
		gap: var(--space-5);
		padding: var(--space-4) var(--space-5) var(--space-4) var(--space-6);
		border-top: 1px solid var(--rule);
		font-size: var(--text-s);
	}
	code,
	textarea:not(:placeholder-shown) {
		font-family: var(--mono);
	}
	textarea {
		flex: 1;
		min-width: 0;
		max-height: 6em;
		resize: none;
		field-sizing: content;
		scrollbar-width: thin;
	}
	.result {
		max-height: 55%;
	}
	@container (width < 50em) {
		.editor {
			flex: none;
			height: 21em;
		}
		.result {
			max-height: none;
		}
	}
</style>
