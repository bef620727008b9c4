<!-- A modal, open for as long as it is on the page. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Icon from '../../views/Icon.svelte';
	import HelpLink from './HelpLink.svelte';

	interface Props {
		title: string;
		/** In em. */
		width?: number;
		/** The page of the manual that explains it. */
		help?: string;
		onclose: () => void;
		children: Snippet;
	}

	let { title, width = 32, help, onclose, children }: Props = $props();
	let dialog: HTMLDialogElement;
</script>

<dialog
	bind:this={dialog}
	aria-label={title}
	style:width="{width}em"
	{onclose}
	onmousedown={(event) => event.target === dialog && dialog.close()}
	{@attach (it) => it.showModal()}
>
	<div>
		<div class="head flex-row">
			<h2>{title}</h2>
			<button class="quiet icon" aria-label="Close" onclick={() => dialog.close()}>
				<Icon name="close" />
			</button>
		</div>
		{@render children()}
		{#if help}<span class="help"><HelpLink page={help}>Help</HelpLink></span>{/if}
	</div>
</dialog>

<style>
	dialog {
		max-width: calc(100vw - 1.5em);
		max-height: calc(100dvh - 1.5em);
		padding: 0;
		border: 1px solid var(--rule);
		border-radius: 0.8em;
		background: var(--paper);
		box-shadow: var(--shadow);
		color: var(--ink);
	}
	dialog::backdrop {
		background: #10141c73;
	}
	dialog > div {
		position: relative;
		padding: var(--space-5) var(--space-7) var(--space-7);
	}
	.head {
		justify-content: space-between;
		margin: 0 calc(-1 * var(--space-4)) var(--space-4) 0;
	}
	/* Beside the title, but last for the keyboard. */
	.help {
		position: absolute;
		top: 1.1em;
		right: 4em;
	}
	h2 {
		margin: 0;
		font-size: var(--text-l);
	}
</style>
