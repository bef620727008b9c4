<!-- A place's numbers now, its neighbours, and what can be done with it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { linesAt } from '../../maps/schematic/tracks.ts';
	import { isGraphWorld } from '../../maps/worlds/graph.ts';
	import type { Session } from '../../playback/session.svelte.ts';
	import { Arcs, NONE } from '../../search/space.ts';
	import { pathNames } from '../../teach/naming.ts';
	import { brief, equalsSign, withUnit } from '../../teach/numbers.ts';
	import Icon from '../../views/Icon.svelte';
	import Swatch from '../../views/Swatch.svelte';
	import { lineColor } from '../../views/colors.svelte.ts';
	import { hasQuickHeuristic } from '../../playback/find-run.ts';
	import type { Desk } from '../desk.svelte.ts';

	interface Props {
		session: Session;
		desk: Desk;
		place: number;
		children?: Snippet;
	}

	let { session, desk, place, children }: Props = $props();

	const STATES = { unseen: 'Not reached yet', open: 'Open', closed: 'Closed', current: 'Current' };
	const MOST_NEIGHBORS = 24;

	const moment = $derived(session.moment!);
	const { run } = $derived(moment);
	const { world } = $derived(run.space);
	const entry = $derived(moment.entryAt(place));
	const [node] = $derived(world.nodesAt(place));
	const isBlocked = $derived(!world.nodesAt(place).some(world.exists));

	/** The cheapest move to each neighbour. */
	const neighbors = $derived.by(() => {
		const arcs = new Arcs();
		if (!isBlocked) world.neighbors(node, arcs);
		const moves = arcs.list().map(({ to, cost }) => ({ place: world.placeOf(to), cost }));
		const cheapest = new Map(
			moves.toSorted((a, b) => b.cost - a.cost).map((it) => [it.place, it.cost])
		);
		return [...new Set(moves.map((it) => it.place))].map((it) => ({
			place: it,
			cost: cheapest.get(it)!
		}));
	});
	const station = $derived(
		isGraphWorld(world)
			? {
					zone: world.map.nodes.zone?.[place],
					lines: world.lineOf ? linesAt(world.map)[place].map((line) => world.map.lines[line]) : []
				}
			: undefined
	);
</script>

<section aria-label="Node: {world.label(place)}">
	<header>
		<h2>{world.label(place)}</h2>
		<button
			class="quiet icon"
			aria-label="Close the card"
			onclick={() => (desk.selected = undefined)}
		>
			<Icon name="close" />
		</button>
	</header>
	{#if station?.zone || station?.lines.length}
		<p class="lines">
			{#each station.lines as { id, color } (id)}<span>
					<i style:background={lineColor(color)}></i>{id}
				</span>{/each}
			{#if station.zone}<span>Zone {station.zone}</span>{/if}
		</p>
	{/if}

	<p class="state">
		<Swatch state={moment.stateOf(place)} />
		{isBlocked ? 'Blocked' : STATES[moment.stateOf(place)]}
		{#if entry !== NONE && run.space.line(run.trace.node[entry])}· by {run.space.line(
				run.trace.node[entry]
			)}{/if}
	</p>
	{#if entry !== NONE}
		{@const [g, h, { weight }] = [run.trace.g[entry], run.trace.h[entry], run.settings]}
		<p class="sum">
			<span class="g">g {moment.brief(g)}</span>
			{#if run.algorithm.priority === 'f'}
				+ {#if weight !== 1}{weight} ×{/if} <span class="h">h {moment.brief(h)}</span>
				{equalsSign(moment.brief, g, h, weight)}
				<span class="f">f {moment.brief(run.order.f(entry))}</span>
			{:else if run.isInformed}
				· <span class="h">h {moment.brief(h)}</span>
			{:else}
				· depth {run.ancestry.depth(entry)}
			{/if}
		</p>
		<p class="muted">{pathNames(run, entry, 5).join(' → ')}</p>
	{:else if run.isInformed && !isBlocked && hasQuickHeuristic(run)}
		<p class="sum h">h {moment.brief(run.space.heuristic(node))}</p>
	{/if}

	{#if neighbors.length > 0}
		<ul aria-label="Neighbours">
			{#each neighbors.slice(0, MOST_NEIGHBORS) as { place: other, cost } (other)}
				<li>
					<button class="link" onclick={() => (desk.selected = other)}>{world.label(other)}</button>
					{cost === Infinity
						? 'blocked'
						: withUnit(brief(cost, Math.max(1, moment.decimals)), world.unit)}
				</li>
			{/each}
			{#if neighbors.length > MOST_NEIGHBORS}<li class="muted">
					and {neighbors.length - MOST_NEIGHBORS} more
				</li>{/if}
		</ul>
	{/if}
	{@render children?.()}
</section>

<style>
	section {
		max-height: 100%;
		padding: 0.3em 0.9em 0.8em;
		overflow-y: auto;
		border: 1px solid var(--rule);
		border-radius: 0.7em;
		background: var(--paper);
		box-shadow: var(--shadow);
		font-variant-numeric: tabular-nums;
		pointer-events: auto;
	}
	header {
		display: flex;
		align-items: center;
		justify-content: space-between;
		margin-right: -0.6em;
	}
	header button {
		flex: none;
	}
	h2 {
		margin: 0;
		font-size: 1.15em;
		overflow-wrap: anywhere;
	}
	p {
		margin: 0 0 0.25em;
	}
	.sum {
		font-size: 1.1em;
		font-weight: 550;
	}
	.muted,
	.lines {
		font-size: 0.9em;
	}
	.lines {
		display: flex;
		flex-wrap: wrap;
		gap: 0 0.8em;
		margin-bottom: 0.5em;
	}
	i {
		display: inline-block;
		width: 1em;
		height: 0.35em;
		margin-right: 0.3em;
		vertical-align: middle;
	}
	ul {
		margin: 0.5em 0 0;
		padding: 0.3em 0 0;
		border-top: 1px solid var(--rule);
		list-style: none;
	}
	li {
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: 1em;
		white-space: nowrap;
	}
	li .link {
		min-height: 24px;
		color: inherit;
		text-decoration-color: var(--edge);
	}
</style>
