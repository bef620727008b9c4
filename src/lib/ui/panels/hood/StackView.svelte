<!-- A stack, from the top down. -->
<script lang="ts">
	import { isDead } from '../../../teach/hood.ts';
	import { counted } from '../../../teach/numbers.ts';
	import Slot from './Slot.svelte';
	import type { StructureProps } from './props.ts';

	let { moment, ui, structure }: StructureProps = $props();

	const MOST = 30;

	const { slots } = $derived(structure);
	const top = $derived(slots.slice(-MOST).reverse());
</script>

{#if slots.length === 0}
	<p class="muted">Empty.</p>
{:else}
	<ol class="plain-list" aria-label="Stack, from the top">
		{#each top as entry, at (at)}
			<li>
				<span class="muted index">
					{#if at === 0}<b>top</b>{/if}
					{slots.length - 1 - at}
				</span>
				<Slot {moment} {ui} {entry} />
				<span class="muted">
					{isDead(moment, entry) ? 'replaced' : `depth ${moment.run.ancestry.depth(entry)}`}
				</span>
			</li>
		{/each}
	</ol>
	{#if slots.length > MOST}<p class="muted">
			And {counted(slots.length - MOST, 'more entry', 'more entries')} below.
		</p>{/if}
{/if}

<style>
	ol {
		display: grid;
		gap: var(--space-2);
	}
	li {
		display: grid;
		grid-template-columns: 1fr minmax(0, 2fr) 1fr;
		align-items: center;
		gap: var(--space-4);
	}
	.index {
		text-align: right;
	}
	b {
		color: var(--ink);
	}
	p {
		margin: var(--space-4) 0 0;
		text-align: center;
	}
</style>
