<!-- The first few entries of a run's queue: in a row, or in a column where there is the height. -->
<script lang="ts">
	import type { Moment } from '../../teach/moment.ts';
	import { frontierName, nameOf } from '../../teach/naming.ts';
	import { equalsSign, times } from '../../teach/numbers.ts';
	import type { Pointer } from '../../views/view.svelte.ts';

	let { moment, pointer, isTall }: { moment: Moment; pointer: Pointer; isTall: boolean } = $props();

	const { run, fixed } = $derived(moment);
	const { priority } = $derived(run.algorithm);
	const { weight } = $derived(run.settings);
</script>

<div class="head" class:tall={isTall}>
	<p>
		Open {isTall ? frontierName(run) : ''}<b>
			{moment.open.length.toLocaleString('en')}
		</b>{#if priority === 'f'}<span class="columns">
				<span class="g">g</span> + <span class="h">{times(weight)}h</span> =
				<span class="f">f</span>
			</span>{/if}
	</p>
	<ol class="flex-wrap" aria-label="Head of the {frontierName(run)}">
		{#each moment.queue(isTall ? 5 : 3) as entry, at (at)}
			{@const [g, h, place] = [run.trace.g[entry], run.trace.h[entry], moment.placeOf(entry)]}
			<li
				class:next={at === 0 && !moment.outcome}
				class:lit={pointer.place === place}
				class:backward={run.ancestry.isBackward(entry)}
				class:stale={moment.isStale(entry)}
				onpointerenter={() => pointer.at(place)}
				onpointerleave={() => pointer.at()}
			>
				<span class="name" title={nameOf(run, entry)}>{nameOf(run, entry)}</span>
				<span class="sum">
					{#if priority === 'f'}
						<span class="g">{fixed(g)}</span> +
						<span class="h">{times(weight)}{fixed(h)}</span>
						{equalsSign(fixed, g, h, weight)} <span class="f">{fixed(run.order.f(entry))}</span>
					{:else if priority}
						{priority} = <span class="f {priority}">{fixed(run.order.f(entry))}</span>
					{:else}
						depth <span class="f">{run.ancestry.depth(entry)}</span>
					{/if}
				</span>
			</li>
		{/each}
	</ol>
</div>

<style>
	.head {
		display: flex;
		height: 3em;
		border-top: 1px solid var(--rule);
		font-size: var(--text-s);
		font-variant-numeric: tabular-nums;
		line-height: 1.25;
		white-space: nowrap;
	}
	p,
	li {
		display: grid;
		align-content: center;
		margin: 0;
		padding: 0 var(--space-4);
	}
	p {
		padding-left: var(--space-5);
		color: var(--muted);
	}
	b {
		color: var(--ink);
		font-weight: 600;
	}
	/* An entry whose name or numbers do not fit wraps out of sight. */
	ol {
		flex: 1;
		margin: 0;
		padding: 0;
		overflow: hidden;
	}
	li {
		flex: 1 1 0;
		grid-template-columns: minmax(min-content, 1fr);
		max-width: 100%;
		height: 100%;
		border-left: 1px solid var(--rule);
	}
	.name {
		font-weight: 600;
	}
	.backward .name {
		color: var(--backward);
	}
	.stale .name {
		color: var(--muted);
		text-decoration: line-through;
	}
	.sum {
		min-width: 8em;
		font-size: var(--text-s);
	}
	.columns {
		display: none;
		margin-left: auto;
	}
	.next {
		background: var(--open-wash);
	}
	.lit {
		background: var(--wash);
	}
	/* On a phone there is room for the next entry, or for the count, but not for both. */
	@container (width < 15em) {
		p {
			display: none;
		}
		li {
			padding: 0 var(--space-2) 0 var(--space-4);
			border: 0;
		}
		.name {
			font-size: var(--text-s);
		}
	}
	@container (width >= 20em) and (height >= 29em) {
		.tall {
			flex-direction: column;
			height: 10.8em;
			font-size: var(--text-m);
		}
		.tall :is(p, li) {
			display: flex;
			align-items: center;
			gap: var(--space-4);
			height: 1.78em;
			padding: 0 var(--space-5);
			border: 0;
		}
		.tall :is(ol, .columns) {
			display: block;
		}
		.tall .name {
			flex: 1;
		}
		.tall .sum {
			min-width: 0;
			font-size: var(--text-m);
		}
	}
</style>
