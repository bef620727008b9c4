<!-- The choice of heuristic, the ways to one's own, and the audit's verdict on it. -->
<script lang="ts">
	import { heuristicChoices } from '../../maps/heuristics.ts';
	import type { Setup } from '../../playback/setup.ts';
	import { heuristicTitle } from '../../teach/naming.ts';

	/** `isInline` is for a small panel: the editors open in its flow, and there is no Audit tab. */
	let { session, isInline = false }: { session: Setup; isInline?: boolean } = $props();

	/** No heuristic's name begins with a space. */
	const EDITORS = { ' expression': 'Type an expression…', ' nodes': 'Edit h node by node…' };
	let editor = $state<string>();
	let select: HTMLSelectElement;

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

<div class="field">
	<select
		bind:this={select}
		aria-label="Heuristic"
		title="Heuristic"
		value={heuristicName}
		disabled={!run.isInformed}
		onchange={change}
	>
		{#if !run.isInformed}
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
	{#if run.isInformed}
		<div class="badge">
			{#await import('../audit/Badge.svelte') then { default: Badge }}
				<Badge {run} onclick={isInline ? undefined : openAudit} />
			{/await}
		</div>
	{/if}
</div>
{#if editor && run.isInformed}
	{#await import('../audit/HeuristicEditor.svelte') then { default: HeuristicEditor }}
		<HeuristicEditor {session} isByNode={editor === ' nodes'} {isInline} onclose={close} />
	{/await}
{/if}

<style>
	.field {
		display: flex;
		flex: 1;
		align-items: center;
		gap: 0.35em;
		min-width: 0;
	}
	select {
		flex: 1;
		width: 13em;
		min-width: 0;
	}
	/* The same width whatever the verdict, so that the bar holds still. */
	.badge {
		flex: none;
		width: 8.7em;
	}
</style>
