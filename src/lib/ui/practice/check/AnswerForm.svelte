<!-- Where an answer is typed, pasted or filled in, with the leeway that it is given. -->
<script lang="ts">
	import { isUsed } from '../../../search/settings.ts';
	import Icon from '../../../views/Icon.svelte';
	import HelpLink from '../../controls/HelpLink.svelte';
	import Notice from '../../controls/Notice.svelte';
	import LayoutField from '../../tables/LayoutField.svelte';
	import LayoutTable from '../../tables/LayoutTable.svelte';
	import { tableText } from './table-text.ts';
	import type { TraceCheck } from './trace-check.svelte.ts';

	let { check }: { check: TraceCheck } = $props();
	const id = $props.id();
	let picker = $state<HTMLInputElement>();

	const run = $derived(check.session.run!);
	const hasTies = $derived(isUsed('ties', run.settings));
	/** The layout that was chosen, or else the one that a pasted table was taken for. */
	const table = $derived(check.session.scenario.table ?? check.result?.check.tables[0]?.layout);
	const isTable = $derived(
		check.draft.split('\n', 12).filter((line) => /[\t|,&]/.test(line)).length > 2
	);

	function onsubmit(event: Event): void {
		event.preventDefault();
		check.send();
	}

	async function openFile({
		currentTarget: field
	}: {
		currentTarget: HTMLInputElement;
	}): Promise<void> {
		if (field.files?.[0]) await check.sendFile(field.files[0]);
		field.value = '';
	}

	function onpaste(event: ClipboardEvent & { currentTarget: HTMLTextAreaElement }): void {
		const table = tableText(event.clipboardData?.getData('text/html') ?? '');
		if (!table) return;
		event.preventDefault();
		const box = event.currentTarget;
		box.setRangeText(table, box.selectionStart, box.selectionEnd, 'end');
		check.draft = box.value;
	}
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<form
	{onsubmit}
	onkeydown={(event) =>
		event.key === 'Enter' && (event.ctrlKey || event.metaKey) && onsubmit(event)}
>
	<div class="ways flex-wrap">
		<div class="segments" role="group" aria-label="Way to answer">
			<button type="button" aria-pressed={!check.isFilling} onclick={() => check.fill(false)}>
				Type or paste
			</button>
			<button type="button" aria-pressed={check.isFilling} onclick={() => check.fill(true)}>
				Fill in a table
			</button>
		</div>
		{#if check.isFilling || table}
			<LayoutField
				options={{ ...check.session.scenario, table }}
				onchange={(table) => check.useLayout(table)}
			/>
		{/if}
		{#if !check.isFilling}
			<button type="button" class="quiet" onclick={() => picker?.click()}>
				<Icon name="open" />Open a file
			</button>
			<input
				bind:this={picker}
				type="file"
				hidden
				accept=".xlsx,.csv,.tsv,.txt,.md,.tex"
				onchange={openFile}
			/>
		{/if}
	</div>
	{#if check.isFilling && check.table.fault}
		<Notice text={check.table.fault} />
	{:else if check.isFilling}
		<LayoutTable
			mode="fill"
			label="Your table"
			tables={check.table.tables}
			bind:cells={check.table.cells}
			checked={check.result?.check.tables}
		/>
	{:else}
		<label for={id}>Your order of expansion, or your table</label>
		<textarea
			{id}
			rows="3"
			class:table={isTable}
			class:read={check.result?.check.tables.length}
			placeholder="{run.space.world.id(run.space.startPlace)}, …"
			autocapitalize="off"
			spellcheck="false"
			aria-describedby="{id}-help"
			aria-invalid={check.fault !== undefined}
			bind:value={check.draft}
			{onpaste}></textarea>
		<small id="{id}-help" class="muted" hidden={!!check.result}>
			Every node that is taken, in order, with its number if you like. Type them or pick them on the
			map. Or paste a whole table, in your course’s layout and in any language.
			<HelpLink page="practice">What can be checked</HelpLink>
		</small>
	{/if}
	<div class="actions" class:pinned={check.isFilling}>
		<button class="primary">Check</button>
		<button class="quiet" type="button" onclick={() => check.clear()}>Clear</button>
		<div class="leeway flex-wrap">
			{#if hasTies}
				<label>
					<input
						type="checkbox"
						bind:checked={() => check.anyTies, (anyTies) => check.allow({ anyTies })}
					/>Any tie order
				</label>
			{/if}
			{#if !hasTies || check.anyNeighbors}
				<label>
					<input
						type="checkbox"
						bind:checked={() => check.anyNeighbors, (anyNeighbors) => check.allow({ anyNeighbors })}
					/>Any neighbour order
				</label>
			{/if}
			{#if !check.isFilling}
				<label>
					<input
						type="checkbox"
						bind:checked={() => !check.listsGoal, (isOut) => check.allow({ listsGoal: !isOut })}
					/>Goal left out
				</label>
			{/if}
		</div>
	</div>
</form>

<style>
	form {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: var(--space-3);
	}
	form > label {
		font-weight: 680;
	}
	textarea {
		min-height: 5.2em;
		max-height: 13em;
		field-sizing: content;
		resize: vertical;
	}
	/* A table's rows stay rows. */
	.table {
		font-size: var(--text-s);
		tab-size: 4;
		white-space: pre;
	}
	/* Once it is shown as it was understood, the text need not take up the room. */
	.read {
		max-height: 7em;
	}
	.ways {
		justify-content: space-between;
		gap: var(--space-3);
	}
	.actions,
	.actions label {
		display: flex;
		align-items: center;
		gap: var(--space-3);
	}
	/* A long table must not push Check out of sight. */
	.pinned {
		position: sticky;
		bottom: calc(-1 * var(--space-5));
		z-index: 2;
		padding: var(--space-3) 0 var(--space-6);
		margin-bottom: calc(-1 * var(--space-5));
		background: var(--paper);
	}
	form :global(td input) {
		scroll-margin-bottom: 4em;
	}
	.leeway {
		justify-content: end;
		column-gap: var(--space-5);
		margin-left: auto;
		font-size: var(--text-s);
	}
	.leeway label {
		min-height: 24px;
	}
	.primary {
		min-width: 5.8em;
	}
</style>
