<!-- How a place stands now. A station has a row for each line, since each is a state of its own. -->
<script lang="ts">
	import { isBlockedAt } from '../../maps/blocked.ts';
	import { isGraphWorld } from '../../maps/worlds/graph.ts';
	import { NONE } from '../../search/space.ts';
	import { hasQuickHeuristic } from '../../session/find-run.ts';
	import type { Moment } from '../../teach/moment.ts';
	import { pathNames } from '../../teach/naming.ts';
	import { equalsSign } from '../../teach/numbers.ts';
	import { statesAt } from '../../teach/place-states.ts';
	import Swatch from '../../views/Swatch.svelte';
	import { lineColor } from '../../views/colors.svelte.ts';
	import type { Pointer } from '../../views/view.svelte.ts';

	let { moment, place, pointer }: { moment: Moment; place: number; pointer: Pointer } = $props();

	const WORDS = { unseen: 'Not reached yet', open: 'Open', closed: 'Closed', current: 'Current' };

	const { run } = $derived(moment);
	const { world } = $derived(run.space);
	const hasLines = $derived(isGraphWorld(world) && !!world.lineOf);
	const isBlocked = $derived(isBlockedAt(world, place));
	const rows = $derived(statesAt(moment, place));
	const [best] = $derived(rows);
</script>

{#snippet sum(entry: number)}
	{@const [g, h, { weight }] = [run.trace.g[entry], run.trace.h[entry], run.settings]}
	<span class="g">g {moment.brief(g)}</span>
	{@const priority = run.priorityAt(entry === 0 ? 0 : run.length)}
	{#if priority === 'priority'}
		· <span class="f">priority {moment.brief(run.order.f(entry))}</span>
	{:else if priority === 'f'}
		+ {#if weight !== 1}{weight} ×{/if} <span class="h">h {moment.brief(h)}</span>
		{equalsSign(moment.brief, g, h, weight)}
		<span class="f">f {moment.brief(run.order.f(entry))}</span>
	{:else if run.isInformed}
		· <span class="h">h {moment.brief(h)}</span>
	{:else}
		· depth {run.ancestry.depth(entry)}
	{/if}
{/snippet}

<ul
	class="plain-list"
	aria-label="State"
	class:several={rows.length > 1}
	onmouseleave={() => pointer.at()}
>
	{#each rows as { line, state, entry }, at (at)}
		<li class="flex-wrap" onmouseenter={() => pointer.at(place, entry)}>
			{#if hasLines}
				<span class="line">
					<i style:background={line && lineColor(line.color)}></i>
					<bdi>{line?.id ?? 'No line yet'}</bdi>
				</span>
			{/if}
			<span class="state"><Swatch {state} /> {isBlocked ? 'Blocked' : WORDS[state]}</span>
			{#if entry !== NONE}
				<span class="sum">{@render sum(entry)}</span>
			{:else if at === 0 && run.isInformed && !isBlocked && hasQuickHeuristic(run)}
				<span class="sum h">h {moment.brief(run.space.heuristic(world.nodesAt(place)[0]))}</span>
			{/if}
		</li>
	{/each}
</ul>
{#if best.entry !== NONE}
	<p class="muted">
		{rows[1]?.entry >= 0 ? 'Cheapest: ' : ''}{pathNames(run, best.entry, 4).join(' → ')}
	</p>
{/if}

<style>
	li {
		align-items: baseline;
		gap: 0 var(--space-5);
	}
	.line {
		margin-right: auto;
		font-weight: 550;
	}
	i {
		display: inline-block;
		width: 1em;
		height: 0.35em;
		background: var(--edge);
		vertical-align: middle;
	}
	.sum {
		font-size: var(--text-l);
		font-weight: 550;
	}
	.line ~ .sum {
		flex-basis: 100%;
	}
	.several li {
		padding: var(--space-1) 0;
		border-top: 1px solid var(--rule);
		font-size: var(--text-s);
	}
	.several .sum {
		padding-left: var(--space-7);
		font-size: var(--text-m);
		font-weight: 450;
	}
	p {
		margin: var(--space-2) 0;
		font-size: var(--text-s);
	}
</style>
