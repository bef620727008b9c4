<script lang="ts">
	import { onDestroy, onMount } from 'svelte';
	import { sandbox } from '$lib/sandbox/sandbox.svelte.ts';
	import { toFragment } from '$lib/session/scenario.ts';
	import { savedList } from '$lib/storage/saved-list.svelte.ts';
	import CodeFile from '$lib/ui/code/CodeFile.svelte';
	import WorkbenchView from '$lib/ui/code/Workbench.svelte';
	import { setupPairs, sourcePairs } from '$lib/ui/code/link.ts';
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
	/** How many links are being opened. */
	let opening = $state(0);
	/** `pairs` is left out for code that is too long for a link. */
	let packed = $state.raw<{ source: string; pairs?: [string, string][] }>();

	$effect(() => {
		const { source } = bench;
		sourcePairs(source).then((pairs) => source === bench.source && (packed = { source, pairs }));
	});
	const setup = $derived(
		setupPairs({ choices: bench.choices, breaks: bench.breaks, scenario: session.chosen })
	);
	/** The program's id does not wait for its code to be packed, since a reload may come first. */
	const address = $derived.by(() => {
		const code = packed?.source === bench.source ? (packed.pairs ?? []) : undefined;
		if (opening > 0 || document.openings === 0 || session.isPacking) return undefined;
		if (!code && (!document.id || location.hash.includes(document.id))) return undefined;
		return [...setup, ...(code ?? []), ...bench.programPairs];
	});

	syncAddressBar(
		async (given) => {
			opening++;
			await bench.openLink(given);
			opening--;
		},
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
		{#if packed?.pairs}
			{@const link = new URL(`#${toFragment([...setup, ...packed.pairs])}`, location.href).href}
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
