<script lang="ts">
	import { ALGORITHMS } from '../../search/algorithms.ts';
	import type { AlgorithmName } from '../../search/algorithms.ts';

	let { value, onchange }: { value: AlgorithmName; onchange: (name: AlgorithmName) => unknown } =
		$props();

	const all = Object.entries(ALGORITHMS);
	const families = new Set(all.map(([, { family }]) => family));

	async function change({
		currentTarget: field
	}: {
		currentTarget: HTMLSelectElement;
	}): Promise<void> {
		await onchange(field.value as AlgorithmName);
		field.value = value;
	}
</script>

<select aria-label="Algorithm" title="Algorithm" {value} onchange={change}>
	{#each families as family (family)}
		<optgroup label={family}>
			{#each all.filter(([, it]) => it.family === family) as [name, { title }] (name)}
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
