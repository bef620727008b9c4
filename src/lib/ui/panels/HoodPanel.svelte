<!-- Under the hood: the open queue as the data structure that holds it. -->
<script lang="ts">
	import { Replay } from '../../teach/hood.ts';
	import type { Structure } from '../../teach/hood.ts';
	import type { Moment } from '../../teach/moment.ts';
	import HeapView from './hood/HeapView.svelte';
	import RingView from './hood/RingView.svelte';
	import StackView from './hood/StackView.svelte';
	import type { PanelProps } from './props.ts';

	let { session, ui }: PanelProps = $props();

	const ABOUT = {
		heap: ['Binary heap', 'parents go before children. Add and take cost O(log n).'],
		queue: ['Ring buffer', 'take at the head, add at the tail, each in O(1).'],
		stack: ['Stack', 'add and take at the top, each in O(1).']
	};
	const VIEWS = { heap: HeapView, queue: RingView, stack: StackView };

	const run = $derived(session.run!);
	const replay = $derived(new Replay(run));
	/** Far into a long run, the last picture stays up while the replay catches up in slices. */
	let shown = $state.raw<{ moment: Moment; structures: Structure[] }>();
	$effect.pre(() => {
		const [moment, from] = [session.moment!, replay];
		let timer: ReturnType<typeof setTimeout>;
		(function catchUp(): void {
			const structures = from.structuresAt(moment);
			if (structures) shown = { moment, structures };
			else timer = setTimeout(catchUp);
		})();
		return () => clearTimeout(timer);
	});

	const [name, about] = $derived(ABOUT[run.algorithm.frontier]);
	const View = $derived(VIEWS[run.algorithm.frontier]);
</script>

<section aria-label="Under the hood" aria-busy={shown?.moment !== session.moment}>
	<p><b>{name}:</b> {about}</p>
	{#if shown?.moment.run === run}
		{@const isPair = shown.structures.length > 1}
		<div class="sides">
			{#each shown.structures as structure, side (side)}
				<div class:backward={side === 1}>
					{#if isPair}<p class="side">From the {side === 0 ? 'start' : 'goal'}</p>{/if}
					<View moment={shown.moment} {ui} {structure} {isPair} />
				</div>
			{/each}
		</div>
	{:else}
		<p>Replaying the search…</p>
	{/if}
</section>

<style>
	section {
		padding: var(--space-4) var(--gutter) var(--space-5);
		font-size: var(--text-s);
		font-variant-numeric: tabular-nums;
	}
	p {
		margin: 0 0 var(--space-4);
		color: var(--muted);
	}
	b,
	.side {
		color: var(--ink);
		font-weight: 600;
	}
	.side {
		margin-bottom: var(--space-2);
		text-align: center;
	}
	.sides {
		display: flex;
		gap: var(--space-6);
	}
	.sides > div {
		--side: var(--open);
		--side-wash: var(--open-wash);
		flex: 1;
		min-width: 0;
	}
	.sides > .backward {
		--side: var(--backward);
		--side-wash: var(--backward-wash);
	}
	[aria-busy='true'] .sides {
		opacity: 0.5;
	}
</style>
