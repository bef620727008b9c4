<!-- The editor, with Run above it and what came of running below. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { sandbox } from '../../sandbox/sandbox.svelte.ts';
	import Icon from '../../views/Icon.svelte';
	import Notice from '../controls/Notice.svelte';
	import Progress from '../controls/Progress.svelte';
	import DocumentMenu from '../documents/DocumentMenu.svelte';
	import CodeEditor from './CodeEditor.svelte';
	import GuessLine from './GuessLine.svelte';
	import VerdictCard from './VerdictCard.svelte';
	import { BUGGY, EXAMPLES, FROM_LESSONS, exampleNamed } from './examples.ts';
	import { PYTHON } from './python-language.ts';
	import type { Workbench } from './workbench.svelte.ts';

	interface Props {
		bench: Workbench;
		onlook: () => void;
		/** Beside the examples. */
		children: Snippet;
	}

	let { bench, onlook, children }: Props = $props();
	const GROUPS = Object.entries({ 'With a bug': BUGGY, 'From the lessons': FROM_LESSONS });

	const { session, document, isStale, fault } = $derived(bench);
	const { verdict, playback } = $derived(session);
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
		<button class="primary" title="Run (Ctrl Enter)" onclick={() => bench.run()}>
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
				faulty={isStale ? undefined : (fault ?? verdict)?.line}
				onedit={(source, isNew) => bench.type(source, isNew)}
				onrun={() => bench.run()}
			/>{/if}
	</div>
	<GuessLine
		guess={session.attempt?.program.guess}
		choices={bench.choices}
		onchoose={(choices) => bench.run(choices)}
	/>
	<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
	<section class="result" aria-label="Verdict" aria-live="polite" tabindex={verdict ? 0 : -1}>
		{#if sandbox.activity}
			<div><Progress {...sandbox.activity} oncancel={() => bench.cancel()} /></div>
		{:else}
			{#if isStale}<p>You have changed the code since it ran. Press Run to try it again.</p>{/if}
			{#if fault}<div><Notice text={fault.text} /></div>
			{:else if bench.unbound}<p class="plain">Not judged: Pathstep could not call the search.</p>
			{:else if verdict}<VerdictCard {session} {verdict} {onlook} />{/if}
		{/if}
	</section>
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
	.result {
		max-height: 45%;
		overflow-y: auto;
		outline-offset: -2px;
		scrollbar-width: thin;
	}
	.result > div {
		margin: var(--space-5);
	}
	p {
		margin: 0;
		padding: var(--space-3) var(--space-6);
		background: var(--current-wash);
	}
	.plain {
		background: var(--wash);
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
