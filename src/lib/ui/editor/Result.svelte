<!-- The search that follows each edit, and the way into the debugger. -->
<script lang="ts">
	import { arrowed } from '../../base/bidi.ts';
	import { heuristicChoices } from '../../maps/heuristics.ts';
	import type { Editor } from '../../editor/editor.svelte.ts';
	import { Moment } from '../../teach/moment.ts';
	import { counted, withUnit } from '../../teach/numbers.ts';
	import { outcomeSentence } from '../../teach/outcome-sentence.ts';
	import Icon from '../../views/Icon.svelte';
	import AlgorithmField from '../setup/AlgorithmField.svelte';
	import CourseField from '../setup/CourseField.svelte';
	import { algorithmChange } from '../setup/course.svelte.ts';

	let { editor, ondebug }: { editor: Editor; ondebug: () => void } = $props();

	const MOST_NAMED = 7;
	const run = $derived(editor.search?.fault ? undefined : editor.search?.run);
	const choices = $derived(
		run?.isInformed ? heuristicChoices(run.space.world, run.space.goalPlaces) : undefined
	);

	const sentence = $derived.by(() => {
		if (!run) return editor.search?.fault ?? 'The search will follow as you draw.';
		if (run.space.goalPlaces.length === 0) return 'No goal yet: select a node and press Goal.';
		const moment = new Moment(run, run.trace.length);
		if (moment.outcome !== 'found') return outcomeSentence(moment);
		const { nodes, cost } = moment.route!;
		const names = nodes.map((node) => run.space.name(node));
		const shown =
			names.length > MOST_NAMED ? [...names.slice(0, 3), '…', ...names.slice(-2)] : names;
		const total = withUnit(moment.brief(cost), run.space.world.unit);
		return `${arrowed(shown)} costs ${total}, found in ${counted(run.trace.length, 'step')}.`;
	});
</script>

<div class="result">
	<div class="choices">
		<AlgorithmField
			value={editor.options.algorithm ?? 'astar'}
			onchange={(algorithm) => editor.configure(algorithmChange(algorithm, editor.options))}
		/>
		<select
			aria-label="Heuristic"
			disabled={!choices}
			value={choices ? run!.space.heuristicName : ''}
			onchange={({ currentTarget: { value: heuristic } }) => editor.configure({ heuristic })}
		>
			{#if !choices}<option value="">No heuristic</option>
			{:else if !choices.has(run!.space.heuristicName)}
				<option value={run!.space.heuristicName}>h {run!.space.heuristicName}</option>
			{/if}
			{#each choices ?? [] as [name, title] (name)}<option value={name}>h: {title}</option>{/each}
		</select>
	</div>
	<CourseField options={editor.options} onchange={(patch) => editor.configure(patch)} isCompact />
	<p role="status" class:refused={editor.search?.fault}>{sentence}</p>
	<button class="primary" disabled={!run} onclick={ondebug}>
		<Icon name="play" /> Step through it
	</button>
</div>

<style>
	.result {
		display: grid;
		gap: var(--space-4);
		padding: var(--space-4) var(--space-6) var(--space-6);
		border-bottom: 1px solid var(--rule);
	}
	.choices {
		display: grid;
		grid-template-columns: 1fr 1.2fr;
		gap: var(--space-3);
	}
	select {
		width: 100%;
	}
	p {
		display: grid;
		align-content: center;
		min-height: 2.8em;
		margin: 0;
		font-size: var(--text-l);
		overflow-wrap: anywhere;
	}
	.refused {
		color: var(--bad);
	}
	button {
		min-height: 2.6em;
	}
</style>
