<script lang="ts">
	import { heuristicChoices } from '../../maps/heuristics.ts';
	import type { Session } from '../../playback/session.svelte.ts';
	import { heuristicTitle } from '../../teach/naming.ts';

	let { session }: { session: Session } = $props();

	const run = $derived(session.run!);
	const { world, goalPlaces, heuristicName } = $derived(run.space);
	const choices = $derived(heuristicChoices(world, goalPlaces));

	async function change({
		currentTarget: field
	}: {
		currentTarget: HTMLSelectElement;
	}): Promise<void> {
		await session.change({ heuristic: field.value });
		field.value = heuristicName;
	}
</script>

<select
	aria-label="Heuristic"
	title="Heuristic"
	value={heuristicName}
	disabled={!run.isInformed}
	onchange={change}
>
	{#if !run.isInformed}
		<option value={heuristicName}>No heuristic</option>
	{:else}
		{#if !choices.has(heuristicName)}<option value={heuristicName}>
				h = {heuristicTitle(run)}
			</option>{/if}
		{#each choices as [name, title] (name)}<option value={name}>h: {title}</option>{/each}
	{/if}
</select>

<style>
	select {
		width: 100%;
	}
</style>
