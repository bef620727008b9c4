<!-- The program's run: the map and the trip, its queue and its variables, and the controls. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import type { Snippet } from 'svelte';
	import { counted } from '../../teach/numbers.ts';
	import type { Marks } from '../../views/view.svelte.ts';
	import Sentence from '../Sentence.svelte';
	import Shell from '../Shell.svelte';
	import Notice from '../controls/Notice.svelte';
	import { MAP_KEYS, breakpointKeys, closeCardKey, playbackKeys } from '../keys.ts';
	import MapPane from '../map/MapPane.svelte';
	import PanelHeading from '../panels/PanelHeading.svelte';
	import QueuePanel from '../panels/QueuePanel.svelte';
	import MapPicker from '../setup/MapPicker.svelte';
	import TripFields from '../setup/TripFields.svelte';
	import { UiState } from '../ui-state.svelte.ts';
	import SideBySide from './SideBySide.svelte';
	import Guidance from './Guidance.svelte';
	import Variables from './Variables.svelte';
	import { programSentence } from './program-sentence.ts';
	import type { Workbench } from './workbench.svelte.ts';

	/** `verdict` goes under the map. */
	let { bench, verdict: card }: { bench: Workbench; verdict?: Snippet } = $props();

	const { session } = $derived(bench);
	const ui = $derived(new UiState(session));
	const { playback, watched, attempt, verdict, right } = $derived(session);
	/** A program's own states are shown only with its run, and only if any were seen. */
	const hasMap = $derived(
		session.isOnStates ? !!attempt && session.run!.trace.size > 0 : !!session.run && !bench.unbound
	);
	const isSideBySide = $derived(!!right && !ui.picking);
	const home = $derived({
		title:
			attempt?.program.kind !== 'bound' || attempt.program.ownMap
				? 'The file’s own graph'
				: 'A sample map',
		isShown: session.isHome,
		open: () => session.goHome()
	});

	const keys = $derived([
		{ keys: ['Ctrl Enter'], help: 'Run the code' },
		{ keys: ['F9'], help: 'In the editor: set or clear a breakpoint' },
		{ keys: ['Ctrl ]', 'Ctrl ['], help: 'In the editor: indent, or take an indent away' },
		...playbackKeys(playback),
		...breakpointKeys(playback),
		...MAP_KEYS,
		closeCardKey(ui)
	]);

	const marks = $derived.by((): Marks => {
		if (!verdict?.step || verdict.step !== playback.step) return {};
		const taken = attempt?.watched?.order[verdict.step - 1];
		const shown = taken === undefined ? verdict.expected! : [taken, ...verdict.expected!];
		return { places: new Map(shown.map((it) => [it, { tone: it === taken ? 'bad' : 'good' }])) };
	});
	onMount(() => ui.addOverlay(() => ({ marks })));
</script>

<Shell source={session} {keys}>
	{#snippet setup()}
		<div class="setup" role="group" aria-label="Search setup">
			{#if attempt?.program.kind === 'own'}
				<h2 class="flex-row">
					Your program’s search tree
					{#if hasMap}<span class="muted">
							{counted(session.run!.space.world.placeCount, 'state')}
						</span>{/if}
				</h2>
			{:else}
				<div class="picker"><MapPicker {session} {home} /></div>
				{#if hasMap}<div class="trip"><TripFields {session} {ui} /></div>{/if}
			{/if}
			{#if session.canShowRight}
				<button
					aria-pressed={session.wantsRight}
					title="Show a right search beside yours"
					onclick={() => (session.wantsRight = !session.wantsRight)}
				>
					Side by side
				</button>
			{/if}
		</div>
	{/snippet}
	{#snippet children(transport)}
		{#if attempt?.refusal}<div class="notice"><Notice text={attempt.refusal} /></div>{/if}
		<div class="main" class:map={hasMap && !isSideBySide}>
			{#if right && isSideBySide}<SideBySide {session} {right} {ui} />
			{:else if hasMap}<MapPane {session} {ui} isEditable={false} isGuest={false} />
			{:else if attempt}<p class="muted">
					No states were seen, so there is no tree. You can still step through the lines.
				</p>
			{:else}<Guidance {bench} />{/if}
		</div>
		{@render card?.()}
		{#if watched && !isSideBySide}
			<div class="panels">
				{#if hasMap && watched.frontier !== null}
					<div><QueuePanel moment={session.moment!} {ui} /></div>
				{:else if hasMap}
					<div>
						<PanelHeading title="Open queue" />
						<p class="muted">No queue was seen. The map shows the nodes as they are expanded.</p>
					</div>
				{/if}
				<div><Variables {watched} spot={playback.spot} /></div>
			</div>
		{/if}
		{#if watched}
			<div class="controls">
				<div class="sentence"><Sentence {session} text={programSentence(session)} /></div>
				{@render transport()}
			</div>
		{/if}
	{/snippet}
</Shell>

<style>
	.setup {
		z-index: 3;
		display: flex;
		gap: var(--space-3) var(--space-6);
		padding: var(--space-4) var(--space-5) var(--space-4) var(--space-6);
		border-bottom: 1px solid var(--rule);
	}
	h2 {
		gap: var(--space-4);
		min-height: 2.3em;
		margin: 0;
		font-size: var(--text-m);
	}
	h2 span {
		font-weight: 400;
	}
	.picker {
		flex: 0 1 15em;
		min-width: 0;
	}
	.trip {
		flex: 0 1 27em;
		min-width: 0;
	}
	.setup > button {
		margin-left: auto;
	}
	.notice {
		padding: var(--space-4) var(--space-5);
	}
	.main {
		z-index: 0;
		flex: 1;
		min-height: 0;
	}
	.panels {
		z-index: 0;
		display: flex;
		flex: 0 0 29%;
		min-height: 0;
		border-top: 1px solid var(--rule);
	}
	.panels > div {
		flex: 1 1 0;
		min-width: 0;
	}
	.panels > div + div {
		border-left: 1px solid var(--rule);
	}
	p {
		margin: var(--space-2) var(--gutter);
	}
	.controls {
		padding: var(--space-4) var(--space-4) var(--space-4);
		border-top: 1px solid var(--rule);
		background: var(--paper);
	}
	.sentence {
		margin: 0 var(--space-3) var(--space-3);
	}
	@container page (width < 50em) {
		.main {
			flex: none;
		}
		.map {
			height: clamp(19em, 85cqw, 28em);
		}
		.panels {
			flex-basis: auto;
		}
		.panels > div {
			height: 14em;
		}
		/* They stay under the thumb while the panels scroll. */
		.controls {
			--sentence-lines: 3;
			--sentence-size: 1em;
			position: sticky;
			bottom: 0;
			z-index: 4;
		}
	}
	@container (width < 36em) {
		.setup {
			flex-wrap: wrap;
		}
		.picker {
			flex-grow: 1;
		}
		.trip {
			flex-basis: 100%;
			order: 1;
		}
		.panels {
			display: block;
		}
		.panels > div + div {
			border-top: 1px solid var(--rule);
			border-left: 0;
		}
	}
</style>
