<!-- From and to: typed, picked on the map, or swapped. -->
<script lang="ts">
	import type { Setup } from '../../session/setup.ts';
	import Icon from '../../views/Icon.svelte';
	import NodeField from '../controls/NodeField.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import { setGoals } from '../trip-changes.ts';

	/** Without `ui` there is no map to pick from. */
	let { session, ui }: { session: Setup; ui?: UiState } = $props();

	const { world, startPlace, goalPlaces } = $derived(session.run!.space);
	const [goal, ...otherGoals] = $derived(goalPlaces.map(world.id));
	const canPick = $derived(ui && world.map.kind !== 'puzzle');
	const [from, to] = $derived([world.label(startPlace), goalPlaces.map(world.label).join(' or ')]);
	/** In ems. A long name takes room from a short one, and then from the rest of the bar. */
	const roomFor = (name: string): number => 3.2 + 0.54 * Math.min(Math.max(name.length, 9), 32);
</script>

<!-- Tab passes it by: with a keyboard, one types the name. -->
{#snippet picker(end: 'from' | 'to', label: string)}
	{#if ui && canPick}
		<button
			class="quiet pick"
			aria-label={label}
			title={label}
			tabindex="-1"
			aria-pressed={ui.picking === end}
			onclick={() => (ui.picking = ui.picking === end ? undefined : end)}
		>
			<Icon name="aim" />
		</button>
	{/if}
{/snippet}

<div
	class="trip"
	style:--room="{roomFor(from) + roomFor(to)}em"
	style:--field-end={canPick ? '2em' : undefined}
>
	<div class="end" style:flex-grow={roomFor(from)}>
		<NodeField
			label="From"
			{world}
			value={from}
			onchoose={(name) => name.trim() && session.change({ from: name })}
		/>
		{@render picker('from', 'Pick the start on the map')}
	</div>
	<button
		class="quiet icon"
		aria-label="Swap start and goal"
		title="Swap start and goal"
		disabled={goal === undefined}
		onclick={() => setGoals(session, [world.id(startPlace), ...otherGoals], goal)}
	>
		<Icon name="swap" />
	</button>
	<div class="end" style:flex-grow={roomFor(to)}>
		<NodeField
			label="To"
			{world}
			placeholder="No goal"
			value={to}
			onchoose={(name) => setGoals(session, name.trim() ? [name] : [])}
		/>
		{@render picker('to', 'Pick the goal on the map')}
	</div>
</div>

<style>
	.trip {
		display: flex;
		gap: var(--space-1);
		width: calc(var(--room) + 2.6em);
		min-width: 100%;
		max-width: 100%;
	}
	.end {
		position: relative;
		display: flex;
		flex: 1;
		min-width: 0;
	}
	.pick {
		position: absolute;
		inset: 2px 2px 2px auto;
		width: 1.9em;
		min-height: 0;
		padding: 0;
		color: var(--muted);
	}
</style>
