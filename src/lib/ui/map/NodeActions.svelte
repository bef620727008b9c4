<!-- The changes to a trip that a place's card offers. -->
<script lang="ts">
	import { isBlockedAt } from '../../maps/blocked.ts';
	import { WALL } from '../../maps/model.ts';
	import { isGraphWorld, namesOf } from '../../maps/worlds/graph.ts';
	import type { Session } from '../../session/session.svelte.ts';
	import { setGoals } from '../trip-changes.ts';
	import type { GridDrawing } from './grid-drawing.svelte.ts';

	let { session, drawing, place }: { session: Session; drawing: GridDrawing; place: number } =
		$props();

	const { world, startPlace, goalPlaces, trip } = $derived(session.run!.space);
	const id = $derived(world.id(place));
	const goals = $derived(goalPlaces.map(world.id));
	const isGoal = $derived(goalPlaces.includes(place));
	const isBlocked = $derived(isBlockedAt(world, place));

	function toggleBlock(): void {
		if (world.map.kind === 'grid') drawing.dab(place, isBlocked ? 1 : WALL);
		if (!isGraphWorld(world)) return;
		const others = trip.closeNode.filter(
			(name) => !namesOf(world.map).matches(name).includes(place)
		);
		session.change({ closeNode: isBlocked ? others : [...others, id] });
	}
	const blockWords = $derived(
		world.map.kind === 'grid'
			? ['Make a wall', 'Clear the wall']
			: isGraphWorld(world) && world.lineOf
				? ['Block station', 'Unblock station']
				: ['Block', 'Unblock']
	);
</script>

{#if !world.fixedGoals}
	<div class="flex-wrap">
		{#if !isBlocked && place !== startPlace}
			<button onclick={() => session.change({ from: id })}>Start here</button>
		{/if}
		{#if isGoal}
			<button
				onclick={() =>
					setGoals(
						session,
						goals.filter((goal) => goal !== id)
					)}
			>
				Remove goal
			</button>
		{:else if !isBlocked}
			<button onclick={() => setGoals(session, [id])}>Go here</button>
			{#if goals.length > 0}<button onclick={() => setGoals(session, [...goals, id])}>
					Add as a goal
				</button>{/if}
		{/if}
		{#if world.map.kind !== 'puzzle' && !isGoal && place !== startPlace}
			<button onclick={toggleBlock}>{blockWords[Number(isBlocked)]}</button>
		{/if}
	</div>
{/if}

<style>
	div {
		gap: var(--space-3);
		margin-top: var(--space-4);
		font-size: var(--text-s);
	}
	button {
		flex: 1 0 40%;
	}
</style>
