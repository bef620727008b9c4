<!-- The program's variables, and what it has printed. -->
<script lang="ts">
	import { SvelteSet } from 'svelte/reactivity';
	import { outputAt, variablesAt } from '../../code/variables.ts';
	import type { Watched } from '../../code/types.ts';
	import type { Spot } from '../../teach/breakpoints/stops.ts';
	import PanelHeading from '../panels/PanelHeading.svelte';
	import { keepInView } from '../panels/keep-in-view.ts';

	let { watched, spot }: { watched: Watched; spot: Spot } = $props();

	const MOST_PRINTED = 20_000;
	/** A longer value keeps to one line until it is asked for. */
	const SHORT = 32;
	const unfolded = new SvelteSet<string>();

	const { steps } = $derived(watched);
	const step = $derived(Math.min(spot.step, steps.length - 1));
	const line = $derived(spot.event && spot.event - 1);
	const variables = $derived(variablesAt(steps, step, line));
	const changed = $derived((line !== undefined && steps[step].lines[line].changed) || {});
	/** What never changes, such as the graph, goes last. */
	const rows = $derived.by(() => {
		const all = [...variables];
		return [true, false].flatMap((it) => all.filter(([name]) => moving.has(name) === it));
	});
	const moving = $derived(
		new Set(
			steps
				.slice(1, 50)
				.flatMap(({ lines }) => lines.flatMap((it) => Object.keys(it.changed ?? {})))
		)
	);

	const prints = $derived(steps.some(({ lines }) => lines.some(({ printed }) => printed)));
	const printed = $derived(outputAt(steps, step, line));
	const isOver = $derived(step === steps.length - 1 && spot.event === undefined);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="panel flex-column">
	<PanelHeading title="Variables" />
	<div class="scroller" role="group" aria-label="Variables" tabindex="0">
		<dl>
			{#each rows as [name, text] (name)}
				{@const isChanged = Object.hasOwn(changed, name)}
				<dt class:changed={isChanged} {@attach isChanged && keepInView}>{name}</dt>
				<dd>
					{#if text.length <= SHORT}{text}
					{:else}
						<button
							aria-expanded={unfolded.has(name)}
							onclick={() => unfolded.delete(name) || unfolded.add(name)}
						>
							{text}
						</button>
					{/if}
				</dd>
			{/each}
		</dl>
	</div>
	{#if prints}
		<div class="output flex-column">
			<PanelHeading title="Output" />
			<!-- Reversed, so that it rests scrolled to its end. -->
			<div class="scroller" role="group" aria-label="Output" tabindex="0">
				<pre>{printed.length > MOST_PRINTED ? '…' : ''}{printed.slice(-MOST_PRINTED)}</pre>
			</div>
		</div>
	{/if}
	{#if isOver && watched.ending.kind === 'returned'}<p>{watched.outcome}</p>{/if}
</div>

<style>
	.panel {
		height: 100%;
	}
	.scroller {
		position: relative;
		flex: 1;
		min-height: 0;
		padding: 0 var(--gutter) var(--space-2);
		overflow-y: auto;
		outline-offset: -2px;
		scrollbar-width: thin;
	}
	dl,
	pre {
		margin: 0;
		font: var(--text-s) / 1.5 var(--mono);
		overflow-wrap: anywhere;
	}
	dl {
		display: grid;
		grid-template-columns: fit-content(40%) minmax(0, 1fr);
		align-items: start;
		gap: var(--space-1) var(--space-4);
		margin-left: calc(-1 * var(--space-2));
	}
	dt {
		justify-self: start;
		padding: 0 var(--space-2);
		border-radius: 0.3em;
		color: var(--muted);
	}
	.changed {
		background: var(--current-wash);
		color: var(--current-edge);
		font-weight: 600;
	}
	dd {
		margin: 0;
	}
	button {
		display: block;
		width: 100%;
		min-height: 0;
		padding: 0;
		overflow: hidden;
		border: 0;
		border-radius: 0;
		font-weight: inherit;
		text-align: left;
		text-overflow: ellipsis;
		outline-offset: -2px;
	}
	[aria-expanded='true'] {
		white-space: normal;
	}
	.output {
		flex: 0 0 36%;
		min-height: 0;
		border-top: 1px solid var(--rule);
	}
	.output .scroller {
		display: flex;
		flex-direction: column-reverse;
	}
	pre {
		flex: 1 0 auto;
		white-space: pre-wrap;
	}
	p {
		max-height: 3.6em;
		margin: 0;
		padding: var(--space-3) var(--gutter);
		overflow: hidden;
		border-top: 1px solid var(--rule);
		font-size: var(--text-s);
		overflow-wrap: anywhere;
	}
</style>
