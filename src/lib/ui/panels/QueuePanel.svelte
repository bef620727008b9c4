<!-- The open queue, under the numbers that the algorithm keeps beside it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Moment } from '../../teach/moment.ts';
	import { fewOrCount, frontierName, nameOf } from '../../teach/naming.ts';
	import type { UiState } from '../ui-state.svelte.ts';
	import Figures from './Figures.svelte';
	import PanelHeading from './PanelHeading.svelte';
	import QueueTable from './QueueTable.svelte';

	interface Props {
		moment: Moment;
		ui: UiState;
		/** Goes in the room that the queue leaves. */
		children?: Snippet;
	}

	let { moment, ui, children }: Props = $props();

	const { run } = $derived(moment);
	const { stage } = $derived(run.algorithm);
	const rule = $derived(
		{
			heap: `least ${run.priorityAt(moment.step)} first${stage ? `, by ${stage.name}` : ''}`,
			queue: 'first in, first out',
			stack: 'last in, first out',
			own: 'in the program’s own order'
		}[run.frontier ?? 'own']
	);
	const dropped = $derived(moment.all('drop', 'discard').map(({ entry }) => nameOf(run, entry)));
</script>

<section class="full-column">
	<Figures {moment} />
	<PanelHeading
		title="Open {frontierName(run)}{run.directions.length > 1 ? 's' : ''}"
		count={moment.open.length}
		note={run.algorithm.jumpsQueue ? 'next first' : rule}
	/>
	{#if run.directions.length > 1}
		<div class="sides">
			{#each run.directions as isBackward (isBackward)}
				{@const side = moment.open.filter((it) => run.ancestry.isBackward(it) === isBackward)}
				<div class="flex-column" class:backward={isBackward}>
					<QueueTable {moment} {ui} {side} {isBackward} />
				</div>
			{/each}
		</div>
		{@render children?.()}
	{:else}
		<QueueTable {moment} {ui} {children} />
	{/if}
	{#if dropped.length > 0}<p>Dropped: <s>{fewOrCount(dropped, 'entries')}</s></p>{/if}
</section>

<style>
	.sides {
		display: grid;
		flex: 1;
		grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
		min-height: 0;
	}
	.sides > div {
		--gutter: var(--space-4);
	}
	.backward {
		--open-wash: var(--backward-wash);
		border-left: 1px solid var(--rule);
	}
	p {
		margin: var(--space-3) var(--gutter);
		color: var(--muted);
		font-size: var(--text-s);
	}
</style>
