<!-- While it is in the page's body, it is all that prints. -->
<script lang="ts">
	import type { Table } from '../../teach/tables/table.ts';
	import LayoutTable from './LayoutTable.svelte';

	let { title, tables, room }: { title: string; tables: Table[]; room: number } = $props();
</script>

<article class="blank-page" class:wide={tables[0].columns.length > 12}>
	<h2>{title}</h2>
	<LayoutTable mode="blank" {tables} {room} />
</article>

<style>
	article {
		--row-height: 9mm;
		display: none;
		background: #fff;
		color: #000;
		font-size: 3.6mm;
		page: blank-table;
	}
	h2 {
		margin-top: 0;
		font-size: var(--text-l);
	}
	.wide {
		--row-height: 8mm;
		font-size: 2.6mm;
		page: wide-table;
	}
	@media print {
		article {
			display: block;
		}
		:global(body:has(> .blank-page) > :not(.blank-page)) {
			display: none !important;
		}
		:global(html:has(.blank-page), body:has(> .blank-page)) {
			height: auto;
			background: none;
			color-scheme: light;
		}
	}
	@page blank-table {
		margin: 15mm;
		size: portrait;
	}
	@page wide-table {
		margin: 12mm;
		size: landscape;
	}
</style>
