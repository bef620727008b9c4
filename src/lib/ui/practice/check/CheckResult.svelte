<!-- The verdict, the mark and the wrong idea, with the answer as it was understood. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Alternative, Changes } from '../../../practice/alternatives.ts';
	import { PATH_NOTE, uncheckedSentence } from '../../../practice/findings.ts';
	import type { NamedMistake } from '../../../practice/result.ts';
	import { MISTAKES } from '../../../search/mistakes.ts';
	import { counted } from '../../../teach/numbers.ts';
	import Icon from '../../../views/Icon.svelte';
	import type { Pointer } from '../../../views/view.svelte.ts';
	import Verdict from '../Verdict.svelte';
	import { isOnTrack, stepOnShow } from './checked.ts';
	import type { Checked } from './checked.ts';

	interface Props {
		checked: Checked;
		pointer: Pointer;
		linkTo: (step: number) => string;
		compareLink: (mistake: NamedMistake) => string;
		onapply: (changes: Changes) => void;
		/** The answer's tables, where they are not on show already. */
		children?: Snippet;
	}

	let { checked, pointer, linkTo, compareLink, onapply, children }: Props = $props();

	/** How much of a long answer is shown on each side of the wrong step. */
	const [BEFORE, AFTER] = [12, 5];

	const { run, check } = $derived(checked);
	const { answer } = $derived(check);
	const right = $derived(check.correct ? answer.length : check.step - 1);
	const first = $derived(right > BEFORE + 2 ? right - BEFORE : 0);
	const shown = $derived(answer.slice(first, right + 1 + AFTER));
	const unshown = $derived(answer.length - first - shown.length);
	const isPastShown = $derived(!check.correct && !check.isNodeRight && answer.length > 0);
	const step = $derived(
		Math.min(stepOnShow(checked) + Number(isPastShown || !isOnTrack(checked)), run.length)
	);
	const { earned, outOf } = $derived(check.mark);
	const [likeliest, ...others] = $derived(check.correct ? [] : check.alternatives);
</script>

{#snippet offer({ changes, text, sentence }: Alternative)}
	<div class="offer flex-row">
		<span>{sentence}</span>
		<button aria-label="Use this: {text}" onclick={() => onapply(changes)}>Use this</button>
	</div>
{/snippet}

<div class="result">
	{#if check.tables.length === 0 && answer.length > 0}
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
	{/if}
	<Verdict tone={check.correct ? 'good' : 'bad'} title={check.headline} text={check.explanation}>
		{#snippet aside()}
			<span class="mark"><b>{earned}</b> of {counted(outOf, 'mark')}</span>
		{/snippet}
	</Verdict>
	{#each check.mistakes as mistake (mistake.name)}
		<div class="idea">
			<p><b>{MISTAKES[mistake.name].title}.</b> {mistake.sentence}</p>
			<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- the page resolves it -->
			<a href={compareLink(mistake)}>
				See your rule beside the right one, where they part at step {mistake.step}
			</a>
		</div>
	{/each}
	{@render children?.()}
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
			At step {step} you chose differently from the debugger, so the map stops there.
		</p>
	{/if}
	<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- the page resolves it -->
	<a href={linkTo(step)}>See step {step} in the debugger</a>
</div>

<style>
	.result {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: var(--space-4);
	}
	.mark {
		white-space: nowrap;
	}
	.idea {
		display: grid;
		gap: var(--space-2);
		padding: var(--space-2) var(--space-5);
		border-left: 3px solid var(--current);
		line-height: 1.35;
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
	.result:not(:has(.idea)) > .offer {
		font-weight: 600;
	}
	details .offer {
		margin-top: var(--space-4);
	}
</style>
