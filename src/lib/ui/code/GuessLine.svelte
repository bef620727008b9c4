<!-- How the program is being called, and the means to say otherwise. -->
<script lang="ts">
	import { ROLES, slotName, titleOfRole } from '../../code/guess.ts';
	import type { Choices, Guess } from '../../code/types.ts';
	import { ALGORITHMS } from '../../search/algorithms.ts';
	import type { AlgorithmName } from '../../search/algorithms.ts';
	import Dialog from '../controls/Dialog.svelte';

	interface Props {
		guess?: Guess;
		choices: Choices;
		onchoose: (choices: Choices) => void;
	}

	let { guess, choices, onchoose }: Props = $props();
	/** While the dialog is open: the corrections so far. */
	let wanted = $state.raw<Choices>();
	let line: HTMLElement;

	const isCorrected = $derived(Object.values(choices).some(Boolean));
	const titles = (names: string[], titleOf = (name: string) => name): [string, string][] =>
		[...new Set(names)].map((name) => [name, titleOf(name)]);
	const algorithms = titles(Object.keys(ALGORITHMS), (it) => ALGORITHMS[it as AlgorithmName].title);

	function choose(chosen: Choices): void {
		wanted = undefined;
		line.focus();
		onchoose(chosen);
	}
</script>

{#snippet field(
	label: string,
	value: string,
	all: [string, string][],
	set: (to: string) => Choices
)}
	<label>
		{label}
		<select {value} onchange={({ currentTarget }) => (wanted = set(currentTarget.value))}>
			{#each all as [name, title] (name)}<option value={name}>{title}</option>{/each}
		</select>
	</label>
{/snippet}

<p bind:this={line} tabindex="-1" class:empty={!guess && !isCorrected}>
	{#if guess}
		Called {guess.sentence}
		<button class="link" aria-haspopup="dialog" onclick={() => (wanted = choices)}>
			Change that
		</button>
	{:else if isCorrected}
		You have corrected the guess.
		<button class="link" onclick={() => choose({})}>Guess again</button>
	{/if}
</p>

{#if guess && wanted}
	{@const { function: name = guess.function, algorithm = guess.algorithm, roles } = wanted}
	<Dialog title="How to call it" width={34} onclose={() => (wanted = undefined)}>
		<div class="fields">
			{@render field(
				'The function is',
				name,
				titles([guess.function, ...guess.functions]),
				(it) => ({
					function: it
				})
			)}
			{#if name === guess.function}
				{@render field('It is meant to be', algorithm, algorithms, (it) => ({
					...wanted,
					algorithm: it as AlgorithmName
				}))}
				{#each Object.entries(guess.roles) as [key, role] (key)}
					{@const all = titles([...Object.keys(ROLES), role], titleOfRole)}
					{@render field(`${slotName(key)} is`, roles?.[key] ?? role, all, (it) => ({
						...wanted,
						roles: { ...roles, [key]: it }
					}))}
				{/each}
			{/if}
		</div>
		<div class="buttons">
			{#if isCorrected}<button onclick={() => choose({})}>Guess again</button>{/if}
			<button class="primary" onclick={() => choose(wanted!)}>Call it this way</button>
		</div>
	</Dialog>
{/if}

<style>
	p {
		margin: 0;
		padding: var(--space-4) var(--space-6);
		border-top: 1px solid var(--rule);
		color: var(--muted);
		font-size: var(--text-s);
		outline: none;
		overflow-wrap: anywhere;
	}
	.empty {
		padding: 0;
		border: 0;
	}
	.fields {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr);
		gap: var(--space-4) var(--space-6);
	}
	label {
		display: grid;
		grid-column: 1 / -1;
		grid-template-columns: subgrid;
		align-items: center;
	}
	.buttons {
		display: flex;
		justify-content: end;
		gap: var(--space-4);
		margin-top: var(--space-6);
	}
</style>
