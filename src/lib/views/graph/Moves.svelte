<!-- What the search has made of the edges: parent links, this step's moves, and paths. -->
<script lang="ts">
	import type { GraphMap } from '../../maps/model.ts';
	import { NONE } from '../../search/space.ts';
	import { queuesNeighbor } from '../../record/events.ts';
	import type { Moment } from '../../teach/moment.ts';
	import { lineColor } from '../colors.svelte.ts';
	import type { Marks } from '../view.svelte.ts';
	import type { Overlay } from './overlay.ts';
	import type { Scene } from './scene-model.ts';

	interface Props {
		scene: Scene;
		overlay: Overlay;
		moment: Moment;
		pathEdges: number[];
		pointed: number;
		marks?: Marks;
	}

	let { scene, overlay, moment, pathEdges, pointed, marks }: Props = $props();

	const map = $derived(moment.run.space.world.map as GraphMap);
	const hasLines = $derived(map.edges.line !== undefined);
	const width = $derived(hasLines ? scene.sizes.track : Math.max(2.4, scene.sizes.dot * 0.85));

	/** On a map with lines, parent links would hide the lines' colours. */
	function linksTo(state: 'open' | 'closed', isBackward: boolean): string {
		if (hasLines || scene.isCrowded) return '';
		const places = [...scene.nodes.keys()].filter((place) => moment.stateOf(place) === state);
		const entries = places.map((place) => moment.entryAt(place));
		const children = entries.filter(
			(entry) =>
				moment.run.trace.parent[entry] !== NONE &&
				moment.run.ancestry.isBackward(entry) === isBackward
		);
		return overlay.draw(children.map((entry) => overlay.edgeInto(entry)));
	}

	const looks = $derived.by(() => {
		const { event, events, outcome, current } = moment;
		const shown = event ? [event] : events.filter(queuesNeighbor);
		const moves = outcome ? [] : shown.flatMap(({ look }) => look ?? []);
		return [...new Set(moves.map(({ to, cost }) => overlay.edgeFrom(current, to, cost)))];
	});
	const path = $derived(overlay.drawPath(pathEdges));
	const lookWidth = $derived(width * (hasLines ? 1.6 : 0.7));
	const ridden = $derived(Map.groupBy(hasLines ? pathEdges : [], (edge) => map.edges.line![edge]));
</script>

<g class="moves">
	{#if pointed !== NONE}
		<path class="pointed" d={overlay.draw(overlay.edgesTo(pointed))} stroke-width={width * 2 + 6} />
	{/if}
	{#each moment.run.directions as backward (backward)}
		<path
			class="to-closed"
			class:backward
			d={linksTo('closed', backward)}
			stroke-width={width * 0.55}
		/>
		<path
			class="to-open"
			class:backward
			d={linksTo('open', backward)}
			stroke-width={width * 0.45}
		/>
	{/each}
	{#if scene.isDense}
		<!-- Here an edge is too short to be seen growing. -->
		<path class="look" d={overlay.draw(looks)} stroke-width={lookWidth} />
	{:else}
		{#each looks as edge (`${moment.step} ${edge}`)}
			<path
				class="look growing"
				d={overlay.drawFrom(moment.placeOf(moment.current), edge)}
				pathLength="1"
				stroke-width={lookWidth}
			/>
		{/each}
	{/if}
	<path
		class="path"
		class:unfinished={moment.outcome === 'limit'}
		d={path}
		stroke-width={hasLines ? width * 2.4 + 5 : width * (moment.outcome === 'found' ? 1.35 : 1)}
	/>
	{#if hasLines}<path class="casing" d={path} stroke-width={width * 1.5 + 2.4} />{/if}
	{#each map.lines as { color }, line (line)}
		<path
			d={overlay.draw(ridden.get(line) ?? [])}
			style:stroke={lineColor(color)}
			stroke-width={width * 1.5}
		/>
	{/each}
	{#if marks?.route}
		<path
			class="better"
			d={overlay.draw(overlay.edgesAlong(marks.route))}
			stroke-width={Math.max(3, width)}
		/>
	{/if}
	{#each marks?.edges ?? [] as { from, to, tone }, at (at)}
		<path
			class="marked {tone}"
			d={overlay.draw(overlay.edgesBetween(from, to).slice(0, 1))}
			stroke-width={width * 0.8}
		/>
	{/each}
</g>

<style>
	path {
		fill: none;
		stroke-linecap: round;
		stroke-linejoin: round;
	}
	.to-closed {
		stroke: var(--closed);
	}
	.to-open {
		stroke: var(--open);
	}
	.backward {
		stroke: var(--backward);
	}
	.look {
		stroke: var(--current);
	}
	.growing {
		stroke-dasharray: 1;
		animation: outward var(--motion) ease-out;
	}
	.path {
		stroke: var(--path);
	}
	.unfinished {
		stroke: var(--closed);
		stroke-dasharray: 0.1 0.8em;
	}
	.casing {
		stroke: var(--paper);
	}
	.pointed {
		stroke: var(--focus);
		opacity: 0.22;
	}
	.better {
		stroke: var(--good);
		stroke-dasharray: 0.6em 0.65em;
	}
	.marked {
		stroke: var(--tone);
		stroke-dasharray: 0.15em 0.55em;
	}
	@keyframes outward {
		from {
			stroke-dashoffset: 1;
		}
	}
</style>
