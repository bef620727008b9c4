<!-- Adds a breakpoint on a condition, or on a node. A fault is shown at its place in the text. -->
<script lang="ts">
	import { ExpressionError } from '../../maps/expression.ts';
	import type { Session } from '../../session/session.svelte.ts';
	import type { Refusal } from '../../base/refusal.ts';
	import { readBreakpoint } from '../../teach/breakpoints/breakpoint.ts';
	import { conditionNames } from '../../teach/breakpoints/conditions.ts';
	import { NODE_EVENTS, onNode } from '../../teach/breakpoints/spelling.ts';
	import type { NodeEvent } from '../../teach/breakpoints/spelling.ts';
	import { setBreak } from '../breaks.ts';

	let { session }: { session: Session } = $props();
	const id = $props.id();

	const MOST_SUGGESTED = 500;

	let kind = $state<NodeEvent | 'condition'>('condition');
	let typed = $state('');
	let fault = $state.raw<Refusal>();
	let field = $state<HTMLInputElement>();

	const run = $derived(session.run!);
	const { world, startPlace } = $derived(run.space);
	const isCondition = $derived(kind === 'condition');
	const suggestions = $derived(
		!isCondition && world.map.kind === 'graph' && world.placeCount <= MOST_SUGGESTED
			? new Set(world.map.nodes.id.map((_, place) => world.label(place)))
			: []
	);

	function add(event: SubmitEvent): void {
		event.preventDefault();
		const text = typed.trim();
		if (text === '') return field!.focus();
		const read = readBreakpoint(run, kind === 'condition' ? text : onNode(kind, text));
		fault = read.fault;
		if (fault) {
			field!.focus();
			const index = fault instanceof ExpressionError && fault.index + typed.indexOf(text);
			if (index !== false) field!.setSelectionRange(index, index + 1);
			return;
		}
		// A node goes by its id, so that its card knows the breakpoint for its own.
		setBreak(session, kind === 'condition' ? text : onNode(kind, world.id(read.place!)), true);
		typed = '';
	}
</script>

<form onsubmit={add}>
	<select aria-label="Break on" bind:value={kind} onchange={() => (fault = undefined)}>
		<option value="condition">Condition</option>
		{#each Object.entries(NODE_EVENTS) as [event, word] (event)}
			<option value={event}>Node {word}</option>
		{/each}
	</select>
	<input
		bind:this={field}
		bind:value={typed}
		aria-label={isCondition ? 'Condition' : 'Node'}
		aria-invalid={fault !== undefined}
		aria-describedby={fault || isCondition ? id : undefined}
		list={isCondition ? undefined : `${id}-names`}
		placeholder={isCondition ? 'open > 5 and depth >= 2' : world.label(startPlace)}
		autocomplete="off"
		autocapitalize="off"
		spellcheck="false"
		oninput={() => (fault = undefined)}
	/>
	<datalist id="{id}-names">
		{#each suggestions as name (name)}<option value={name}></option>{/each}
	</datalist>
	<button>Add</button>
	{#if fault}
		<p {id} role="alert">{fault.message}</p>
	{:else if isCondition}
		<p {id} class="muted">Names: {[...conditionNames(run).keys()].join(', ')}</p>
	{/if}
</form>

<style>
	form {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr) auto;
		gap: var(--space-2) var(--space-3);
		padding: var(--space-4) var(--gutter) var(--space-3);
	}
	select {
		field-sizing: content;
	}
	p {
		grid-column: 1 / -1;
		margin: 0;
		font-size: var(--text-s);
		overflow-wrap: anywhere;
	}
	[role='alert'] {
		color: var(--bad);
	}
</style>
