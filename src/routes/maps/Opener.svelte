<!-- Lets a file be dropped, or a graph pasted, anywhere on the page. The preview loads on demand. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import type { Source } from '$lib/workers/preview.ts';
	import type { OwnMap } from '$lib/storage/map-store.ts';
	import Icon from '$lib/views/Icon.svelte';

	interface Props {
		/** What the dialog opens on. Undefined closes it, and blank text opens it empty. */
		source?: Source;
		onopen: (map: OwnMap, text?: string) => unknown;
	}

	let { source = $bindable(), onopen }: Props = $props();
	/** How many nested elements a dragged file is over. */
	let depth = $state(0);
	let dialog = $state<{ take(source: Source): void }>();

	const show = (next: Source): unknown => (dialog ? dialog.take(next) : (source = next));

	const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

	function ondrop(event: DragEvent): void {
		depth = 0;
		if (!hasFiles(event)) return;
		event.preventDefault();
		if (event.dataTransfer!.files.length > 0) show([...event.dataTransfer!.files]);
	}

	function onpaste(event: ClipboardEvent): void {
		const { clipboardData: data, target } = event;
		const isField =
			target instanceof Element && target.closest('input:not([type=range]), textarea');
		if (!data || isField) return;
		// A spreadsheet copies a picture of its cells along with their text.
		const text = data.getData('text/plain');
		const files = [...data.files].filter(({ type }) => !text || !type.startsWith('image/'));
		if (files.length === 0 && !text.trim()) return;
		event.preventDefault();
		show(files.length > 0 ? files : text);
	}
</script>

<svelte:window
	ondragenter={(event) => hasFiles(event) && depth++}
	ondragleave={(event) => hasFiles(event) && (depth = Math.max(0, depth - 1))}
	ondragover={(event) => hasFiles(event) && event.preventDefault()}
	{ondrop}
	{onpaste}
/>

{#if depth > 0}<div popover="manual" {@attach (it) => it.showPopover()}>Drop to open</div>{/if}
{#if source !== undefined}
	{#await import('$lib/ui/opening/OpenDialog.svelte') then { default: OpenDialog }}
		<OpenDialog
			bind:this={dialog}
			first={source ?? ''}
			onopen={(map, text) => ((source = undefined), onopen(map, text))}
			onclose={() => (source = undefined)}
		>
			<a class="button" href={resolve('/edit')} onclick={() => (source = undefined)}>
				<Icon name="edit" /> Draw a graph instead
			</a>
		</OpenDialog>
	{/await}
{/if}

<style>
	div {
		inset: 0.6em;
		display: grid;
		place-content: center;
		width: auto;
		height: auto;
		border: 3px dashed var(--open);
		border-radius: 0.6em;
		background: color-mix(in srgb, var(--open-wash) 88%, transparent);
		color: var(--open-ink);
		font-size: var(--text-2xl);
		font-weight: 650;
		pointer-events: none;
	}
</style>
