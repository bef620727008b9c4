<!-- Chooses among the layouts that suit a search. The course's own come first. -->
<script lang="ts">
	import type { Settings } from '../../search/settings.ts';
	import { LAYOUTS, layoutOf, layoutsFor } from '../../teach/tables/layouts.ts';
	import type { LayoutName } from '../../teach/tables/layouts.ts';
	import { courseTables } from './course-table.ts';

	interface Props {
		options: Partial<Settings> & { table?: LayoutName };
		id?: string;
		onchange: (table: LayoutName) => unknown;
	}

	let { options, id, onchange }: Props = $props();

	const value = $derived(layoutOf(options, options.table));
	const names = $derived([...new Set([...courseTables(options), ...layoutsFor(options)])]);
</script>

<select
	{id}
	{value}
	aria-label={id ? undefined : 'Layout of the table'}
	title="A table of {LAYOUTS[value].holds}"
	disabled={names.length === 1}
	onchange={({ currentTarget }) => onchange(currentTarget.value as LayoutName)}
>
	{#each names as name (name)}<option value={name}>{LAYOUTS[name].title}</option>{/each}
</select>
