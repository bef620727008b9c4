<!-- The cells of one entry in the open queue. -->
<script lang="ts">
	import { isLargeGraph } from '../../maps/model.ts';
	import type { GraphWorld } from '../../maps/worlds/graph.ts';
	import { isCheaper } from '../../search/costs.ts';
	import { queuesNeighbor } from '../../record/events.ts';
	import type { Moment } from '../../teach/moment.ts';
	import { nodeBefore, pathNames, placeNameOf } from '../../teach/naming.ts';
	import { equalsSign, times } from '../../teach/numbers.ts';
	import type { Format } from '../../teach/numbers.ts';
	import Swatch from '../../views/Swatch.svelte';
	import { lineColor } from '../../views/colors.svelte.ts';
	import BoardIcon from '../../views/tree/BoardIcon.svelte';
	import type { UiState } from '../ui-state.svelte.ts';

	interface Props {
		moment: Moment;
		ui: UiState;
		entry: number;
		/** The end of a queue or a stack that the entry is at. */
		end?: string;
		/** Tab stops at one row, and the arrows reach the rest. */
		isTabStop: boolean;
		formatG: Format;
	}
	let { moment, ui, entry, end, isTabStop, formatG }: Props = $props();

	const { trace, space, ancestry, order, settings } = $derived(moment.run);
	const priority = $derived(moment.run.priorityAt(moment.step));
	const [node, g, h] = $derived([trace.node[entry], trace.g[entry], trace.h[entry]]);
	const birth = $derived(moment.events.find((it) => it.entry === entry && queuesNeighbor(it)));
	const beaten = $derived(
		birth && birth.rival >= 0 && priority && isCheaper(g, trace.g[birth.rival])
			? trace.g[birth.rival]
			: undefined
	);
	const name = $derived(placeNameOf(moment.run, entry));
	const stale = $derived(moment.whyStale(entry));
	const news = $derived((stale ?? birth?.reason)?.name);
	const line = $derived(
		space.line(node) === undefined
			? undefined
			: (space.world as GraphWorld).map.lines[(space.world as GraphWorld).lineOf!(node)]
	);
	const path = $derived(pathNames(moment.run, entry, isLargeGraph(space.world.map) ? 2 : 5));
	/** A street corner's parent is only the next corner along, and a board's is plain to see. */
	const [, parent, ...earlier] = $derived(
		(space.world as GraphWorld).map.edges?.street || space.world.board ? [] : path.toReversed()
	);
</script>

<th scope="row">
	<Swatch state="open" isBackward={ancestry.isBackward(entry)} />
	<div class="flex-wrap" class:stale title={path.join(' → ')}>
		<button
			tabindex={isTabStop ? 0 : -1}
			onclick={() => (ui.selected = moment.placeOf(entry))}
			onfocus={() => ui.pointer.at(moment.placeOf(entry), entry)}
			onblur={() => ui.pointer.at()}
		>
			<BoardIcon run={moment.run} {node} from={nodeBefore(moment.run, entry)} />
			<bdi style:--letters={Math.max(...name.split(/[\s-]/).map((word) => word.length))}>
				{name}
			</bdi>
		</button>
		{#if line}
			<bdi class="line" style:border-color={lineColor(line.color)}>{line.id}</bdi>
		{:else if parent !== undefined}
			<span class="path">
				<span class="parent">← {parent}</span>
				<span class="earlier one-line">
					&nbsp;{#each earlier as name, at (at)}<span>← {name}</span>{/each}
				</span>
			</span>
		{/if}
		{#if news}<span class="news {stale ? 'stale' : news}">{news}</span>{/if}
		{#if end}<span class="news end">{end}</span>{/if}
	</div>
</th>
{#if !priority}<td class="f">{ancestry.depth(entry)}</td>{/if}
<td class="g" class:f={priority === 'g'}>
	{#if beaten !== undefined}<s>{moment.brief(beaten)}</s>{/if}
	{formatG(g)}
</td>
{#if priority === 'f'}
	<td class="h" data-sign="+">{times(settings.weight)}{moment.fixed(h)}</td>
	<td class="f" data-sign={equalsSign(moment.fixed, g, h, settings.weight)}>
		{moment.fixed(order.f(entry))}
	</td>
{:else if priority === 'h'}
	<td class="h f">{moment.fixed(h)}</td>
{:else if priority === 'priority'}
	<td class="f">{moment.fixed(order.f(entry))}</td>
{/if}

<style>
	/* Floated, since whatever is positioned gets a layer of its own to paint. */
	th > :global(svg) {
		float: left;
		margin: calc(var(--row) / 2 - var(--space-4)) calc(-1 * var(--space-6)) 0 0;
	}
	/* What does not fit goes on to another line, so that a name and a line are always whole. */
	div {
		align-items: baseline;
		column-gap: var(--space-3);
		padding: var(--space-1) 0 var(--space-1) var(--space-7);
		container-type: inline-size;
		font-weight: 400;
		overflow-wrap: anywhere;
		white-space: normal;
	}
	button {
		display: block;
		min-width: 24px;
		min-height: max(24px, 1.7em);
		padding: var(--space-2) 0;
		border: 0;
		border-radius: 3px;
		background: none;
		font-weight: 600;
		line-height: 1.3;
		text-align: left;
		white-space: normal;
	}
	/* A word that is too long for the column is set smaller, rather than broken. */
	button bdi {
		font-size: clamp(var(--text-xs) * 0.85, 100cqw / var(--letters) / 0.64, var(--text-m));
	}
	.stale button {
		color: var(--muted);
		font-weight: 400;
		text-decoration: line-through;
	}
	.path,
	.line {
		color: var(--muted);
		font-size: var(--text-s);
	}
	/* On a line of their own they may run on under the numbers. */
	.line,
	.parent {
		flex: none;
		width: max-content;
		max-width: min(18em, 100cqw + 2.5em);
		margin-bottom: var(--space-1);
		line-height: 1.2;
	}
	.path {
		display: flex;
		flex: 1 1 0;
		align-items: baseline;
	}
	/* An ellipsis takes the place of whole blocks, so the path stops between two names. */
	.earlier {
		flex: 1;
		contain: inline-size;
	}
	.earlier > span {
		display: inline-block;
		margin-right: var(--space-2);
	}
	.line {
		padding-left: var(--space-3);
		border-left: 0.35em solid;
	}
	.news {
		padding: 0 var(--space-4);
		border-radius: 1em;
		background: var(--current-wash);
		color: var(--current-edge);
		font-size: var(--text-xs);
		white-space: nowrap;
		font-weight: 600;
	}
	.news:is(.stale, .end) {
		background: var(--wash);
		color: var(--muted);
	}
	s {
		color: var(--muted);
		font-size: var(--text-s);
		font-weight: 400;
	}
</style>
