<!-- Open entries, in the order that they will come off. Many are drawn a window at a time. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { flip } from 'svelte/animate';
	import { prefersReducedMotion } from 'svelte/motion';
	import { firstInOrder } from '../../base/sorted.ts';
	import { isLargeGraph } from '../../maps/model.ts';
	import type { Moment } from '../../teach/moment.ts';
	import { times } from '../../teach/numbers.ts';
	import { printing } from '../../views/printing.svelte.ts';
	import type { UiState } from '../ui-state.svelte.ts';
	import QueueRow from './QueueRow.svelte';
	import { movesByArrows } from './arrow-keys.ts';

	interface Props {
		moment: Moment;
		ui: UiState;
		/** The entries of one of two queues. Left out, it has all that are open. */
		side?: number[];
		isBackward?: boolean;
		/** Goes under the last row. */
		children?: Snippet;
	}

	let { moment, ui, side, isBackward = false, children }: Props = $props();

	const SHOWN_WHOLE = 40;
	/** Browsers cap an element's height, so the far end of a huge queue is out of reach. */
	const MOST_ROWS = 100_000;
	/** A row's least height. One with a long name is taller, which only makes the window ample. */
	const ROW_EM = 1.9;
	/** The room that the table's head takes, in rows. */
	const HEAD_ROWS = 1.2;

	let list = $state<HTMLElement>();
	let scrolled = $state(0);
	let height = $state(0);

	const { algorithm, frontier, settings } = $derived(moment.run);
	const priority = $derived(moment.run.priorityAt(moment.step));
	const { map } = $derived(moment.run.space.world);
	const board = $derived(moment.run.space.world.board?.(moment.run.space.start));
	const edges = $derived(map.kind === 'graph' ? map.edges : undefined);
	const hasPaths = $derived(!edges?.street && !board);
	const rowEm = $derived(Math.max(ROW_EM, 0.95 + (board?.length ?? 0)));
	const count = $derived((side ?? moment.open).length);
	const reach = $derived(Math.min(count, MOST_ROWS));
	const rowHeight = $derived(
		list && height ? rowEm * parseFloat(getComputedStyle(list).fontSize) : 26
	);
	/** On a large graph, names are long and rows out of sight would slow scrubbing. */
	const showsAll = $derived(count <= SHOWN_WHOLE && !isLargeGraph(map));
	const room = $derived(
		showsAll
			? count
			: Math.max(0, Math.ceil(height / rowHeight - HEAD_ROWS)) + (scrolled > 0 ? 2 : 0)
	);
	const first = $derived(Math.max(0, Math.min(Math.floor(scrolled / rowHeight) - 1, reach - room)));
	const rows = $derived.by(() => {
		const most = Math.max(1, first + room);
		const order = moment.run.orderAt(moment.step);
		return (side ? firstInOrder(side, most, order) : moment.queue(most)).slice(first);
	});

	const isWhole = $derived(rows.every((entry) => Number.isInteger(moment.run.trace.g[entry])));

	const slides = $derived(
		!prefersReducedMotion.current && !printing.isOn && moment.run.trace.length <= 60
	);

	const rowClass = (entry: number): Record<string, boolean> => ({
		next: entry === moment.queue(1)[0] && !moment.outcome,
		lit: ui.pointer.place === moment.placeOf(entry)
	});
	const pointAt = (entry: number): void => ui.pointer.at(moment.placeOf(entry), entry);

	function endOf(position: number): string | undefined {
		if (frontier === 'heap' || !frontier) return undefined;
		if (position === 0) return frontier === 'queue' ? 'front' : 'top';
		return position === count - 1 && frontier === 'queue' ? 'back' : undefined;
	}
</script>

