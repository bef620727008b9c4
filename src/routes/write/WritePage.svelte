<script lang="ts">
	import { resolve } from '$app/paths';
	import { onMount } from 'svelte';
	import { mayLeave } from '$lib/ui/documents/may-leave.ts';
	import AutosaveNotice from '$lib/ui/opening/AutosaveNotice.svelte';
	import Writer from '$lib/ui/write/Writer.svelte';
	import { Writing } from '$lib/ui/write/writing.svelte.ts';
	import { syncAddressBar } from '../address-bar.svelte.ts';
	import { addressAtOnce, guardLeaving } from '../document-page.svelte.ts';

	const writing = new Writing(mayLeave);
	const { document } = writing;
	/** How many links are being opened. */
	let opening = $state(0);

	const address = $derived(opening > 0 || document.openings === 0 ? undefined : writing.address);

	export const mayClose = (): boolean => mayLeave(document.autosave);

	syncAddressBar(
		async (pairs) => {
			opening++;
			const link = Object.fromEntries(pairs);
			// A lesson to read is not for the editor.
			await (link.text === undefined && writing.openLink(link));
			opening--;
		},
		() => address
	);
	guardLeaving(() => document.autosave);
	addressAtOnce(
		() => document.id,
		() => address
	);
	onMount(() => document.list.watch());
	onMount(
		() => void navigator.serviceWorker?.ready.then((it) => it.active?.postMessage('keep writer'))
	);
</script>

<Writer {writing} site={new URL(resolve('/'), location.href)} />
<AutosaveNotice autosave={document.autosave} />
