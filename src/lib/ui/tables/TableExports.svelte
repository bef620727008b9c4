<!-- A layout's table as a file, or blank on paper. -->
<script lang="ts">
	import { flushSync, mount, unmount } from 'svelte';
	import type { Run } from '../../maps/run.ts';
	import { noticeFor } from '../../session/setup.ts';
	import { toCsv } from '../../teach/exports/csv.ts';
	import { toLatex } from '../../teach/exports/latex.ts';
	import { toMarkdown } from '../../teach/exports/markdown.ts';
	import { runTitle } from '../../teach/naming.ts';
	import { blankTablesOf, roomFor } from '../../teach/tables/blank.ts';
	import type { LayoutName } from '../../teach/tables/layouts.ts';
	import Icon from '../../views/Icon.svelte';
	import Notice from '../controls/Notice.svelte';
	import { forExcel } from '../save-file.ts';
	import Download from '../share/Download.svelte';
	import BlankPage from './BlankPage.svelte';

	let { run, layout }: { run: Run; layout: LayoutName } = $props();
	let box = $state<HTMLElement>();
	let fault = $state<string>();

	const MOST_ROWS = 60;
	const onfault = (text: string | undefined): void => void (fault = text);

	function printBlank(): void {
		try {
			const [tables, room] = [blankTablesOf(run, layout), Math.min(MOST_ROWS, roomFor(run.length))];
			const props = { title: runTitle(run), tables, room };
			const page = mount(BlankPage, { target: document.body, props });
			addEventListener('afterprint', () => unmount(page), { once: true });
			flushSync();
			print();
		} catch (error) {
			fault = noticeFor(error);
		}
	}
</script>

<div class="flex-wrap" bind:this={box}>
	<Download fileName="{layout}.csv" make={() => forExcel(toCsv(run, layout))} {onfault}>
		CSV
	</Download>
	<Download fileName="{layout}.md" make={() => toMarkdown(run, layout)} {onfault}>
		Markdown
	</Download>
	<Download fileName="{layout}.tex" make={() => toLatex(run, layout)} {onfault}>LaTeX</Download>
	<!-- A figure in someone else's page leaves that page's printing alone. -->
	{#if box?.getRootNode() === document}
		<button onclick={printBlank}><Icon name="print" />Print it blank</button>
	{/if}
	{#if fault}<Notice text={fault} />{/if}
</div>

<style>
	div {
		gap: var(--space-3);
	}
	div > :global(*) {
		flex: auto;
	}
</style>
