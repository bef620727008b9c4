<!-- The choice of heuristic, the ways to one's own, and the audit's verdict on it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { heuristicChoices } from '../../maps/heuristics.ts';
	import type { Setup } from '../../session/setup.ts';
	import { heuristicTitle } from '../../teach/naming.ts';
	import Badge from '../audit/Badge.svelte';
	import HeuristicEditor from '../audit/HeuristicEditor.svelte';

	interface Props {
		session: Setup;
		/** Shows the verdict only if it is a warning. */
		isPlain?: boolean;
		/** Lays out the field and the editor that it opens. Left out, one follows the other, as in a small panel with no Audit tab. */
		children?: Snippet<[field: Snippet, editor: Snippet]>;
	}

	let { session, isPlain = false, children }: Props = $props();

	/** No heuristic's name begins with a space. */
	const EDITORS = { ' expression': 'Type an expression…', ' nodes': 'Edit h node by node…' };
	let editor = $state<string>();
	let select = $state<HTMLSelectElement>()!;

	const run = $derived(session.run!);
	const { world, goalPlaces, heuristicName, trip } = $derived(run.space);
	const choices = $derived(heuristicChoices(world, goalPlaces));
	const edited = $derived(trip.h.length > 0 ? ` (${trip.h.length} edited)` : '');

	async function change(): Promise<void> {
		editor = select.value in EDITORS ? select.value : undefined;
		if (!editor) await session.change({ heuristic: select.value });
		select.value = heuristicName;
	}

	async function openAudit(): Promise<void> {
		await session.change({ tab: 'audit' });
		// On a phone the tabs are a screen further down.
		const panel = select.closest('.debugger')?.querySelector('[role=tabpanel]');
		if (panel && panel.getBoundingClientRect().top > innerHeight - 100)
			panel.scrollIntoView({ block: 'center' });
	}

	function close(): void {
		editor = undefined;
		select.focus();
	}
</script>

{#snippet field()}
	<div class="field flex-row">
		<select
			bind:this={select}
			aria-label="Heuristic"
			title="Heuristic"
			value={heuristicName}
			disabled={!run.usesHeuristic}
			onchange={change}
		>
			{#if !run.usesHeuristic}
				<option value={heuristicName}>No heuristic</option>
			{:else}
				{#if !choices.has(heuristicName)}
					<option value={heuristicName}>h{edited} = {heuristicTitle(run)}</option>
				{/if}
				{#each choices as [name, title] (name)}
					<option value={name}>h{name === heuristicName ? edited : ''}: {title}</option>
				{/each}
				<optgroup label="Your own">
					{#each Object.entries(EDITORS) as [name, title] (name)}
						<option value={name}>{title}</option>
					{/each}
				</optgroup>
			{/if}
		</select>
		{#if run.usesHeuristic}<Badge {run} isQuiet={isPlain} onclick={children && openAudit} />{/if}
	</div>
{/snippet}

{#snippet ownEditor()}
	{#if editor && run.usesHeuristic}
		<HeuristicEditor
			{session}
			isByNode={editor === ' nodes'}
			isStrip={!!children}
			onclose={close}
		/>
	{/if}
{/snippet}

{#if children}{@render children(field, ownEditor)}{:else}{@render field()}{@render ownEditor()}{/if}

<style>
	.field {
		flex: 1;
		gap: var(--space-3);
		min-width: 0;
	}
	select {
		flex: auto;
		min-width: 0;
	}
</style>
