<script lang="ts">
	import { BUILT_IN } from '../../maps/built-in.ts';
	import type { Setup } from '../../playback/setup.ts';
	import { conventionsOf } from '../trip-changes.ts';

	let { session }: { session: Setup } = $props();

	const maps = [...BUILT_IN];
	const groups = new Set(maps.map(([, { group }]) => group));
	const shown = $derived(session.scenario.map ?? '');

	async function change({
		currentTarget: field
	}: {
		currentTarget: HTMLSelectElement;
	}): Promise<void> {
		await session.open({ ...conventionsOf(session), map: field.value });
		field.value = shown;
	}
</script>

<select aria-label="Map" value={shown} onchange={change}>
	{#if shown === ''}<option value="">{session.map?.name}</option>{/if}
	{#each groups as group (group)}
		<optgroup label={group}>
			{#each maps.filter(([, map]) => map.group === group) as [name, { title }] (name)}
				<option value={name}>{title}</option>
			{/each}
		</optgroup>
	{/each}
</select>

<style>
	select {
		width: 100%;
		font-weight: 600;
	}
</style>
