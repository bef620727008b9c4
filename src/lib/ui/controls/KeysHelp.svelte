<script lang="ts">
	import type { Shortcut } from '../keys.ts';
	import Dialog from './Dialog.svelte';

	let { shortcuts, onclose }: { shortcuts: Shortcut[]; onclose: () => void } = $props();

	/** Where two share a key, the earlier has it. */
	const working = $derived(
		shortcuts.filter((it) => it === shortcuts.find(({ keys }) => keys.includes(it.keys[0])))
	);
</script>

<Dialog title="Keys" width={34} help="debugger" {onclose}>
	<dl>
		{#each working as { keys, help } (help)}
			<dt>
				{#each keys as key (key)}<kbd>{key}</kbd>{/each}
			</dt>
			<dd>{help}</dd>
		{/each}
	</dl>
</Dialog>

<style>
	dl {
		display: grid;
		grid-template-columns: auto 1fr;
		align-items: baseline;
		gap: var(--space-4) var(--space-6);
		margin: 0;
	}
	dt {
		display: flex;
		justify-content: end;
		gap: var(--space-2);
		white-space: nowrap;
	}
	dd {
		margin: 0;
	}
</style>
