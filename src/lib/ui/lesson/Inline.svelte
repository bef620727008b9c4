<script lang="ts">
	import type { Inline as Node } from '../../lesson/tree.ts';
	import Inline from './Inline.svelte';
	import Phrase from './Phrase.svelte';
	import { getHost } from './context.ts';

	let { nodes }: { nodes: Node[] } = $props();

	const host = getHost();
	/** A sum stays on one line. */
	const unbroken = (text: string): string => text.replace(/ ([+=−]) /g, '\u00a0$1\u00a0');
</script>

<!-- eslint-disable svelte/no-navigation-without-resolve -- the page resolved the site -->
{#each nodes as node, at (at)}
	{#if typeof node === 'string'}
		{unbroken(node)}
	{:else if node.type === 'letter'}
		<span class={node.text}>{node.text}</span>
	{:else if node.type === 'code'}
		<code>{node.text}</code>
	{:else if node.type === 'break'}
		<br />
	{:else if node.type === 'phrase'}
		<Phrase cue={node.cue}><Inline nodes={node.children} /></Phrase>
	{:else if node.type !== 'link'}
		<svelte:element this={node.type}><Inline nodes={node.children} /></svelte:element>
	{:else if !node.href.startsWith('/')}
		<a href={node.href} target="_blank" rel="noopener noreferrer">
			<Inline nodes={node.children} />
		</a>
	{:else if host.site}
		<a href={host.site + node.href.slice(1)} target={host.target}>
			<Inline nodes={node.children} />
		</a>
	{:else}
		<Inline nodes={node.children} />
	{/if}
{/each}
