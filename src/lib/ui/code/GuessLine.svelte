<!-- How the program is being called, and the means to say otherwise. -->
<script lang="ts">
	import { ROLES, slotName, titleOfRole } from '../../code/guess.ts';
	import type { Choices, Guess } from '../../code/types.ts';
	import Dialog from '../controls/Dialog.svelte';

	interface Props {
		guess?: Guess;
		choices: Choices;
		onchoose: (choices: Choices) => void;
	}

	let { guess, choices, onchoose }: Props = $props();
	/** While the dialog is open: the corrections so far. */
	let wanted = $state.raw<Choices>();

	const isCorrected = $derived(Object.values(choices).some(Boolean));
	const titles = (names: string[], titleOf = (name: string) => name): [string, string][] =>
		[...new Set(names)].map((name) => [name, titleOf(name)]);

	function choose(chosen: Choices): void {
		wanted = undefined;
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

{#if guess}
	<p>
		Ran {guess.sentence.replace(/^The /, 'the ')}
		<button class="link" aria-haspopup="dialog" onclick={() => (wanted = choices)}>
			Change that
		</button>
	</p>
{:else if isCorrected}
	<p>
		You have corrected the guess.
		<button class="link" onclick={() => choose({})}>Guess again</button>
	</p>
{/if}

{#if guess && wanted}
	{@const { function: name = guess.function, roles } = wanted}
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
		margin: var(--space-3) 0 var(--space-5);
		color: var(--muted);
		font-size: var(--text-s);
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
