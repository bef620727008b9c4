<!-- The assembled debugger. It fills its box, and stacks its panels when that is narrow. -->
<script lang="ts">
	import { tick } from 'svelte';
	import type { Snippet } from 'svelte';
	import type { Scenario } from '../session/scenario.ts';
	import type { Session } from '../session/session.svelte.ts';
	import Sentence from './Sentence.svelte';
	import Shell from './Shell.svelte';
	import type { UiState } from './ui-state.svelte.ts';
	import {
		FIND_KEY,
		MAP_KEYS,
		breakKey,
		breakpointKeys,
		closeCardKey,
		playbackKeys
	} from './keys.ts';
	import type { Shortcut } from './keys.ts';
	import MapPane from './map/MapPane.svelte';
	import Counters from './panels/Counters.svelte';
	import Layout from './panels/Layout.svelte';
	import SidePanels from './panels/SidePanels.svelte';
	import Tabs from './panels/Tabs.svelte';
	import { showsDetails } from './panels/details.ts';
	import { PANELS, TABS, usedBy } from './panels/tabs.ts';
	import PredictPanel from './practice/PredictPanel.svelte';
	import MistakeBanner from './setup/MistakeBanner.svelte';
	import SetupBar from './setup/SetupBar.svelte';

	interface Props {
		session: Session;
		ui: UiState;
		/** The names of the parts and the tabs to show. Left out, it has them all, and the details wait behind a button. */
		panels?: string[];
		isGuest?: boolean;
		/** Beside the choice of map. */
		mapActions?: Snippet;
		/** Under the queue, before the first step. */
		welcome?: Snippet;
		/** The page's own keys, which go before the debugger's. */
		keys?: Shortcut[];
	}

	let {
		session,
		ui,
		panels: chosen,
		isGuest = false,
		mapActions,
		welcome,
		keys = []
	}: Props = $props();
	let tabsBox = $state<Tabs>();

	const isPlain = $derived(!chosen && !showsDetails(session.scenario));
	const wanted = $derived(chosen ?? (isPlain ? ['setup', 'map', 'queue', 'closed'] : PANELS));
	const panels = $derived(session.run ? usedBy(session.run, wanted) : wanted);
	const shows = (name: string): boolean => panels.includes(name);
	const kind = $derived(session.map?.kind);
	const isPredicting = $derived(session.predict.quiz !== undefined);
	const tabs = $derived(panels.filter((name) => TABS.has(name)));
	const hasTabs = $derived(tabs.length > 0 && !isPredicting);
	const hasLists = $derived(shows('queue') || shows('closed'));
	const canEnlarge = $derived(hasTabs && shows('map'));
	/** With no map, a whole screen has room for the tabs beside the queue. */
	const enlarge = $derived(
		canEnlarge ? session.scenario.enlarge : hasTabs && hasLists && !isGuest ? 'instead' : 'no'
	);
	const hasMap = $derived(shows('map') && enlarge !== 'instead');
	const hasSide = $derived(isPredicting || hasLists || (hasTabs && enlarge !== 'instead'));

	/** The answer is in a card on the map. In a quiz it would give the next step away. */
	const canAskWhy = $derived(hasMap && !isPredicting && !ui.hidesQueue);

	/** The tabs are made anew in their new place, so the focus has to follow. */
	async function enlargeTabs(patch: Scenario): Promise<void> {
		await session.change(patch);
		await tick();
		tabsBox?.focusEnlarge();
	}

	const shortcuts: Shortcut[] = $derived([
		...keys,
		...playbackKeys(session.playback),
		...(hasMap && shows('setup') ? [FIND_KEY] : []),
		...(!isPredicting && (isPlain || shows('breaks')) ? [breakKey(session, ui)] : []),
		...breakpointKeys(session.playback),
		...MAP_KEYS,
		closeCardKey(ui)
	]);
</script>

{#snippet map()}<MapPane {session} {ui} isEditable={shows('setup')} {isGuest} />{/snippet}

{#snippet tabbed()}
	<Tabs
		{session}
		{ui}
		bind:this={tabsBox}
		names={tabs}
		{enlarge}
		onenlarge={canEnlarge ? enlargeTabs : undefined}
	/>
{/snippet}

{#snippet side()}
	{#if isPredicting}
		<PredictPanel {session} {ui} />
	{:else}
		<SidePanels
			{session}
			{ui}
			panels={enlarge === 'beside' ? [] : panels}
			tabs={hasTabs && enlarge !== 'instead' ? tabbed : undefined}
			isResizable={!isGuest}
			hasDetailsButton={!chosen}
			{welcome}
		/>
	{/if}
{/snippet}

<Shell source={session} keys={shortcuts} {isGuest}>
	{#snippet setup()}
		{#if session.moment && shows('setup')}
			<SetupBar {session} ui={hasMap ? ui : undefined} {mapActions} {isPlain} />
		{/if}
		{#if session.moment}<MistakeBanner {session} canChange={!isGuest || shows('setup')} />{/if}
	{/snippet}
	{#snippet children(transport)}
		{#if session.moment}
			<Layout
				{transport}
				main={enlarge === 'instead' ? tabbed : hasMap ? map : undefined}
				side={hasSide ? side : undefined}
				isTall={enlarge === 'instead' || kind === 'tour' || (kind === 'grid' && !isGuest)}
				isEven={enlarge === 'beside'}
				isQuiz={isPredicting}
				{isGuest}
			>
				{#snippet sentence()}
					<!-- Alone, the counters are too little to fill a column. -->
					{#if !hasSide && shows('counters')}
						<div class="counters"><Counters moment={session.moment!} /></div>
					{/if}
					<Sentence {session} onwhy={canAskWhy ? (place) => ui.askWhy(place) : undefined} />
				{/snippet}
			</Layout>
		{/if}
	{/snippet}
</Shell>

<style>
	.counters {
		--gutter: 0;
		max-width: 26em;
	}
</style>
