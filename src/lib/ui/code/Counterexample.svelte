<!-- The smallest graph that shows a fault and the command that runs it, or the nearest such start. -->
<script lang="ts">
	import { commandFor, linesOf } from '../../code/counterexample.ts';
	import type { Verdict } from '../../code/types.ts';
	import CopyField from '../share/CopyField.svelte';
	import type { Workbench } from './workbench.svelte.ts';

	interface Props {
		bench: Workbench;
		counterexample: NonNullable<Verdict['counterexample']>;
	}

	let { bench, counterexample }: Props = $props();

	const { file, start } = $derived(counterexample);
	const { guess } = $derived(bench.session.attempt!.program);
	const command = $derived.by(() => {
		const { algorithm, roles = {} } = bench.choices;
		return commandFor(file, `${bench.document.name ?? 'search'}.py`, [
			['function', guess.function],
			...(algorithm ? [['algorithm', algorithm]] : []),
			...Object.entries(roles).map((role) => ['give', role.join('=')]),
			...(bench.input ? [['input', 'input.txt']] : [])
		]);
	});
</script>

<div role="group" aria-label="Counterexample">
	{#if start}
		<p>The nearest start found that shows it. Put it in your code, and press Run.</p>
		<CopyField label="Start" what="the start" text={start} />
	{:else}
		<p>
			The smallest {guess.takes} found that shows it, from {file.start}{file.goals?.length
				? ` to ${file.goals[0]}`
				: ''}:
		</p>
		<pre>{linesOf(file).join('\n')}</pre>
		<p>The command that runs it:</p>
		<CopyField label="Command" what="the command" text={command.join(' && ')} />
	{/if}
</div>

<style>
	div {
		padding: var(--space-4) var(--space-5);
		border-radius: var(--radius);
		background: var(--paper);
		font-size: var(--text-s);
	}
	p,
	pre {
		margin: 0 0 var(--space-3);
	}
	/* Run is the page's one dark button. */
	div :global(button.primary) {
		border-color: var(--rule);
		background: var(--paper);
		color: var(--ink);
	}
	pre {
		font-family: var(--mono);
		white-space: pre-wrap;
	}
</style>
