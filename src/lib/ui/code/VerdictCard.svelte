<!-- Whether the program is right; if not, where it goes wrong, and the ways to go and look. -->
<script lang="ts">
	import type { Verdict } from '../../code/types.ts';
	import { fromMapFile } from '../../maps/from-map-file.ts';
	import { counted } from '../../teach/numbers.ts';
	import Icon from '../../views/Icon.svelte';
	import type { ProgramSession } from './program-session.svelte.ts';

	interface Props {
		session: ProgramSession;
		verdict: Verdict;
		/** The user has gone to look at the map. */
		onlook: () => void;
	}

	let { session, verdict, onlook }: Props = $props();
	let card: HTMLElement;

	const { headline, explanation, cause, step, line, counterexample, isShown } = $derived(verdict);
	const tone = $derived({ correct: 'good', unsure: 'unsure' }[verdict.verdict as string] ?? 'bad');
	const icon = $derived(tone === 'good' ? 'check' : tone === 'bad' ? 'warning' : 'help');
	const remarks = $derived([...verdict.remarks, ...(session.watched?.notes ?? [])]);
	const smaller = $derived.by(() => {
		const file = counterexample?.file;
		if (!file || (isShown && session.map?.name === file.name)) return undefined;
		const isGrid = 'grid' in file;
		const size = isGrid
			? `${file.grid[0].length}×${file.grid.length}`
			: counted(file.nodes.length, 'node');
		return { file, size };
	});
	const way = $derived(
		step
			? `Go to step ${step}`
			: { crashed: 'Go to the crash', endless: 'Go to the loop' }[verdict.verdict as string]
	);

	/** An endless search is best seen where it first comes round again. */
	function firstRepeat(): number | undefined {
		const { run, watched } = session;
		if (verdict.verdict !== 'endless') return undefined;
		return [...watched!.steps.keys()].find((it) => run!.repeats(it) > 0);
	}

	function look(): void {
		session.wantsRight = verdict.verdict === 'wrong';
		session.playback.goTo(step ?? firstRepeat() ?? Infinity);
		onlook();
	}

	async function openSmaller(): Promise<void> {
		session.wantsRight = verdict.verdict === 'wrong';
		card.closest<HTMLElement>('[tabindex]')?.focus();
		const look = onlook;
		if (await session.open({ step: Infinity }, fromMapFile(smaller!.file))) look();
	}
</script>

<div bind:this={card} class={tone}>
	<h2 class="flex-row">
		<Icon name={icon} />{headline}
		{#if line && !headline.includes(`line ${line}`)}<small>line {line}</small>{/if}
	</h2>
	<p>{explanation}</p>
	{#if cause}<p><b>Likely cause:</b> {cause}</p>{/if}
	{#each remarks as remark (remark)}<p class="muted">{remark}</p>{/each}
	{#if isShown || smaller}
		<div class="buttons flex-wrap">
			{#if isShown}<button onclick={look}>{way ?? 'Go to the end'}</button>{/if}
			{#if smaller}
				<button onclick={openSmaller}>
					Open the counterexample <span class="muted">{smaller.size}</span>
				</button>
			{/if}
		</div>
	{/if}
</div>

<style>
	.good,
	.bad,
	.unsure {
		padding: var(--space-5) var(--space-6) var(--space-5);
		background: var(--wash);
		overflow-wrap: anywhere;
	}
	.good {
		background: var(--good-wash);
	}
	.bad {
		background: var(--bad-wash);
	}
	h2 {
		gap: var(--space-3);
		margin: 0;
		color: var(--tone, var(--ink));
		font-size: var(--text-l);
	}
	small {
		margin-left: auto;
		font-size: var(--text-s);
		font-weight: 500;
		white-space: nowrap;
	}
	p {
		margin: var(--space-2) 0 0;
		font-variant-numeric: tabular-nums;
	}
	p.muted {
		font-size: var(--text-s);
	}
	b {
		font-weight: 620;
	}
	.buttons {
		gap: var(--space-4);
		margin-top: var(--space-4);
	}
	span {
		font-weight: 400;
	}
</style>
