<script lang="ts" module>
	export { sharedOf } from './sharing.ts';
</script>

<script lang="ts">
	import { toFragment } from '../../session/scenario.ts';
	import Icon from '../../views/Icon.svelte';
	import Dialog from '../controls/Dialog.svelte';
	import CopyField from './CopyField.svelte';
	import Embedding from './Embedding.svelte';
	import Exporting from './Exporting.svelte';
	import MapDownload from './MapDownload.svelte';
	import UseInLesson from './UseInLesson.svelte';
	import { isLocal } from './sharing.ts';
	import type { Shared } from './sharing.ts';

	interface Props {
		shared: Shared;
		/** The addresses of the site's top folder, and of the page on show. */
		site: URL;
		page: URL;
		onclose: () => void;
	}

	let { shared, site, page, onclose }: Props = $props();

	const { map, mapPair, pairs } = $derived(shared);
</script>

<Dialog title="Share" width={72} help="embedding" {onclose}>
	<div class="share">
		{#if mapPair}
			<CopyField
				label="Link"
				what="the link"
				text={new URL(`#${toFragment([mapPair, ...pairs])}`, page).href}
			/>
		{:else}
			<div class="too-big flex-row">
				<p>
					<b>This map is too big for a link or an iframe.</b> The address above works only in this browser.
					Send the map file, or the HTML file below.
				</p>
				<MapDownload {map} label="Download the map" />
			</div>
		{/if}
		{#if isLocal(site)}
			<p class="local flex-row">
				<Icon name="warning" />
				<span>
					This site is on {site.hostname}, so its link and snippets will not work for other people.
					The HTML file and the exports will.
				</span>
			</p>
		{/if}
		<div class="columns">
			<section class="embed">
				<h3>Embed</h3>
				<Embedding {shared} {site} />
			</section>
			<section>
				<h3>Export</h3>
				<Exporting {shared} />
				<UseInLesson {shared} {site} />
			</section>
		</div>
	</div>
</Dialog>

<style>
	.share {
		container-type: inline-size;
	}
	p {
		margin: 0;
	}
	.too-big {
		flex-wrap: wrap;
		gap: var(--space-4) var(--space-6);
	}
	.too-big p {
		flex: 1 1 20em;
	}
	.local {
		gap: var(--space-4);
		margin-top: var(--space-4);
		padding: var(--space-3) var(--space-5);
		border-radius: var(--radius);
		background: var(--current-wash);
	}
	.columns {
		display: grid;
		gap: var(--space-6) var(--space-8);
		margin-top: var(--space-6);
	}
	h3 {
		margin: 0 0 var(--space-4);
		padding-bottom: var(--space-2);
		border-bottom: 1px solid var(--rule);
		font-size: var(--text-m);
	}
	.share :global(:where(h4)) {
		font-size: var(--text-m);
		font-weight: 600;
	}
	:where(.share) :global(:where(h4)) {
		margin: var(--space-5) 0 var(--space-3);
	}
	.share :global(h4 span) {
		margin-left: var(--space-2);
		color: var(--muted);
		font-weight: 400;
	}
	@container (width >= 58em) {
		.columns {
			grid-template-columns: minmax(0, 1fr) 27.5em;
		}
	}
</style>
