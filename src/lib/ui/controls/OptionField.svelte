<!-- The control for a declared option. A value that is refused springs back. -->
<script lang="ts">
	import type { Option } from '../../base/option.ts';

	interface Props {
		option: Option;
		value: unknown;
		isDisabled?: boolean;
		/** Resolves once the change has been taken or refused. */
		onchange: (value: string | number | undefined) => unknown;
	}

	let { option, value, isDisabled = false, onchange }: Props = $props();
	const id = $props.id();
	const shown = $derived(String(value ?? option.default ?? ''));

	async function change({
		currentTarget: field
	}: {
		currentTarget: HTMLInputElement | HTMLSelectElement;
	}): Promise<void> {
		await onchange(
			field.value === '' ? undefined : option.kind === 'number' ? Number(field.value) : field.value
		);
		field.value = shown;
	}
</script>

<div class:unused={isDisabled}>
	<label for={id}>{option.title}</label>
	{#if option.kind === 'choice'}
		<select {id} value={shown} disabled={isDisabled} aria-describedby="{id}-help" onchange={change}>
			{#each Object.entries(option.choices) as [choice, title] (choice)}
				<option value={choice}>{title}</option>
			{/each}
		</select>
	{:else}
		{@const range = option.kind === 'number' ? option : undefined}
		<input
			{id}
			type={range ? 'number' : 'text'}
			min={range?.min}
			max={range?.max}
			step={range && (range.whole ? 1 : 'any')}
			value={shown}
			disabled={isDisabled}
			aria-describedby="{id}-help"
			onchange={change}
		/>
	{/if}
	<small id="{id}-help">{option.help}</small>
</div>

<style>
	div {
		display: grid;
		grid-template-columns: 1fr 12.5em;
		align-items: center;
		gap: var(--space-1) var(--space-4);
	}
	div + :global(div) {
		margin-top: var(--space-5);
	}
	label {
		font-weight: 600;
	}
	.unused label {
		color: var(--muted);
		font-weight: 400;
	}
	input {
		min-width: 0;
	}
	small {
		grid-column: 1 / -1;
		color: var(--muted);
		font-size: var(--text-s);
	}
</style>
