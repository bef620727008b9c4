<script lang="ts">
	import { onMount } from 'svelte';
	import { Session } from '../../../session/session.svelte.ts';
	import Sentence from '../../Sentence.svelte';
	import type { BodyProps } from '../../figure/RunFigure.svelte';
	import { closeCardKey } from '../../keys.ts';
	import MapPane from '../../map/MapPane.svelte';
	import { missAt } from '../../outcome.svelte.ts';
	import ClosedPanel from '../../panels/ClosedPanel.svelte';
	import Counters from '../../panels/Counters.svelte';
	import QueuePanel from '../../panels/QueuePanel.svelte';
	import { TABS } from '../../panels/tabs.ts';
	import { pauseAtBreaks } from '../../pause-at-breaks.svelte.ts';
	import { UiState } from '../../ui-state.svelte.ts';
	import { getSceneState } from '../context.ts';
	import Frame from './Frame.svelte';
	import { labelProse } from './label-prose.ts';
	import { showNamedRows } from './named-rows.ts';

	let { plan, onopen }: BodyProps = $props();

	const [session, ui, sceneState] = [new Session(), new UiState(), getSceneState()];
	pauseAtBreaks(() => session);
	labelProse(
		() => session.run,
		() => missAt(moment)?.why ?? ''
	);
	onMount(() => {
		session.open(plan.scenario).then((isOpen) => isOpen && onopen(session.playback));
		return () => session.close();
	});

	const moment = $derived(session.moment!);
	const isPredicting = $derived((session.scenario.predict ?? 'no') !== 'no');
	const hasMap = $derived(plan.panels.includes('map'));
	const panels = $derived(isPredicting ? ['predict'] : plan.panels.filter((it) => it !== 'map'));

	function followProse(queue: HTMLElement): void {
		if (moment) showNamedRows(queue, sceneState.cue?.passage ?? '');
	}
</script>

<Frame
	playback={session.playback}
	isReady={!!session.moment}
	notice={session.notice}
	hasEvents
	hasTotal={!isPredicting}
	shortcuts={[closeCardKey(ui)]}
>
	<div class="parts" class:with-map={hasMap}>
		{#if hasMap}<div class="map"><MapPane {session} {ui} isEditable={false} isGuest /></div>{/if}
		{#if panels.length > 0}
			<div class="panels" class:costless={!moment.run.algorithm.priority}>
				{#each panels as name (name)}
					{#if name === 'queue'}<div class="queue" {@attach followProse}>
							<QueuePanel {moment} {ui} />
						</div>
					{:else if name === 'closed'}<div class="closed"><ClosedPanel {moment} {ui} /></div>
					{:else if name === 'counters'}<div><Counters {moment} /></div>
					{:else}
						{@const tab = TABS.get(name)}
						<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
						<div class="tab" role="group" aria-label={tab?.title ?? 'Predict'} tabindex="0">
							{#await tab?.load() ?? import('../../practice/PredictPanel.svelte') then { default: Panel }}
								<Panel {session} {ui} />
							{/await}
						</div>
					{/if}
				{/each}
			</div>
		{/if}
	</div>
	<div class="sentence"><Sentence {session} /></div>
</Frame>

<style>
	.parts,
	.panels {
		display: flex;
		flex: 1;
		min-width: 0;
		min-height: 0;
	}
	.map {
		z-index: 0;
		flex: 1;
		min-width: 0;
		min-height: 0;
	}
	.panels > * {
		min-width: 0;
		min-height: 0;
	}
	.queue,
	.tab {
		flex: 1;
	}
	.tab {
		position: relative;
		overflow: auto;
		outline-offset: -2px;
		scrollbar-width: thin;
	}
	.closed :global(.scroller) {
		height: auto;
		min-height: 3.8em;
		max-height: 7.4em;
	}
	/* A search that ignores costs is taught before g is. */
	.costless .queue :global(.g) {
		display: none;
	}
	.costless .queue :global(tr > :nth-last-child(2)) {
		padding-right: var(--gutter);
	}
	.sentence {
		padding: 0.3em var(--gutter) 0.2em;
		border-top: 1px solid var(--rule);
	}
	@container (width >= 36em) {
		.with-map .panels {
			flex: 0 0 clamp(17em, 43%, 24em);
			border-left: 1px solid var(--rule);
		}
		.with-map .panels:has(.tab) {
			flex-basis: 46%;
		}
		.panels {
			flex-direction: column;
		}
		.panels > * + * {
			border-top: 1px solid var(--rule);
		}
	}
	@container (width < 36em) {
		.parts {
			flex-direction: column;
		}
		.with-map .panels {
			flex: 0 0 10.1em;
			border-top: 1px solid var(--rule);
		}
		.with-map .panels:has(.tab) {
			flex-basis: 45%;
		}
		.closed {
			width: 36%;
			border-left: 1px solid var(--rule);
		}
		.sentence {
			--sentence-lines: 3;
			--sentence-size: 1em;
		}
	}
</style>
