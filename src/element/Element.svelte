<script lang="ts">
	import { READING_OPTIONS } from '../lib/formats/reading-options.ts';
	import type { Stretch } from '../lib/session/playback.svelte.ts';
	import Notice from '../lib/ui/controls/Notice.svelte';
	import Figure from '../lib/ui/figure/Figure.svelte';
	import { fromAttributes } from '../lib/ui/figure/attributes.ts';
	import type { Markup } from './markup.ts';
	import { readOwnMap } from './own-map.ts';
	import type { MapSource } from './own-map.ts';

	interface Props {
		markup: Markup;
		step?: number;
		onrange: (range: Stretch) => void;
	}

	let { markup, step = $bindable(), onrange }: Props = $props();

	const { attributes, text, fault } = $derived(markup);
	const pairs = $derived(fromAttributes(attributes));
	/** A page may use `label` for its own caption. In a link, it can only be ours. */
	const skipsUnknownLabels = $derived(!attributes.has('link'));
	/** As text, so that the map is read again only when its own attributes change. */
	const source = $derived.by(() => {
		const src = attributes.get('src');
		const reading = [...attributes].filter(([name]) => Object.hasOwn(READING_OPTIONS, name));
		return (src ?? text) === undefined ? undefined : JSON.stringify({ src, text, reading });
	});
	const ownMap = $derived(source && readOwnMap(JSON.parse(source) as MapSource));
</script>

{#if fault}
	<Notice text="This figure cannot be shown. {fault}" />
{:else if ownMap}
	{#await ownMap}
		<p class="muted">Reading the map…</p>
	{:then map}
		<Figure {pairs} {map} bind:step {onrange} {skipsUnknownLabels} />
	{:catch error}
		<Notice text="This figure cannot be shown. {error.message}" />
	{/await}
{:else}
	<Figure {pairs} bind:step {onrange} {skipsUnknownLabels} />
{/if}
