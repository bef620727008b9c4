<!-- Where an answer is typed or pasted, with the leeway that it is given. -->
<script lang="ts">
	import { isUsed } from '../../../search/settings.ts';
	import HelpLink from '../../controls/HelpLink.svelte';
	import { tableText } from './table-text.ts';
	import type { TraceCheck } from './trace-check.svelte.ts';

	let { check }: { check: TraceCheck } = $props();
	const id = $props.id();

	const run = $derived(check.session.run!);
	const hasTies = $derived(isUsed('ties', run.settings));
	const isTable = $derived(
		check.draft.split('\n', 12).filter((line) => /[\t|,&]/.test(line)).length > 2
	);

	function onsubmit(event: Event): void {
		event.preventDefault();
		check.send();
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

<form {onsubmit}>
	<label for={id}>Your order of expansion</label>
	<textarea
		{id}
		rows="3"
		class:table={isTable}
		placeholder="{run.space.world.id(run.space.startPlace)}, …"
		autocapitalize="off"
		spellcheck="false"
		aria-describedby="{id}-help"
		aria-invalid={check.fault !== undefined}
		bind:value={check.draft}
		{onpaste}
		onkeydown={(event) =>
			event.key === 'Enter' && (event.ctrlKey || event.metaKey) && onsubmit(event)}></textarea>
	<small id="{id}-help" class="muted" hidden={!!check.result}>
		Every node that is taken, in order, with its number if you like. Type them, pick them on the
		map, or paste a whole trace table.
		<HelpLink page="practice">What can be checked</HelpLink>
	</small>
	<div class="actions">
		<button class="primary">Check</button>
		<button class="quiet" type="button" onclick={() => check.clear()}>Clear</button>
		<div class="leeway">
			<label class:muted={!hasTies}>
				<input
					type="checkbox"
					disabled={!hasTies}
					bind:checked={() => check.anyTies, (anyTies) => check.allow({ anyTies })}
				/>Any tie order
			</label>
			<label>
				<input
					type="checkbox"
					bind:checked={() => !check.listsGoal, (isOut) => check.allow({ listsGoal: !isOut })}
				/>Goal left out
			</label>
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
	.actions,
	.actions label {
		display: flex;
		align-items: center;
		gap: var(--space-3);
	}
	.leeway {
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
