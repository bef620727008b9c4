<!-- A button that makes a file and saves it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { Refusal } from '../../search/refusal.ts';
	import Icon from '../../views/Icon.svelte';

	interface Props {
		fileName: string;
		make: () => Promise<Blob | string> | Blob | string;
		/** Why the file was refused, or nothing once one has been made. */
		onfault?: (text: string | undefined) => void;
		children: Snippet;
	}

	let { fileName, make, onfault, children }: Props = $props();
	let isBusy = $state(false);

	async function save(): Promise<void> {
		if (isBusy) return;
		isBusy = true;
		try {
			const content = await make();
			// With no type, a browser would add ".txt" to the name.
			const type = typeof content === 'string' ? 'application/octet-stream' : content.type;
			const href = URL.createObjectURL(new Blob([content], { type }));
			Object.assign(document.createElement('a'), { href, download: fileName }).click();
			setTimeout(() => URL.revokeObjectURL(href), 60_000);
			onfault?.(undefined);
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			onfault?.(error.message);
		} finally {
			isBusy = false;
		}
	}
</script>

<button title={fileName} aria-disabled={isBusy} onclick={save}>
	<Icon name="download" />{@render children()}
</button>
