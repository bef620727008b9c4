<!-- The layouts, their exports and the CSV library are fetched only when the tab is opened. -->
<script lang="ts">
	import { MISSING_SCRIPT } from '../../base/missing-script.ts';
	import Notice from '../controls/Notice.svelte';
	import type { PanelProps } from './props.ts';

	let props: PanelProps = $props();
</script>

{#await import('./TablePanel.svelte') then { default: TablePanel }}
	<TablePanel {...props} />
{:catch}
	<Notice text={MISSING_SCRIPT} />
{/await}
