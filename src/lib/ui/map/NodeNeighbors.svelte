<!-- A place's neighbours, each with the cheapest move to it, and on a graph a switch to block that. -->
<script lang="ts">
	import { edgesAt, touching } from '../../maps/adjacency.ts';
	import { isBlockedAt } from '../../maps/blocked.ts';
	import type { GraphMap } from '../../maps/model.ts';
	import { edgesNamed } from '../../maps/worlds/graph.ts';
	import type { Session } from '../../session/session.svelte.ts';
	import { Arcs } from '../../search/space.ts';
	import { slideTo } from '../../teach/naming.ts';
	import { brief, withUnit } from '../../teach/numbers.ts';
	import Icon from '../../views/Icon.svelte';
	import type { UiState } from '../ui-state.svelte.ts';

	interface Props {
		session: Session;
		ui: UiState;
		place: number;
		isEditable: boolean;
	}

	let { session, ui, place, isEditable }: Props = $props();

	const MOST = 24;

	const { world, trip } = $derived(session.run!.space);
	const decimals = $derived(Math.max(1, session.moment!.decimals));

	const neighbors = $derived.by(() => {
		const arcs = new Arcs();
		if (!isBlockedAt(world, place)) world.neighbors(world.nodesAt(place)[0], arcs);
		const moves = arcs.list().map(({ to, cost }) => ({ other: world.placeOf(to), cost }));
		const cheapest = new Map(
			moves.toSorted((a, b) => b.cost - a.cost).map((it) => [it.other, it.cost])
		);
		return [...new Set(moves.map((it) => it.other))].map((other) => ({
			other,
			cost: cheapest.get(other)!
		}));
	});

	/** The trip's closed edges that lie between the place and another, however they are spelled. */
	function closuresTo(map: GraphMap, other: number): string[] {
		const between = edgesAt(touching(map), place).find((it) => it.other === other)!.edge;
		return trip.closeEdge.filter((pair) => edgesNamed(map, pair).includes(between));
	}

	function toggle(other: number, closures: string[]): void {
		const kept = trip.closeEdge.filter((pair) => !closures.includes(pair));
		const pair = `${world.id(place)}--${world.id(other)}`;
		session.change({ closeEdge: closures.length > 0 ? kept : [...kept, pair] });
	}
</script>

{#if neighbors.length > 0}
	<ul aria-label="Neighbours">
		{#each neighbors.slice(0, MOST) as { other, cost } (other)}
			<li class="flex-row">
				<button class="link" onclick={() => (ui.selected = other)}>
					<bdi>{slideTo(session.run!, other, place)?.name ?? world.label(other)}</bdi>
				</button>
				{cost === Infinity ? 'blocked' : withUnit(brief(cost, decimals), world.unit)}
				{#if isEditable && world.map.kind === 'graph'}
					{@const closures = closuresTo(world.map, other)}
					{@const label = `${closures.length > 0 ? 'Unblock' : 'Block'} the edge to ${world.label(other)}`}
					<button
						class="quiet icon"
						aria-label={label}
						title={label}
						disabled={cost === Infinity && closures.length === 0}
						onclick={() => toggle(other, closures)}
					>
						<Icon name={closures.length > 0 ? 'undo' : 'close'} />
					</button>
				{/if}
			</li>
		{/each}
		{#if neighbors.length > MOST}<li class="muted flex-row">
				and {neighbors.length - MOST} more
			</li>{/if}
	</ul>
{:else}
	<p class="muted">No move leads on from here.</p>
{/if}

<style>
	ul,
	p {
		margin: 0;
		padding: 0;
		list-style: none;
	}
	li {
		gap: var(--space-3);
		white-space: nowrap;
	}
	li .link {
		min-width: 0;
		min-height: 24px;
		margin-right: auto;
		color: inherit;
		text-decoration-color: var(--edge);
	}
	li .icon {
		flex: none;
		width: 24px;
		min-height: 24px;
		margin-right: calc(-1 * var(--space-3));
		color: var(--muted);
		font-size: var(--text-s);
	}
</style>
