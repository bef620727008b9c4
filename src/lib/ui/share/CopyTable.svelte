<!-- A button that copies a table, to paste into slides or a spreadsheet. -->
<script lang="ts">
	import { Refusal } from '../../base/refusal.ts';
	import { pastedTables } from '../../teach/exports/pasted-table.ts';
	import type { Sheet } from '../../teach/exports/sheets.ts';
	import Icon from '../../views/Icon.svelte';
	import { copy } from './clipboard.ts';

	interface Props {
		sheet: () => Sheet | Sheet[];
		class?: string;
		onfault: (text: string) => void;
	}

	let { sheet, class: look, onfault }: Props = $props();
	let isCopied = $state(false);
	let timer: ReturnType<typeof setTimeout>;

	async function onclick(): Promise<void> {
		try {
			isCopied = await copy(pastedTables([sheet()].flat()));
			if (!isCopied) onfault('The browser would not copy the table.');
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			onfault(error.message);
		}
		clearTimeout(timer);
		timer = setTimeout(() => (isCopied = false), 2000);
	}
</script>

<button class={look} aria-label="Copy the table" title="For slides and spreadsheets" {onclick}>
	<Icon name={isCopied ? 'check' : 'copy'} />{isCopied ? 'Copied' : 'Copy'}
</button>
<span class="unseen-text" aria-live="polite">{isCopied ? 'Copied.' : ''}</span>

<style>
	button {
		width: 6.3em;
	}
</style>
