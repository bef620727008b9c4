<!-- The program's search and a right one, side by side. -->
<script lang="ts">
	import type { RightSearch } from '../../code/right-search.ts';
	import { Moment } from '../../teach/moment.ts';
	import { capitalised, nameOf } from '../../teach/naming.ts';
	import { withUnit } from '../../teach/numbers.ts';
	import MapView from '../../views/MapView.svelte';
	import ZoomButtons from '../../views/stage/ZoomButtons.svelte';
	import QueuePanel from '../panels/QueuePanel.svelte';
	import type { UiState } from '../ui-state.svelte.ts';
	import type { ProgramSession } from './program-session.svelte.ts';

	let { session, right, ui }: { session: ProgramSession; right: RightSearch; ui: UiState } =
		$props();

	const runs = $derived([session.run!, right.run]);
	const sides = $derived([
		{ title: 'Your code', moment: session.moment!, marks: ui.marks },
		{
			title: `${capitalised(right.run.algorithm.name)}, done right`,
			moment: new Moment(right.run, right.steps[session.playback.step])
		}
	]);

	function news({ run, outcome, current, route, brief }: Moment): string {
		if (outcome === 'found') return `cost ${withUnit(brief(route!.cost), run.space.world.unit)}`;
		if (outcome) return 'ended';
		return current < 0 ? '' : `took ${nameOf(run, current)}`;
	}
</script>

<div class="sides">
	{#each sides as { title, moment, marks }, at (at)}
		<section class="flex-column" aria-label={title}>
			<header>
				<h2>{title}</h2>
				<span class="muted">{news(moment)}</span>
			</header>
			<div class="map">
				<MapView
					{moment}
					{marks}
					{runs}
					pointer={ui.pointer}
					viewpoint={ui.viewpoint}
					display={session.scenario}
					isBrief
				/>
				{#if at > 0}<div class="zoom"><ZoomButtons viewpoint={ui.viewpoint} /></div>{/if}
			</div>
			<div class="queue"><QueuePanel {moment} {ui} /></div>
		</section>
	{/each}
</div>

<style>
	.sides {
		display: grid;
		grid-template-columns: repeat(2, minmax(0, 1fr));
		height: 100%;
	}
	section {
		min-height: 0;
	}
	section + section {
		border-left: 1px solid var(--rule);
	}
	header {
		display: flex;
		align-items: baseline;
		gap: var(--space-4);
		padding: var(--space-4) var(--gutter) var(--space-2);
		background: var(--ground);
		white-space: nowrap;
	}
	h2 {
		margin: 0;
		font-size: var(--text-m);
		font-weight: 680;
	}
	span {
		overflow: hidden;
		text-overflow: ellipsis;
	}
	.map {
		position: relative;
		z-index: 0;
		flex: 1;
		background: var(--ground);
	}
	.zoom {
		position: absolute;
		inset: auto 0.5em 0.4em auto;
		font-size: var(--text-s);
	}
	.queue {
		flex: 0 0 38%;
		min-height: 0;
		border-top: 1px solid var(--rule);
	}
	@container (width < 36em) {
		.sides {
			grid-template-columns: minmax(0, 1fr);
		}
		section + section {
			border-top: 1px solid var(--rule);
			border-left: 0;
		}
		.map {
			flex: 0 0 15em;
		}
		.queue {
			flex-basis: 10em;
		}
	}
</style>
