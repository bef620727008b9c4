<!-- h at single nodes. An empty box leaves a node with the chosen heuristic's value. -->
<script lang="ts">
	import { tick, untrack } from 'svelte';
	import { SvelteMap } from 'svelte/reactivity';
	import { createHeuristic, readOverrides } from '../../maps/heuristics.ts';
	import { hasQuickHeuristic } from '../../session/find-run.ts';
	import type { Setup } from '../../session/setup.ts';
	import { Refusal } from '../../base/refusal.ts';
	import { brief, decimalsFor } from '../../teach/numbers.ts';
	import NodeField from '../controls/NodeField.svelte';
	import { attempt } from './attempt.ts';

	let { session }: { session: Setup } = $props();

	/** A larger map lists the first nodes that the search met, and others as they are asked for. */
	const LISTED_WHOLE = 60;
	const FIRST_MET = 12;

	const run = $derived(session.run!);
	const { world, goals, goalPlaces, heuristicName, trip } = $derived(run.space);
	const isWhole = $derived(world.map.kind === 'graph' && world.placeCount <= LISTED_WHOLE);
	const own = $derived(readOverrides(world, trip.h));

	let list: HTMLElement;
	let places = $state.raw(untrack(firstPlaces));
	/** What is in the boxes that have been typed in, which may not be numbers. */
	const typed = new SvelteMap<number, string>();
	let fault = $state<string>();

	const usual = $derived.by(() => {
		if (!hasQuickHeuristic(run)) return [];
		const h = createHeuristic(world, { places: goalPlaces, nodes: goals }, heuristicName, []);
		const values = places.map((place) => h(world.nodesAt(place)[0]));
		const decimals = decimalsFor(values);
		return values.map((value) => brief(value, decimals));
	});

	function firstPlaces(): number[] {
		if (isWhole) return Array.from({ length: world.placeCount }, (_, place) => place);
		const met = run.trace.node.subarray(0, Math.min(run.trace.size, FIRST_MET));
		return [...new Set([...own.keys(), ...Array.from(met, world.placeOf)])];
	}

	/** Sends every box, since an earlier one's search may still be running. A bad box waits. */
	async function edit(place: number, text: string): Promise<void> {
		typed.set(place, text);
		const values = new SvelteMap<number, string | number>(own);
		for (const [at, it] of typed) {
			if (it.trim() === '') values.delete(at);
			else if (at === place || Number(it) >= 0) values.set(at, it.trim());
		}
		const h = [...values].map(([at, value]) => `${world.id(at)}=${value}`);
		const message = await attempt(session, { h });
		if (typed.get(place) === text) fault = message;
	}

	async function add(name: string): Promise<void> {
		if (name.trim() === '') return;
		try {
			const place = world.find(name, 'The node');
			places = [place, ...places.filter((it) => it !== place)];
			fault = undefined;
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			return void (fault = error.message);
		}
		await tick();
		list.querySelector('input')!.focus();
	}

	function reset(): void {
		typed.clear();
		fault = undefined;
		session.change({ h: [] });
	}
</script>

<div class="list" bind:this={list} {@attach (it) => it.querySelector('input')?.focus()}>
	{#each places as place, at (place)}
		{@const text = typed.get(place) ?? String(own.get(place) ?? '')}
		<label>
			<span title={world.label(place)}>{world.label(place)}</span>
			<input
				inputmode="decimal"
				autocomplete="off"
				aria-label="h at {world.label(place)}"
				aria-invalid={!(Number(text) >= 0)}
				placeholder={usual[at]}
				value={text}
				oninput={({ currentTarget }) => edit(place, currentTarget.value)}
			/>
		</label>
	{/each}
</div>
{#if fault}<p role="alert">{fault}</p>{/if}
<div class="foot">
	{#if isWhole}<span class="muted">Type over any value.</span>
	{:else}<NodeField label="Another node" placeholder="Another node" {world} onchoose={add} />{/if}
	<button aria-disabled={own.size === 0 && !fault} onclick={reset}>Reset all</button>
</div>

<style>
	.list {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(9.5em, 1fr));
		gap: var(--space-2) var(--space-6);
		max-height: var(--list-height, 12.2em);
		margin: -3px;
		padding: 3px;
		overflow-y: auto;
		scroll-padding: var(--space-6);
		scrollbar-width: thin;
	}
	label,
	.foot {
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: var(--space-4);
	}
	label span {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	input {
		flex: none;
		width: 4.4em;
		min-height: 1.85em;
		padding: 0 var(--space-3);
		font-variant-numeric: tabular-nums;
		text-align: right;
	}
	input:not(:placeholder-shown) {
		color: var(--h);
		font-weight: 700;
	}
	.foot {
		margin-top: var(--space-3);
		font-size: var(--text-s);
	}
</style>
