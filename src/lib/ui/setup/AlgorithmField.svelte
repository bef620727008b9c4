<script lang="ts">
	import { ALGORITHMS } from '../../search/algorithms.ts';
	import type { AlgorithmName } from '../../search/algorithms.ts';

	let { value, onchange }: { value: AlgorithmName; onchange: (name: AlgorithmName) => unknown } =
		$props();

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
	{#each Object.entries(ALGORITHMS) as [name, { title }] (name)}<option value={name}>
			{title}
		</option>{/each}
</select>

<style>
	select {
		width: 100%;
		font-weight: 600;
	}
</style>
