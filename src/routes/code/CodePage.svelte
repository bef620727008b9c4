<script lang="ts">
	import { onDestroy, onMount } from 'svelte';
	import { sandbox } from '$lib/sandbox/sandbox.svelte.ts';
	import { toFragment } from '$lib/session/scenario.ts';
	import { savedList } from '$lib/storage/saved-list.svelte.ts';
	import CodeFile from '$lib/ui/code/CodeFile.svelte';
	import WorkbenchView from '$lib/ui/code/Workbench.svelte';
	import { Workbench } from '$lib/ui/code/workbench.svelte.ts';
	import Popover from '$lib/ui/controls/Popover.svelte';
	import { mayLeave } from '$lib/ui/documents/may-leave.ts';
	import AutosaveNotice from '$lib/ui/opening/AutosaveNotice.svelte';
	import CopyField from '$lib/ui/share/CopyField.svelte';
	import Icon from '$lib/views/Icon.svelte';
	import { syncAddressBar } from '../address-bar.svelte.ts';
	import { addressAtOnce, guardLeaving } from '../document-page.svelte.ts';

	const bench = new Workbench(mayLeave);
	const { session, document } = bench;
	const address = $derived(bench.address(location.hash));

	syncAddressBar(
		(given) => bench.openLink(given),
		() => address
	);
	guardLeaving(() => document.autosave);
	addressAtOnce(
		() => document.id,
		() => address
	);
	onMount(() => savedList.watch());
	onMount(() => document.list.watch());
	onDestroy(() => (session.close(), sandbox.giveUp()));
</script>

<WorkbenchView {bench}>
	<CodeFile {bench} />
	<Popover label="Share" class="quiet icon" width={28}>
		{#snippet face()}<Icon name="share" />{/snippet}
		{#if bench.link}
			{@const link = new URL(`#${toFragment(bench.link)}`, location.href).href}
			<CopyField label="Link" what="the link" text={link} />
			<p class="muted">It holds the code, the map and the trip. Opening it runs nothing.</p>
		{:else}<p>This code is too long for a link. Send the file instead.</p>{/if}
	</Popover>
</WorkbenchView>
<AutosaveNotice autosave={document.autosave} />

<style>
	p {
		margin: var(--space-4) 0 0;
	}
</style>
