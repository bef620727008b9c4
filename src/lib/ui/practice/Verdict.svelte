<!-- Right, wrong or neither, in colour and in shape, with the reason. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Icon from '../../views/Icon.svelte';

	interface Props {
		tone?: 'good' | 'bad';
		title?: string;
		children: Snippet;
	}

	let { tone, title, children }: Props = $props();
</script>

<div class={tone}>
	<span><Icon name={tone ? (tone === 'good' ? 'check' : 'close') : 'help'} /></span>
	<p>
		{#if title}<b>{title}</b>{/if}
		{@render children()}
	</p>
</div>

<style>
	div {
		display: flex;
		gap: 0.5em;
		padding: 0.5em 0.7em;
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
		display: flex;
		align-items: center;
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
