<script lang="ts">
	import type { Session } from '../../../session/session.svelte.ts';
	import Sentence from '../../Sentence.svelte';
	import MapPane from '../../map/MapPane.svelte';
	import { missAt } from '../../outcome.svelte.ts';
	import ClosedPanel from '../../panels/ClosedPanel.svelte';
	import Counters from '../../panels/Counters.svelte';
	import QueuePanel from '../../panels/QueuePanel.svelte';
	import { TAB_PANELS } from '../../panels/tab-panels.ts';
	import { TABS, usedBy } from '../../panels/tabs.ts';
	import PredictPanel from '../../practice/PredictPanel.svelte';
	import type { UiState } from '../../ui-state.svelte.ts';
	import { getSceneState } from '../context.ts';
	import QueueStrip from './QueueStrip.svelte';
	import { labelProse } from './label-prose.ts';

	let { session, ui, names }: { session: Session; ui: UiState; names: string[] } = $props();

	const sceneState = getSceneState();
	labelProse(
		() => session.run!,
		() => missAt(moment)?.why ?? ''
	);

	const moment = $derived(session.moment!);
	const hasMap = $derived(names.includes('map'));
	const panels = $derived(
		session.predict.quiz ? ['predict'] : usedBy(moment.run, names).filter((it) => it !== 'map')
	);
	const hasStrip = $derived(hasMap && `${panels}` === 'queue' && session.map?.kind === 'graph');
</script>

<div class="parts" class:with-map={hasMap}>
	{#if hasMap}<div class="map"><MapPane {session} {ui} isEditable={false} isGuest /></div>{/if}
	{#if panels.length > 0 && !hasStrip}
		<div class="panels" class:costless={!moment.run.algorithm.priority}>
			{#each panels as name (name)}
				{#if name === 'queue'}<div class="queue">
						<QueuePanel {moment} {ui} />
					</div>
				{:else if name === 'closed'}<div class="closed"><ClosedPanel {moment} {ui} /></div>
				{:else if name === 'counters'}<div><Counters {moment} /></div>
				{:else}
					{@const Panel = TAB_PANELS[name] ?? PredictPanel}
					<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
					<div
						class="tab"
						role="group"
						aria-label={TABS.get(name)?.title ?? 'Predict'}
						tabindex="0"
					>
						<Panel {session} {ui} />
					</div>
				{/if}
			{/each}
		</div>
	{/if}
</div>
{#if hasStrip}<QueueStrip {moment} {ui} prose={sceneState.cue?.passage ?? ''} />{/if}
<div class="sentence"><Sentence {session} /></div>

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
		padding: var(--space-2) var(--gutter) var(--space-2);
		border-top: 1px solid var(--rule);
	}
	@container (width >= 36em) {
		.with-map .panels {
			flex: 0 0 19.5em;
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
