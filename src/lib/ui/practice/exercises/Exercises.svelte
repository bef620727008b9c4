<!-- Makes a sheet for each student, shows them one at a time, and prints them all. -->
<script lang="ts">
	import { flushSync } from 'svelte';
	import { verdictOn } from '../../../practice/own-exercise.ts';
	import { packMap } from '../../../storage/packing.ts';
	import type { Scenario } from '../../../session/scenario.ts';
	import { counted } from '../../../teach/numbers.ts';
	import Icon from '../../../views/Icon.svelte';
	import Notice from '../../controls/Notice.svelte';
	import Verdict from '../Verdict.svelte';
	import ExerciseForm from './ExerciseForm.svelte';
	import Sheet from './Sheet.svelte';
	import type { Batch } from './batch.svelte.ts';

	interface Props {
		batch: Batch;
		/** The address of the debugger, or of a prediction if the scenario asks for one. */
		linkTo: (scenario: Scenario) => string;
	}

	let { batch, linkTo }: Props = $props();
	let wanted = $state(0);
	let isKey = $state(false);
	let isPrinting = $state(false);

	const at = $derived(Math.max(0, Math.min(wanted, batch.exercises.length - 1)));
	const exercise = $derived(batch.exercises.at(at));
	const verdict = $derived(batch.usesOwn && exercise && verdictOn(exercise));
	const catchesAll = $derived(exercise?.key.mistakes?.every((it) => it.caught));

	function printAll(key: boolean): void {
		if (!batch.isDone) return;
		isKey = key;
		flushSync(() => (isPrinting = true));
		print();
	}
</script>

<!-- The browser's own Print gives the whole set too. -->
<svelte:window
	onbeforeprint={() => flushSync(() => (isPrinting = true))}
	onafterprint={() => (isPrinting = false)}
/>

<div class="exercises">
	<div class="side">
		<ExerciseForm {batch} />
		{#if verdict}<Verdict tone={catchesAll ? 'good' : undefined} text={verdict} />{/if}
		{#if batch.notice}<Notice
				text={batch.notice}
				ondismiss={() => (batch.notice = undefined)}
			/>{/if}
		{#if batch.fault}<Notice text={batch.fault} />{/if}
		<div class="print">
			<button class="primary" aria-disabled={!batch.isDone} onclick={() => printAll(false)}>
				<Icon name="print" />Print {counted(batch.count, 'sheet')}
			</button>
			<button aria-disabled={!batch.isDone} onclick={() => printAll(true)}>Print the key</button>
		</div>
		{#if !batch.isDone && !batch.fault}
			<progress aria-label="Sheets made" value={batch.exercises.length} max={batch.count}
			></progress>
		{/if}
	</div>
	<div class="preview flex-column">
		{#if exercise}
			<div class="bar">
				<div class="segments" role="group" aria-label="Preview of">
					<button aria-pressed={!isKey} onclick={() => (isKey = false)}>Sheet</button>
					<button aria-pressed={isKey} onclick={() => (isKey = true)}>Key</button>
				</div>
				<div class="pager" hidden={batch.usesOwn}>
					<button
						class="icon quiet"
						aria-label="Previous exercise"
						aria-disabled={at === 0}
						onclick={() => (wanted = at - 1)}
					>
						<Icon name="back" />
					</button>
					<span aria-live="polite">{at + 1} of {batch.count}</span>
					<button
						class="icon quiet"
						aria-label="Next exercise"
						aria-disabled={at === batch.count - 1}
						onclick={() => (wanted = at + 1)}
					>
						<Icon name="forward" />
					</button>
				</div>
				<div class="links">
					<!-- eslint-disable svelte/no-navigation-without-resolve -- the page resolves them -->
					{#await packMap(exercise.map) then data}
						<a href={linkTo({ ...exercise.options, data, table: exercise.table })}>
							Open in the debugger
						</a>
						<a href={linkTo({ ...exercise.options, data, predict: 'node' })}>
							Open as a prediction
						</a>
					{/await}
				</div>
			</div>
			<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
			<section aria-label="Preview" tabindex="0">
				<div class="paper"><Sheet {exercise} {isKey} /></div>
			</section>
		{/if}
	</div>
</div>
{#if isPrinting}
	<div class="pages">
		{#each batch.exercises as exercise (exercise.seed)}<Sheet {exercise} {isKey} />{/each}
	</div>
{/if}

<style>
	.exercises {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		height: 100%;
	}
	.side {
		display: grid;
		align-content: start;
		gap: var(--space-5);
		padding: var(--space-6) var(--space-6);
	}
	.print,
	.bar,
	.pager:not([hidden]),
	.links {
		display: flex;
		align-items: center;
		gap: var(--space-3);
	}
	.print button {
		flex: auto;
	}
	progress {
		width: 100%;
		accent-color: var(--open);
	}
	.preview {
		background: var(--wash);
	}
	.bar {
		flex-wrap: wrap;
		justify-content: space-between;
		gap: var(--space-2) var(--space-6);
		padding: var(--space-4) var(--space-6);
		border-bottom: 1px solid var(--rule);
		background: var(--paper);
		font-variant-numeric: tabular-nums;
	}
	.links {
		flex: 1 0 auto;
		justify-content: end;
		gap: var(--space-6);
		min-height: 2em;
	}
	section {
		flex: 1;
		padding: clamp(var(--space-4), 2vw, var(--space-7));
		outline-offset: -2px;
	}
	.paper {
		max-width: 56em;
		margin: auto;
		padding: clamp(var(--space-5), 4vw, var(--space-9));
		overflow-x: auto;
		background: #fff;
		box-shadow: var(--shadow);
		font-size: var(--text-s);
		container-type: inline-size;
	}
	.pages {
		display: none;
	}
	@media (width >= 700px) {
		.exercises {
			grid-template: minmax(0, 1fr) / 23em minmax(0, 1fr);
		}
		.side {
			border-right: 1px solid var(--rule);
		}
		.side,
		section {
			overflow-y: auto;
		}
	}
	@media print {
		.exercises {
			display: none;
		}
		.pages {
			display: block;
			page: exercises;
		}
	}
	@page exercises {
		margin: 15mm;
	}
</style>
