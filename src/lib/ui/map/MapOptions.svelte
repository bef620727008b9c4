<!-- What the map is, and the options that apply to its kind. -->
<script lang="ts">
	import { kilometresIn } from '../../maps/geography.ts';
	import { positionsOf } from '../../maps/worlds/graph-distances.ts';
	import { SCENARIO } from '../../session/scenario.ts';
	import type { Scenario } from '../../session/scenario.ts';
	import type { Setup } from '../../session/setup.ts';
	import { listed } from '../../base/refusal.ts';
	import OptionField from '../controls/OptionField.svelte';

	let { session }: { session: Setup } = $props();

	const { world, trip } = $derived(session.run!.space);
	const { map } = $derived(world);
	const names = $derived.by((): (keyof Scenario)[] => {
		if (map.kind === 'tour') return ['points', 'metric'];
		if (map.kind === 'grid')
			return [
				'shade',
				'moves',
				'corners',
				...(session.scenario.map ? (['size', 'seed'] as const) : [])
			];
		if (map.kind !== 'graph') return [];
		return [
			...(kilometresIn(map.unit) ? (['unit'] as const) : []),
			...(positionsOf(map).globe ? (['tiles'] as const) : [])
		];
	});
	const blocked = $derived([...trip.closeNode, ...trip.closeEdge, ...trip.closeLine]);

	function change(name: keyof Scenario, value: unknown): Promise<boolean> {
		// A new grid has its own start and goal.
		const fresh = name === 'size' || name === 'seed' ? { from: undefined, to: [], h: [] } : {};
		return session.change({ [name]: value, ...fresh });
	}
	const isDisabled = (name: keyof Scenario): boolean =>
		(name === 'corners' && trip.moves === '4') ||
		(name === 'seed' && !/maze|terrain/.test(session.scenario.map!));
</script>

<h2>{map.name}</h2>
{#if map.description}<p>{map.description}</p>{/if}
{#if map.credit}<p class="muted">{map.credit}</p>{/if}
{#each names as name (name)}
	<OptionField
		option={SCENARIO[name]}
		value={name === 'unit' ? world.unit : name === 'moves' ? trip.moves : session.scenario[name]}
		isDisabled={isDisabled(name)}
		onchange={(value) => change(name, value)}
	/>
{/each}
{#if blocked.length > 0}
	<p class="blocked">
		Blocked: {listed(blocked)}.
		<button
			class="link"
			onclick={() => session.change({ closeNode: [], closeEdge: [], closeLine: [] })}
		>
			Unblock all
		</button>
	</p>
{/if}

<style>
	h2 {
		margin: 0 0 var(--space-2);
		font-size: var(--text-l);
	}
	p {
		margin: 0 0 var(--space-5);
		font-size: var(--text-s);
	}
	.blocked {
		margin: var(--space-5) 0 0;
	}
</style>
