<script lang="ts">
	import { INSERTABLE } from '../../lesson/insert.ts';
	import type { Insertable } from '../../lesson/insert.ts';
	import Icon from '../../views/Icon.svelte';
	import Popover from '../controls/Popover.svelte';

	let { hasMap, onpick }: { hasMap: boolean; onpick: (it: Insertable) => void } = $props();
</script>

<Popover label="Insert" width={22}>
	{#snippet face()}<Icon name="plus" />Insert{/snippet}
	{#snippet children(close)}
		<div class="flex-column">
			{#each INSERTABLE.filter((it) => hasMap || !it.needsMap) as item (item.title)}
				<button class="quiet" data-autofocus onclick={() => (close(), onpick(item))}>
					{item.title}
					<small class="muted">{item.about}</small>
				</button>
			{/each}
		</div>
	{/snippet}
</Popover>

<style>
	div {
		margin: calc(-1 * var(--space-4));
	}
	button {
		display: block;
		padding-block: var(--space-3);
		text-align: left;
		white-space: normal;
	}
	small {
		display: block;
		font-size: var(--text-s);
		font-weight: 400;
	}
</style>
