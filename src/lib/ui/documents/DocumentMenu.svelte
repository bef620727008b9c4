<!-- A button with the name of the text on show, which opens the list of all of them. -->
<script lang="ts">
	import type { Saved } from '../../storage/document-store.ts';
	import type { TextDocument } from '../../storage/text-document.svelte.ts';
	import Icon from '../../views/Icon.svelte';
	import Popover from '../controls/Popover.svelte';
	import DocumentList from './DocumentList.svelte';

	interface Props {
		document: TextDocument;
		onnew: () => void;
		onopen: (id: string) => void;
		ondelete: (saved: Saved) => Promise<unknown>;
	}

	let { document, onnew, onopen, ondelete }: Props = $props();

	const { noun } = $derived(document.list.store.kind);
	const title = $derived(`My ${noun}s`);
</script>

<div class="menu">
	<Popover label={document.name ? `${title}: ${document.name}` : title} width={35}>
		{#snippet face()}<span>{document.name ?? title}</span><Icon name="down" />{/snippet}
		{#snippet children(close)}
			<div class="panel">
				<header class="flex-row">
					<h2>{title}</h2>
					<button data-autofocus onclick={() => (close(), onnew())}>
						<Icon name="plus" />New {noun}
					</button>
				</header>
				<DocumentList documents={document.list} current={document.id} {ondelete}>
					{#snippet actions({ id, name })}
						<button aria-label="Open {name}" onclick={() => (close(), onopen(id))}>Open</button>
					{/snippet}
				</DocumentList>
			</div>
		{/snippet}
	</Popover>
</div>

<style>
	.menu {
		display: flex;
		flex: 0 1 auto;
		min-width: 5em;
		max-width: 14em;
	}
	.menu > :global(button) {
		min-width: 0;
	}
	span {
		overflow: hidden;
		text-overflow: ellipsis;
	}
	.panel {
		display: grid;
		gap: var(--space-5);
	}
	header {
		justify-content: space-between;
	}
	h2 {
		margin: 0;
		font-size: var(--text-l);
	}
</style>
