<!-- Says when a document could not be saved, or was saved apart from another tab's version. -->
<script lang="ts" generics="Details">
	import type { Autosave } from '../../storage/autosave.svelte.ts';
	import Notice from '../controls/Notice.svelte';
	import { saveFile } from '../save-file.ts';
	import Icon from '../../views/Icon.svelte';

	let { autosave }: { autosave: Autosave<Details> } = $props();
	let dismissed = $state.raw<Autosave<Details>>();

	const { kind } = $derived(autosave.store);
	const hasFailed = $derived(autosave.fault !== undefined && dismissed !== autosave);
</script>

{#if hasFailed || autosave.hasForked}
	<div popover="manual" {@attach (it) => it.showPopover()}>
		{#if hasFailed}
			<Notice
				text="Not saved. {autosave.fault} Download the {kind.noun} to keep it."
				ondismiss={() => (dismissed = autosave)}
			/>
			{#each kind.files(autosave.unsaved!) as { what, name, text } (what)}
				<button class="primary" onclick={() => saveFile(name, text())}>
					<Icon name="download" /> Download the {what}
				</button>
			{/each}
		{:else}
			<Notice
				text="This {kind.noun} was changed in another tab too. Both versions are in “My {kind.noun}s”: this one is “{autosave
					.saved?.name}”."
				ondismiss={() => (autosave.hasForked = false)}
			/>
		{/if}
	</div>
{/if}

<style>
	div {
		inset: auto 0.75em 5em auto;
		display: grid;
		gap: var(--space-3);
		width: min(26em, 100vw - 1.5em);
		padding: var(--space-3);
		border: 1px solid var(--rule);
		border-radius: 0.7em;
		background: var(--paper);
		box-shadow: var(--shadow);
	}
</style>
