<!-- One entry in a data structure. Pointing at it lights its node everywhere. -->
<script lang="ts">
	import { isDead } from '../../../teach/hood.ts';
	import type { Moment } from '../../../teach/moment.ts';
	import { nameOf } from '../../../teach/naming.ts';
	import type { UiState } from '../../ui-state.svelte.ts';

	interface Props {
		moment: Moment;
		ui: UiState;
		entry: number;
		/** A node of the heap's tree, which repeats the array and so is no stop for the keyboard. */
		isEcho?: boolean;
		hasName?: boolean;
	}

	let { moment, ui, entry, isEcho = false, hasName = true }: Props = $props();

	const { run } = $derived(moment);
	const place = $derived(moment.placeOf(entry));
	const fate = $derived(
		isDead(moment, entry)
			? (moment.run.algorithm.discards?.name ?? 'replaced')
			: moment.whyStale(entry)?.name
	);
	const value = $derived(
		run.algorithm.priority ? moment.fixed(run.order.f(entry)) : run.ancestry.depth(entry)
	);
	const label = $derived(
		`${nameOf(run, entry)}, ${run.algorithm.priority ?? 'depth'} ${value}${fate ? `, ${fate}` : ''}`
	);
	const isLit = $derived(ui.pointer.place === place);
	const point = (): void => ui.pointer.at(place, entry);
	const leave = (): void => ui.pointer.at();
</script>

<button
	class:echo={isEcho}
	class:bare={!hasName}
	class:dead={fate}
	class:lit={isLit}
	tabindex={isEcho ? -1 : undefined}
	aria-label={label}
	title={label}
	onclick={() => (ui.selected = place)}
	onmouseenter={point}
	onfocus={point}
	onmouseleave={leave}
	onblur={leave}
>
	{#if hasName}<span>{run.space.name(run.trace.node[entry])}</span>{/if}
	{#if run.algorithm.priority}<b>{value}</b>{/if}
</button>

<style>
	button {
		justify-content: space-between;
		flex-wrap: wrap;
		align-content: center;
		gap: 0 var(--space-3);
		width: 100%;
		min-width: 0;
		min-height: 1.95em;
		padding: 0 var(--space-3);
		border-color: var(--side);
		border-radius: 0.25em;
		background: var(--side-wash);
		font-weight: 400;
		line-height: 1.25;
		text-align: left;
		white-space: normal;
	}
	/* A name that does not fit beside its number wraps out of sight. The array has it whole. */
	.echo {
		flex-direction: row-reverse;
		justify-content: center;
		align-content: start;
		height: 1.65em;
		overflow: hidden;
		line-height: calc(1.65em - 2px);
		white-space: nowrap;
		width: auto;
		max-width: 96%;
		min-height: 1.65em;
		padding: 0 var(--space-4);
		border-radius: 1em;
	}
	.bare {
		padding: 0 var(--space-2);
		font-size: var(--text-s);
	}
	.echo b {
		order: -1;
	}
	b {
		font-weight: 650;
	}
	.dead {
		border-color: var(--faint);
		border-style: dashed;
		background: var(--paper);
		color: var(--muted);
		text-decoration: line-through;
	}
	.lit {
		box-shadow: 0 0 0 2px var(--ink);
	}
</style>
