<!-- The student's own sequence with its first wrong step marked, and what went wrong there. -->
<script lang="ts">
	import type { Alternative, Changes } from '../../../practice/alternatives.ts';
	import { PATH_NOTE, uncheckedSentence } from '../../../practice/findings.ts';
	import { counted } from '../../../teach/numbers.ts';
	import Icon from '../../../views/Icon.svelte';
	import type { Pointer } from '../../../views/view.svelte.ts';
	import Verdict from '../Verdict.svelte';
	import { isOnTrack, sharedSteps } from './checked.ts';
	import type { Checked } from './checked.ts';

	interface Props {
		checked: Checked;
		pointer: Pointer;
		linkTo: (step: number) => string;
		onapply: (changes: Changes) => void;
	}

	let { checked, pointer, linkTo, onapply }: Props = $props();

	/** How much of a long answer is shown on each side of the wrong step. */
	const [BEFORE, AFTER] = [12, 5];

	const { run, check } = $derived(checked);
	const { answer } = $derived(check);
	const right = $derived(check.correct ? answer.length : check.step - 1);
	const first = $derived(right > BEFORE + 2 ? right - BEFORE : 0);
	const shown = $derived(answer.slice(first, right + 1 + AFTER));
	const unshown = $derived(answer.length - first - shown.length);
	const step = $derived(
		Math.min(
			sharedSteps(checked) + Number(!(check.correct || check.isNodeRight) || !isOnTrack(checked)),
			run.trace.length
		)
	);
	const [likeliest, ...others] = $derived(check.correct ? [] : check.alternatives);
</script>

{#snippet offer({ changes, text, sentence }: Alternative)}
	<div class="offer flex-row">
		<span>{sentence}</span>
		<button aria-label="Use this: {text}" onclick={() => onapply(changes)}>Use this</button>
	</div>
{/snippet}

<div class="result">
	<ol class="flex-wrap" aria-label="Your steps" start={first + 1}>
		{#if first > 0}<li class="more">{first.toLocaleString('en')} right, then</li>{/if}
		{#each shown as place, offset (offset)}
			{@const at = first + offset}
			<li
				class:good={at < right}
				class:bad={at === right}
				onpointerenter={() => pointer.at(place)}
				onpointerleave={() => pointer.at()}
			>
				<small>{at + 1}</small>
				{run.space.world.label(place)}
				{#if at === right}<Icon name="close" /><span class="unseen-text">is wrong</span>{/if}
			</li>
		{/each}
		{#if !check.correct && right === answer.length}
			<li class="bad"><small>{right + 1}</small> missing</li>
		{/if}
		{#if unshown > 0}<li class="more">and {unshown.toLocaleString('en')} more</li>{/if}
	</ol>
	<Verdict tone={check.correct ? 'good' : 'bad'} title={check.headline} text={check.explanation} />
	{#if likeliest}{@render offer(likeliest)}{/if}
	{#if others.length > 0}
		<details>
			<summary>{counted(others.length, 'other way')} to make it right</summary>
			{#each others as other (other.text)}{@render offer(other)}{/each}
		</details>
	{/if}
	{#if !check.correct && check.isPath}<Verdict text={PATH_NOTE} />{/if}
	{#if check.unchecked.length > 0}<Verdict text={uncheckedSentence(check)} />{/if}
	{#if !isOnTrack(checked)}
		<p class="muted">
			At step {step} you broke a tie differently from the debugger, so the map stops there.
		</p>
	{/if}
	<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- the page resolves it -->
	<a href={linkTo(step)}>See step {step} in the debugger</a>
</div>

<style>
	.result {
		display: grid;
		gap: var(--space-4);
	}
	ol,
	p {
		margin: 0;
		padding: 0;
		list-style: none;
	}
	ol {
		gap: var(--space-2);
	}
	ol li {
		position: relative;
		display: flex;
		align-items: center;
		gap: var(--space-3);
		padding: var(--space-1) var(--space-4);
		border: 1px dashed var(--faint);
		border-radius: var(--radius);
		color: var(--muted);
		overflow-wrap: anywhere;
	}
	ol .good {
		border-color: transparent;
		background: var(--good-wash);
		color: var(--ink);
	}
	ol .bad {
		border: 1px solid var(--bad);
		background: var(--bad-wash);
		color: var(--bad);
		font-weight: 650;
	}
	ol .more {
		padding-inline: var(--space-2);
		border-color: transparent;
	}
	small {
		color: var(--tone);
		font-weight: 600;
	}
	a {
		justify-self: start;
	}
	summary {
		color: var(--muted);
		cursor: pointer;
	}
	.offer {
		justify-content: space-between;
		gap: var(--space-5);
	}
	.result > .offer {
		font-weight: 600;
	}
	details .offer {
		margin-top: var(--space-4);
	}
</style>