{#snippet cells(entry: number, at: number)}
	<QueueRow
		{moment}
		{ui}
		{entry}
		end={endOf(first + at)}
		isTabStop={at === 0}
		formatG={isWhole ? moment.brief : moment.fixed}
	/>
{/snippet}

<div
	class="list"
	bind:this={list}
	bind:clientHeight={height}
	onscroll={() => (scrolled = list!.scrollTop)}
>
	<div style:padding="{first * rowEm}em 0 {(reach - first - rows.length) * rowEm}em">
		<table
			aria-label={isBackward ? 'Queue from the goal' : 'Open queue'}
			aria-rowcount={count + 1}
			style:--row="{rowEm}em"
		>
			<thead>
				<tr>
					<th scope="col">
						{#if side}<b class:backward={isBackward}>From the {isBackward ? 'goal' : 'start'}</b>
						{:else}Node{edges?.line ? ' and line' : hasPaths ? ' and path' : ''}{/if}
					</th>
					{#if !priority}<th scope="col">depth</th>{/if}
					<th scope="col" class="g">
						<!-- Under some mistakes, g is not the cost so far. -->
						{#if !algorithm.carriedCost}<small class="overhanging">cost so far</small>{/if} g
					</th>
					{#if priority === 'f'}
						<th scope="col" class="h" data-sign="+">
							<small>estimate</small>
							{times(settings.weight)}h
						</th>
						<th scope="col" class="f" data-sign="="><small>total</small> f</th>
					{:else if priority === 'h'}
						<th scope="col" class="h"><small>estimate</small> h</th>
					{:else if priority === 'priority'}
						<th scope="col" class="f">priority</th>
					{/if}
				</tr>
			</thead>
			<tbody onmouseleave={() => ui.pointer.at()} {@attach movesByArrows}>
				{#if slides}
					{#each rows as entry, at (entry)}
						<tr
							aria-rowindex={first + at + 2}
							class={rowClass(entry)}
							onmouseenter={() => pointAt(entry)}
							animate:flip={{ duration: 280 }}
						>
							{@render cells(entry, at)}
						</tr>
					{/each}
				{:else}
					<!-- Rows of a long run are reused in place: making and measuring new ones would slow scrubbing. -->
					{#each rows as entry, at (at)}<tr
							aria-rowindex={first + at + 2}
							class={rowClass(entry)}
							onmouseenter={() => pointAt(entry)}
						>
							{@render cells(entry, at)}
						</tr>{/each}
				{/if}
			</tbody>
		</table>
	</div>
	{#if count === 0}<p>Empty.</p>{/if}
	{@render children?.()}
</div>

<style>
	.list {
		flex: 1;
		min-height: 0;
		overflow: hidden auto;
		overflow-anchor: none;
		scrollbar-width: thin;
		container-type: inline-size;
	}
	table {
		width: 100%;
		border-spacing: 0;
		font-variant-numeric: tabular-nums;
	}
	table :global(:is(td, th)) {
		height: var(--row);
		padding: 0 0 0 var(--space-4);
		text-align: right;
		vertical-align: baseline;
		white-space: nowrap;
	}
	table :global(tr > :first-child) {
		width: 100%;
		max-width: 0;
		padding-left: var(--gutter);
		text-align: left;
	}
	table :global(tr > :last-child) {
		padding-right: var(--gutter);
	}
	table :global(tr > :not(:first-child)) {
		min-width: 2.6em;
		font-kerning: none;
		font-variant-ligatures: none;
	}
	table :global([data-sign]) {
		padding-left: var(--space-7);
	}
	table :global([data-sign]::before) {
		content: attr(data-sign);
		float: left;
		width: 1.05em;
		margin-left: calc(-1 * var(--space-6));
		text-align: left;
		color: var(--muted);
		font-style: normal;
		font-weight: 400;
	}
	table thead th {
		position: sticky;
		top: 0;
		z-index: 1;
		height: 1.6em;
		border-bottom: 1px solid var(--rule);
		background: var(--paper);
		font-weight: 600;
		vertical-align: bottom;
	}
	/* Each sign stays beside its letter, under the caption. */
	table thead [data-sign]::before {
		position: absolute;
		inset: auto auto 0 1.5em;
	}
	small {
		display: block;
		color: var(--muted);
		font-size: var(--text-xs);
		font-style: normal;
		font-weight: 400;
		line-height: 1.1;
	}
	[data-sign] small {
		margin-left: calc(-1 * var(--space-7));
	}
	/* It hangs over the column before it, which has no caption. */
	.overhanging {
		margin-left: calc(-1 * var(--space-9));
	}
	table thead th:first-child {
		padding-left: calc(var(--gutter) / 0.88);
		color: var(--muted);
		font-size: var(--text-s);
		font-weight: 400;
	}
	b {
		color: var(--open-ink);
		font-weight: 600;
	}
	.backward {
		color: var(--backward);
	}
	.next {
		background: var(--open-wash);
	}
	.lit {
		background: var(--wash);
	}
	p {
		margin: var(--space-3) var(--gutter);
		color: var(--muted);
		font-size: var(--text-s);
	}
</style>
