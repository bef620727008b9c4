<!-- An exercise's graph in black and white, for paper. -->
<script lang="ts">
	import type { GraphMap } from '../../../maps/model.ts';
	import { RADIUS, drawOnPaper } from './paper-graph.ts';

	/** `route` is drawn heavy, for the key. */
	let { map, route }: { map: GraphMap; route?: string[] | null } = $props();

	const { nodes, edges, box } = $derived(drawOnPaper(map));
	const description = $derived(
		[
			`Edges: ${edges.map(({ from, to, cost, arrowhead }) => `${from} ${arrowhead ? '→' : 'to'} ${to} ${cost}`).join(', ')}.`,
			map.nodes.h ? `Estimates: ${nodes.map(({ id, h }) => `${id} ${h}`).join(', ')}.` : ''
		].join(' ')
	);
	const goes = (from: string, to: string): boolean =>
		route?.some((id, at) => id === from && route[at + 1] === to) ?? false;
</script>

{#snippet outline(reach: number, grow: number, isStart = false)}
	<rect
		class:start={isStart}
		x={-reach - grow}
		y={-RADIUS - grow}
		width={2 * (reach + grow)}
		height={2 * (RADIUS + grow)}
		rx={RADIUS + grow}
	/>
{/snippet}

<svg viewBox={box.join(' ')} role="img" aria-label={description} class:large={box[2] > 760}>
	{#each edges as { from, to, path, arrowhead }, at (at)}
		<path d={path} class:heavy={goes(from, to) || (!arrowhead && goes(to, from))} />
		{#if arrowhead}<path class="head" d={arrowhead} />{/if}
	{/each}
	{#each nodes as { id, h, at, reach } (id)}
		<g transform="translate({at.join(' ')})">
			{#if map.goals?.includes(id)}{@render outline(reach, 4)}{/if}
			{@render outline(reach, 0, id === map.start)}
			<text class="name" y={h === undefined ? 7 : -2}>{id}</text>
			{#if h !== undefined}<text class="estimate" y="13">h={h}</text>{/if}
		</g>
	{/each}
	{#each edges as { cost, costAt }, at (at)}
		<g transform="translate({costAt.join(' ')})">
			<ellipse rx={6 + 5 * cost.length} ry="11" />
			<text y="6">{cost}</text>
		</g>
	{/each}
</svg>

<style>
	svg {
		display: block;
		width: 100%;
		max-height: var(--graph-height, 19em);
	}
	.large {
		max-height: 27em;
	}
	path,
	rect {
		fill: none;
		stroke: #000;
		stroke-width: 1.4;
	}
	rect,
	ellipse {
		fill: #fff;
	}
	.head {
		fill: #000;
	}
	.heavy {
		stroke-width: 5;
	}
	.start {
		stroke-width: 3;
	}
	text {
		font-size: 17px;
		text-anchor: middle;
	}
	.name {
		font-size: 19px;
		font-weight: 700;
	}
	.estimate {
		font-size: 13px;
		font-style: italic;
	}
	.large .estimate {
		font-size: 15px;
		translate: 0 2px;
	}
</style>
