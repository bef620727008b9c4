<!-- Asks for each step before it is shown. It takes the place of the side panels. -->
<script lang="ts">
	import { onMount, tick } from 'svelte';
	import type { Session } from '../../session/session.svelte.ts';
	import Icon from '../../views/Icon.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import NodeQuestion from './predict/NodeQuestion.svelte';
	import NumberQuestion from './predict/NumberQuestion.svelte';
	import Verdict from './Verdict.svelte';
	import { quizOverlay } from './predict/overlay.ts';

	let { session, ui }: { session: Session; ui: UiState } = $props();

	const HEADS = {
		right: { tone: 'good', title: 'Right.' },
		hint: { tone: 'bad', title: 'Not quite.' },
		missed: { tone: 'bad', title: 'Missed, so on to the next.' },
		shown: {},
		refused: {}
	} as const;

	const { predict } = $derived(session);
	const quiz = $derived(predict.quiz!);
	const { feedback, isOver, asked, score, skipped } = $derived(quiz);
	const question = $derived(quiz.questions.at(0));
	let panel = $state<HTMLElement>();
	let response = $state<HTMLElement>();

	onMount(() => {
		ui.closeCard();
		return ui.addOverlay(() => quizOverlay(predict));
	});

	function start(step: number): void {
		ui.closeCard();
		predict.start(step);
	}

	// A new question takes the focus from the old one, but never from elsewhere.
	$effect.pre(() => {
		void [quiz, asked];
		const held = panel?.querySelector(':focus');
		if (!held || held.matches('[type=checkbox]')) return;
		const preventScroll = !held.matches(':focus-visible');
		tick().then(() => panel?.querySelector<HTMLElement>('[data-answer]')?.focus({ preventScroll }));
	});

	// On a phone the reason and the next choices may lie below the fold, or below the list in a small box.
	$effect(() => {
		if (!feedback) return;
		for (const box of [response, panel]) box?.scrollIntoView({ block: 'nearest' });
	});
</script>

<section class="full-column" aria-label="Predict" bind:this={panel}>
	<div class="head flex-wrap">
		<h2>{isOver ? 'Finished' : `Predict step ${(quiz.known + 1).toLocaleString('en')}`}</h2>
		{#if !isOver && asked > 0}<span class="muted">{score} of {asked} right</span>{/if}
		<label class="flex-row" title="The harder setting: also give the numbers of each new entry">
			<input
				type="checkbox"
				checked={session.scenario.predict === 'numbers'}
				onchange={({ currentTarget: { checked } }) =>
					session.change({ predict: checked ? 'numbers' : 'node' })}
			/>
			Ask for {quiz.run.isInformed ? 'g and f' : 'g'}
		</label>
	</div>
	<progress
		aria-label="Steps answered"
		value={quiz.known - quiz.first}
		max={quiz.last - quiz.first || 1}
	></progress>

	{#if isOver}
		<div class="finish" role="group" aria-label="Score" tabindex="-1" data-answer>
			{#if asked > 0}
				<p><b>{score} of {asked}</b> right at the first try</p>
			{:else if skipped}
				<p>Each of these steps had only one node to take, so there was nothing to predict.</p>
			{:else}
				<p>This search takes no step, so there is nothing to predict.</p>
			{/if}
			<div>
				{#if predict.hasMore}
					<button class="primary" onclick={() => start(quiz.last)}>Keep going</button>
				{/if}
				{#if asked > 0}
					<button onclick={() => start(0)}><Icon name="undo" />Start again</button>
				{/if}
			</div>
		</div>
	{:else if question}
		{#key question}<NumberQuestion {predict} {question} />{/key}
	{:else}
		<NodeQuestion {predict} pointer={ui.pointer} />
	{/if}

	<div class="response" bind:this={response}>
		<div aria-live="polite">
			{#if feedback}<Verdict {...HEADS[feedback.kind]} text={feedback.text} />{/if}
			{#if skipped && (asked > 0 || !isOver) && feedback?.kind !== 'hint'}
				{@const { first, last } = skipped}
				<p class="muted skipped">
					{first === last ? `Step ${first} had` : `Steps ${first} to ${last} each had`} only one node
					to take.
				</p>
			{/if}
		</div>
		{#if !isOver}
			<p class="muted">
				{feedback?.kind === 'hint' ? 'Try again, or' : 'Stuck?'}
				<button class="link" onclick={() => predict.giveUp()}>
					{feedback?.kind === 'hint' ? 'show me' : 'Show me'}
				</button>
			</p>
		{/if}
	</div>
</section>

<style>
	section {
		gap: var(--space-4);
		padding: var(--space-4) var(--gutter, var(--space-6)) var(--space-5);
		overflow-y: auto;
		scrollbar-width: thin;
		/* Clear of the controls that stick to the bottom of a phone. */
		scroll-margin-bottom: var(--space-9);
	}
	.head {
		align-items: baseline;
		gap: 0 var(--space-4);
		white-space: nowrap;
	}
	h2 {
		margin: 0;
		font-size: var(--text-m);
		font-weight: 680;
	}
	.head > :not(h2) {
		font-size: var(--text-s);
		font-variant-numeric: tabular-nums;
	}
	label {
		align-self: center;
		gap: var(--space-3);
		min-height: 24px;
		margin-left: auto;
		cursor: pointer;
	}
	progress {
		flex: none;
		width: 100%;
		height: 3px;
		margin-top: calc(-1 * var(--space-2));
		border: 0;
		appearance: none;
		background: var(--rule);
	}
	progress::-webkit-progress-bar {
		background: none;
	}
	progress::-webkit-progress-value {
		background: var(--open);
		transition: width var(--motion);
	}
	progress::-moz-progress-bar {
		background: var(--open);
	}
	p {
		margin: 0;
	}
	.finish {
		display: grid;
		justify-items: center;
		gap: var(--space-6);
		padding: var(--space-6) 0;
		outline: none;
		text-align: center;
	}
	b {
		display: block;
		font-size: var(--text-3xl);
		font-weight: 700;
		line-height: 1.2;
	}
	.finish div {
		display: flex;
		gap: var(--space-4);
	}
	.response {
		display: grid;
		gap: var(--space-2);
		font-size: var(--text-m);
	}
	.skipped:not(:first-child) {
		margin-top: var(--space-2);
	}
	.response button {
		min-height: 24px;
	}
</style>
