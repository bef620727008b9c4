<!-- Right, wrong or neither, in colour and in shape, with the reason. -->
<script lang="ts">
	import Icon from '../../views/Icon.svelte';

	interface Props {
		tone?: 'good' | 'bad';
		title?: string;
		text: string;
	}

	let { tone, title, text }: Props = $props();

	/** A sum is hard to read when it is split over two lines. */
	const glued = $derived(text.replace(/ ([=≈+×]) /g, '\u00a0$1\u00a0'));
</script>

<div class={tone}>
	<span class="flex-row">
		<Icon name={tone ? (tone === 'good' ? 'check' : 'close') : 'help'} />
	</span>
	<p>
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
	p {
		margin: 0;
		font-variant-numeric: tabular-nums;
		line-height: 1.35;
		overflow-wrap: anywhere;
	}
</style>
