<!-- What came of running the code: whether it is right, as what, and the ways to go and look. -->
<script lang="ts">
	import { sandbox } from '../../sandbox/sandbox.svelte.ts';
	import { ALGORITHMS } from '../../search/algorithms.ts';
	import type { AlgorithmName } from '../../search/algorithms.ts';
	import { counted } from '../../teach/numbers.ts';
	import Icon from '../../views/Icon.svelte';
	import Notice from '../controls/Notice.svelte';
	import Progress from '../controls/Progress.svelte';
	import Findings from './Findings.svelte';
	import GuessLine from './GuessLine.svelte';
	import SearchRows from './SearchRows.svelte';
	import { TONES } from './tones.ts';
	import type { Workbench } from './workbench.svelte.ts';

	interface Props {
		bench: Workbench;
		/** In a narrow window: the user has gone to look at the map, which this card must make way for. */
		onlook?: () => void;
	}

	let { bench, onlook }: Props = $props();
	let card: HTMLElement;

	const { session, isStale, fault } = $derived(bench);
	const guess = $derived(session.attempt?.program.guess);
	const verdict = $derived(sandbox.activity ? undefined : session.verdict);
	const look = $derived(verdict && TONES[verdict.verdict]);
	/** Each new verdict is shown whole. */
	let isFolded = $derived(!verdict);

	const smaller = $derived(session.counterexample);
	const size = $derived(
		smaller &&
			('grid' in smaller
				? `${smaller.grid[0].length}×${smaller.grid.length}`
				: counted(smaller.nodes.length, 'node'))
	);
	const WAYS: Record<string, string> = { crashed: 'the crash', endless: 'the loop' };

	function goToFault(): void {
		session.goToFault();
		if (onlook) isFolded = true;
		onlook?.();
	}

	async function openSmaller(): Promise<void> {
		card.focus({ preventScroll: true });
		if (await session.openCounterexample()) onlook?.();
	}
</script>

<section
	bind:this={card}
	class="flex-column {look?.tone}"
	class:empty={!guess && !fault && !bench.unbound && !sandbox.activity}
	aria-label="Verdict"
	tabindex="-1"
>
	{#if isStale && !sandbox.activity}
		<p class="stale">
			You have changed the code{bench.readsInput ? ' or its input' : ''} since it ran. Press Run to try
			it again.
		</p>
	{/if}
	{#if bench.rows.length > 1}<SearchRows {bench} />{/if}
	<header class="flex-row">
		<div class="news" aria-live="polite">
			{#if sandbox.activity}<Progress {...sandbox.activity} oncancel={() => bench.cancel()} />
			{:else if fault}<Notice text={fault.text} />
			{:else if bench.unbound?.wantsInput}Not judged: type the lines for input() above, and press
				Run.
			{:else if bench.unbound}Not judged: Pathstep found no search that it could follow.
			{:else if verdict}<h2 class="flex-row"><Icon name={look!.icon} />{verdict.headline}</h2>{/if}
		</div>
		{#if guess}
			<label class="flex-row">
				<span class="muted">Judged as</span>
				<select
					value={bench.choices.algorithm ?? guess.algorithm}
					onchange={({ currentTarget }) => bench.judgeAs(currentTarget.value as AlgorithmName)}
				>
					{#each Object.entries(ALGORITHMS) as [name, { title }] (name)}
						<option value={name}>{title}</option>
					{/each}
				</select>
			</label>
		{/if}
		{#if verdict}
			<button
				class="quiet icon"
				aria-label="Reasons"
				title={isFolded ? 'Show the reasons' : 'Hide the reasons'}
				aria-expanded={!isFolded}
				onclick={() => (isFolded = !isFolded)}
			>
				<Icon name={isFolded ? 'down' : 'up'} />
			</button>
		{/if}
	</header>
	{#if verdict && (verdict.isShown || smaller)}
		<div class="buttons flex-wrap">
			{#if verdict.isShown}
				<button onclick={goToFault}>
					Go to {verdict.step ? `step ${verdict.step}` : (WAYS[verdict.verdict] ?? 'the end')}
				</button>
			{/if}
			{#if smaller}
				<button onclick={openSmaller}>
					Open the counterexample <span class="muted">{size}</span>
				</button>
			{/if}
		</div>
	{/if}
	<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
	<div
		class="reasons"
		role="group"
		aria-label="Reasons"
		tabindex={verdict ? 0 : -1}
		hidden={verdict && isFolded}
	>
		{#if verdict}<Findings {bench} {verdict} />{/if}
		<GuessLine
			{guess}
			choices={bench.choices}
			onchoose={(choices) => (card.focus(), bench.run(choices))}
		/>
	</div>
</section>

<style>
	section {
		min-height: 0;
		border-top: 1px solid var(--rule);
		outline: none;
		overflow-wrap: anywhere;
		font-variant-numeric: tabular-nums;
	}
	.empty {
		border: 0;
	}
	.empty header {
		padding: 0;
	}
	.good {
		background: var(--good-wash);
	}
	.bad {
		background: var(--bad-wash);
	}
	.unsure {
		background: var(--wash);
	}
	.stale {
		margin: 0;
		padding: var(--space-3) var(--space-6);
		background: var(--current-wash);
	}
	header {
		gap: var(--space-3);
		padding: var(--space-4) var(--space-5) var(--space-4) var(--space-6);
	}
	.news {
		flex: 1;
		min-width: 0;
		overflow-wrap: break-word;
	}
	h2 {
		gap: var(--space-3);
		margin: 0;
		color: var(--tone, var(--ink));
		font-size: var(--text-l);
	}
	label {
		flex-wrap: wrap;
		justify-content: end;
		max-width: 45%;
		gap: 0 var(--space-4);
		font-size: var(--text-s);
		white-space: nowrap;
	}
	select {
		max-width: min(13em, 100%);
		padding-right: var(--space-8);
		field-sizing: content;
	}
	.reasons {
		min-height: 0;
		padding: 0 var(--space-6);
		overflow-y: auto;
		outline-offset: -2px;
		scrollbar-width: thin;
	}
	header > button {
		flex: none;
	}
	.buttons {
		gap: var(--space-3);
		padding: 0 var(--space-5) var(--space-5) var(--space-6);
	}
	.buttons span {
		font-weight: 400;
	}
</style>
