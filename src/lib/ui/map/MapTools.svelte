<!-- The buttons in the map's corner. -->
<script lang="ts">
	import { VIEW_TITLES, viewsOf } from '../../maps/layouts/layout.ts';
	import { layoutFor, viewFor } from '../../workers/layouts.ts';
	import type { Setup } from '../../session/setup.ts';
	import { Refusal } from '../../base/refusal.ts';
	import Icon from '../../views/Icon.svelte';
	import NodeField from '../controls/NodeField.svelte';
	import Popover from '../controls/Popover.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import { namesOf } from '../../maps/worlds/graph.ts';
	import LinesPanel from './LinesPanel.svelte';
	import MapOptions from './MapOptions.svelte';

	let { session, ui }: { session: Setup; ui: UiState } = $props();

	const { world, startPlace } = $derived(session.run!.space);
	const { map } = $derived(world);

	async function find(name: string): Promise<void> {
		let place: number;
		try {
			// A closed station can be found too, so that it can be reopened.
			place =
				map.kind === 'graph' ? namesOf(map).find(name, 'The node') : world.find(name, 'The node');
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			return void (session.notice = error.message);
		}
		ui.selected = place;
		const closer = Math.max(ui.viewpoint.aim?.closer ?? 0, Math.log2(world.placeCount / 40) / 2);
		if (closer <= 0) return;
		if (map.kind === 'grid') {
			ui.viewpoint.aim = {
				centre: [(place % map.width) + 0.5, Math.floor(place / map.width) + 0.5],
				closer: Math.max(0, closer - 1.5)
			};
		} else if (map.kind === 'graph') {
			const { x, y } = await layoutFor(map, viewFor(map, session.scenario.view), startPlace);
			ui.viewpoint.aim = { centre: [x[place], y[place]], closer };
		}
	}
</script>

{#if map.kind === 'graph' && viewsOf(map).length > 1}
	<div class="segments" role="group" aria-label="View">
		{#each viewsOf(map) as view (view)}
			<button
				aria-pressed={view === viewFor(map, session.scenario.view)}
				onclick={() => session.change({ view })}
			>
				{VIEW_TITLES[view]}
			</button>
		{/each}
	</div>
{/if}
{#if map.kind === 'graph' && map.edges.line}
	<Popover label="Lines">
		<LinesPanel {session} />
	</Popover>
{/if}
<Popover label="Find a node" key="F" class="icon" width={19}>
	{#snippet face()}<Icon name="search" />{/snippet}
	{#snippet children(close)}
		<NodeField
			label="Node to find"
			placeholder={map.kind === 'graph' ? 'Type a name' : `Such as ${world.id(startPlace)}`}
			{world}
			isInline
			onchoose={(name) => (close(), find(name))}
		/>
	{/snippet}
</Popover>
<Popover label="Map options" class="icon" width={25}>
	{#snippet face()}<Icon name="layers" />{/snippet}
	<MapOptions {session} />
</Popover>
