<!-- What is on show, as files for slides, papers and other programs. -->
<script lang="ts">
	import { toCsv } from '../../teach/exports/csv.ts';
	import { toLatex } from '../../teach/exports/latex.ts';
	import { toMarkdown } from '../../teach/exports/markdown.ts';
	import { toPosthoc } from '../../teach/exports/posthoc.ts';
	import { sheetsOf } from '../../teach/exports/sheets.ts';
	import { runTitle } from '../../teach/naming.ts';
	import { toPng, toSvg } from '../../views/picture/picture.ts';
	import Notice from '../controls/Notice.svelte';
	import { forExcel } from '../save-file.ts';
	import CopyTable from './CopyTable.svelte';
	import Download from './Download.svelte';
	import MapDownload from './MapDownload.svelte';
	import Slides from './Slides.svelte';
	import { fileStem, stepTitle } from './sharing.ts';
	import type { Shared } from './sharing.ts';
	import { drawOffscreen } from './offscreen.svelte.ts';

	let { shared }: { shared: Shared } = $props();
	let chosen = $state(0);
	let fault = $state<string>();

	const { title, description, map, runs, step, view } = $derived(shared);
	const { run, title: name } = $derived(runs[chosen]);
	const stem = $derived(fileStem(name ? `${name} on ${map.name}` : title));
	const pictureStem = $derived(`${fileStem(title)}-step-${step}`);
	const onfault = (text: string | undefined): void => void (fault = text);

	function svg(): Promise<Blob> {
		const last = Math.max(...runs.map((it) => it.run.trace.length));
		const heading = { title: runs.length > 1 ? title : runTitle(run), step: stepTitle(step, last) };
		return drawOffscreen(async (draw) =>
			toSvg(await draw({ runs, view, heading }), `${title}, step ${step}`, description)
		);
	}
</script>

{#snippet file(label: string, fileName: string, make: () => Promise<Blob> | string)}
	<Download {fileName} {make} {onfault}>{label}</Download>
{/snippet}

<h4>Picture <span>the map, queue and sentence</span></h4>
<div>
	{@render file('SVG', `${pictureStem}.svg`, svg)}
	{@render file('PNG', `${pictureStem}.png`, async () => toPng(await svg()))}
</div>
{#if runs.length > 1}
	<select aria-label="Run to export" bind:value={chosen}>
		{#each runs as { title }, at (at)}<option value={at}>{title}</option>{/each}
	</select>
{/if}
<h4>Slides <span>one for each of these steps</span></h4>
<Slides {shared} {run} {stem} {onfault} />
<h4>Trace table <span>a row for each step</span></h4>
<div>
	<CopyTable sheet={() => sheetsOf(run, 'trace')[0]} {onfault} />
	{@render file('CSV', `${stem}.csv`, () => forExcel(toCsv(run)))}
	{@render file('Markdown', `${stem}.md`, () => toMarkdown(run))}
	{@render file('LaTeX', `${stem}.tex`, () => toLatex(run))}
</div>
<h4>Data <span>for other programs</span></h4>
<div>
	{@render file('Trace for the Posthoc viewer', `${stem}.trace.json`, () => toPosthoc(run))}
	{#if map.kind === 'graph' || map.kind === 'grid'}<MapDownload {map} label="Map file" />{/if}
</div>
{#if fault}<div class="fault"><Notice text={fault} /></div>{/if}

<style>
	div {
		display: flex;
		flex-wrap: wrap;
		gap: var(--space-3);
	}
	select {
		width: 100%;
		margin-top: var(--space-6);
	}
	.fault {
		display: block;
		margin-top: var(--space-6);
	}
</style>
