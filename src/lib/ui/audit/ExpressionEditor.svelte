<!-- h as typed arithmetic. The search follows each key, and stays as it was while there is a fault. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { ExpressionError } from '../../maps/expression.ts';
	import { createHeuristic, heuristicChoices } from '../../maps/heuristics.ts';
	import type { Setup } from '../../session/setup.ts';
	import { Refusal } from '../../base/refusal.ts';
	import { attempt } from './attempt.ts';
	import { auditStatusOf } from './audit-status.ts';

	let { session, ondone }: { session: Setup; ondone: () => void } = $props();
	const id = $props.id();

	const { world, goals, goalPlaces, heuristicName } = $derived(session.run!.space);
	const names = $derived([
		...Object.keys(world.offsets ?? {}),
		...heuristicChoices(world, goalPlaces).keys()
	]);

	let input: HTMLInputElement;
	let text = $state(untrack(() => heuristicName.replace(/^=\s*/, '')));
	let scrolled = $state(0);
	let fault = $state.raw<{ message: string; index?: number }>();
	/** The search meets only some nodes. The audit finds a bad h at the others. */
	const message = $derived.by(() => {
		const { tone, reason } = auditStatusOf(session.run!);
		return fault?.message ?? (tone === 'bad' ? reason : undefined);
	});

	async function follow(): Promise<void> {
		const typed = text;
		// People type the "=" of the command line's syntax too. A space keeps the places as they are.
		const expression = typed.replace(/^(\s*)=/, '$1 ');
		if (expression.trim() === '') return void (fault = undefined);
		try {
			createHeuristic(world, { places: goalPlaces, nodes: goals }, `=${expression}`, []);
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			const index = error instanceof ExpressionError ? error.index : undefined;
			return void (fault = { message: error.message, index });
		}
		const refusal = await attempt(session, { heuristic: `=${expression.trim()}` });
		if (typed === text) fault = refusal === undefined ? undefined : { message: refusal };
	}

	function insert(name: string): void {
		input.setRangeText(name, input.selectionStart!, input.selectionEnd!, 'end');
		text = input.value;
		input.focus();
		follow();
	}
</script>

<div class="line">
	<span class="h" aria-hidden="true">h =</span>
	<input
		bind:this={input}
		bind:value={text}
		aria-label="Expression for h"
		aria-invalid={message !== undefined}
		aria-describedby="{id}-fault"
		autocapitalize="off"
		autocomplete="off"
		spellcheck="false"
		oninput={follow}
		onscroll={() => (scrolled = input.scrollLeft)}
		onkeydown={(event) => event.key === 'Enter' && !fault && (event.preventDefault(), ondone())}
		{@attach (it) => (it.focus(), it.select())}
	/>
	{#if fault?.index !== undefined}
		<div class="caret" aria-hidden="true">
			<span style:margin-left="{-scrolled}px">{text.slice(0, fault.index)}</span><i></i>
		</div>
	{/if}
</div>
<div id="{id}-fault">
	{#if message}<p role="alert">{message}</p>{/if}
</div>
<p class="names flex-row">
	{#each names as name (name)}<button onclick={() => insert(name)}>{name}</button>{/each}
	<span class="muted">with + − * / ^ min max abs sqrt</span>
</p>

<style>
	.line {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr);
		align-items: center;
		column-gap: var(--space-4);
	}
	input,
	.caret,
	button {
		font-family: var(--mono);
	}
	.caret {
		grid-column: 2;
		height: 0.8em;
		padding-left: calc(var(--space-5) + 1px);
		overflow: hidden;
		white-space: pre;
	}
	.caret span {
		visibility: hidden;
	}
	i {
		display: inline-block;
		width: 1ch;
		height: 0.55em;
		margin-top: var(--space-2);
		background: var(--bad);
		clip-path: polygon(50% 0, 100% 100%, 0 100%);
		vertical-align: top;
	}
	.names {
		flex-wrap: wrap;
		gap: var(--space-2);
		margin: var(--space-4) 0 0;
		font-size: var(--text-s);
	}
	button {
		min-height: 24px;
		padding: 0 var(--space-4);
		border: 0;
		background: var(--wash);
		font-weight: 400;
	}
</style>
