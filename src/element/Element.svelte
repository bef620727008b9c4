<script lang="ts">
	import type { SearchMap } from '../lib/maps/model.ts';
	import Notice from '../lib/ui/controls/Notice.svelte';
	import Figure from '../lib/ui/figure/Figure.svelte';
	import { fromAttributes } from '../lib/ui/figure/attributes.ts';
	import { READING_KEYS } from './markup.ts';
	import type { Markup } from './markup.ts';
	import { loadMore } from './more.ts';
	import type { MapSource } from './own-map.ts';

	let { markup, step = $bindable() }: { markup: Markup; step?: number } = $props();

	const { attributes, text, fault } = $derived(markup);
	const pairs = $derived(fromAttributes(attributes));
	/** As text, so that the map is read again only when its own attributes change. */
	const source = $derived.by(() => {
		const src = attributes.get('src');
		const reading = [...attributes].filter(([name]) => READING_KEYS.includes(name));
		return (src ?? text) === undefined ? undefined : JSON.stringify({ src, text, reading });
	});
	const ownMap = $derived(source && read(JSON.parse(source) as MapSource));
	/** The code for tiles is waited for here, since a drawn map has no place to say that it is missing. */
	const hasTiles = $derived(pairs.some(([key, value]) => key === 'tiles' && value === 'yes'));
	const arrival = $derived(ownMap || (hasTiles && loadMore().then(() => undefined)));

	async function read(source: MapSource): Promise<SearchMap> {
		return (await import('./own-map.ts')).readOwnMap(source);
	}
</script>

{#if fault}
	<Notice text="This figure cannot be shown. {fault}" />
{:else if arrival}
	{#await arrival}
		<p class="muted">Reading the map…</p>
	{:then map}
		<Figure {pairs} {map} bind:step />
	{:catch error}
		<Notice text="This figure cannot be shown. {error.message}" />
	{/await}
{:else}
	<Figure {pairs} bind:step />
{/if}
