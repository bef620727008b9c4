<!-- What was judged and why, the likely cause, the counterexample, and the notes. -->
<script lang="ts">
	import type { Verdict } from '../../code/types.ts';
	import Icon from '../../views/Icon.svelte';
	import Counterexample from './Counterexample.svelte';
	import { TONES } from './tones.ts';
	import type { Workbench } from './workbench.svelte.ts';

	let { bench, verdict }: { bench: Workbench; verdict: Verdict } = $props();

	const { cause, causeLine, findings, counterexample, remarks } = $derived(verdict);
	const notes = $derived(new Set([...(bench.session.watched?.notes ?? []), ...remarks]));
</script>

{#if cause}<p class="cause">
		<b>Likely cause{causeLine ? `, line ${causeLine}` : ''}:</b>
		{cause}
	</p>{/if}
<ul class="plain-list" aria-label="What was judged">
	{#each findings as { part, title, result, reason } (part)}
		{@const { tone, icon } = TONES[result]}
		<li class={tone}>
			<Icon name={icon} />
			<p><b>{title}: {result.replace('-', ' ')}.</b> {reason}</p>
		</li>
	{/each}
</ul>
{#if counterexample}<Counterexample {bench} {counterexample} />{/if}
{#each notes as note (note)}<p class="note muted">{note}</p>{/each}

<style>
	p {
		margin: 0;
	}
	.cause {
		margin-bottom: var(--space-4);
	}
	b {
		font-weight: 620;
	}
	li {
		display: flex;
		gap: var(--space-4);
		margin-bottom: var(--space-3);
		font-size: var(--text-s);
	}
	li b,
	li :global(svg) {
		color: var(--tone, var(--muted));
	}
	li :global(svg) {
		margin-top: var(--space-1);
	}
	.unsure {
		--tone: var(--muted);
	}
	.note {
		margin-top: var(--space-3);
		font-size: var(--text-s);
	}
</style>
