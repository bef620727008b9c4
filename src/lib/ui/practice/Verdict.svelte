<!-- Right, wrong or neither, in colour and in shape, with the reason. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Icon from '../../views/Icon.svelte';

	interface Props {
		tone?: 'good' | 'bad';
		title?: string;
		text: string;
		/** At the far end of the first line. */
		aside?: Snippet;
	}

	let { tone, title, text, aside }: Props = $props();

	/** A sum is hard to read when it is split over two lines. */
	const glued = $derived(text.replace(/ ([=≈+×]) /g, '\u00a0$1\u00a0'));
</script>

<div class={tone}>
	<span class="flex-row">
		<Icon name={tone ? (tone === 'good' ? 'check' : 'close') : 'help'} />
	</span>
	<p>
		{#if aside}<small>{@render aside()}</small>{/if}
		{#if title}<b>{title}</b>{/if}
		{glued}
	</p>
</div>

<style>
	div {
		display: flex;
		gap: var(--space-4);
		padding: var(--space-4) var(--space-5);
		border-radius: var(--radius);
		background: var(--wash);
	}
	.good {
		background: var(--good-wash);
	}
	.bad {
		background: var(--bad-wash);
	}
	span {
		height: 1.35em;
	}
	span,
	b {
		color: var(--tone, var(--ink));
	}
	small {
		float: right;
		margin-left: var(--space-5);
		font-size: inherit;
	}
	p {
		flex: 1;
		margin: 0;
		font-variant-numeric: tabular-nums;
		line-height: 1.35;
		overflow-wrap: anywhere;
	}
</style>
