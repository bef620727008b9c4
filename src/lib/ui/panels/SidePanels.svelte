<!-- The queue, the closed set and the counters, with the tabs under them. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import ClosedPanel from './ClosedPanel.svelte';
	import Counters from './Counters.svelte';
	import DetailsButton from './DetailsButton.svelte';
	import Divider from './Divider.svelte';
	import Figures from './Figures.svelte';
	import QueuePanel from './QueuePanel.svelte';
	import RoutePanel from './RoutePanel.svelte';
	import { showsDetails } from './details.ts';
	import type { PanelProps } from './props.ts';

	interface Props extends PanelProps {
		panels: string[];
		tabs?: Snippet;
		isResizable?: boolean;
		/** Adds the button that shows and hides the tabs. */
		hasDetailsButton?: boolean;
		/** Goes under the queue before the first step. */
		welcome?: Snippet;
	}

	let {
		session,
		ui,
		panels,
		tabs,
		isResizable = false,
		hasDetailsButton = false,
		welcome
	}: Props = $props();

	/** In percent of the height: where the tabs begin. */
	const USUAL_SHARE = 57;
	let share = $state(USUAL_SHARE);

	const moment = $derived(session.moment!);
	/** With the tabs out of sight, the route needs a place of its own. */
	const showsRoute = $derived(
		hasDetailsButton && !showsDetails(session.scenario) && moment.outcome === 'found'
	);
	const isDivided = $derived(isResizable && tabs && panels.includes('queue'));
</script>

<div class="panels full-column" class:divided={isDivided} style:--share="{share}%">
	<div class="lists">
		{#if ui.hidesQueue || !panels.includes('queue')}<Figures {moment} />{/if}
		{#if panels.includes('queue')}
			<div class="queue">
				{#if ui.hidesQueue}
					<div class="veil">
						<p>Which comes off next?</p>
						<button onclick={() => (ui.hidesQueue = false)}>Reveal the queue</button>
					</div>
				{:else}<QueuePanel {moment} {ui} children={moment.step === 0 ? welcome : undefined} />{/if}
			</div>
		{/if}
		{#if panels.includes('closed')}<div><ClosedPanel {moment} {ui} /></div>{/if}
		{#if showsRoute}
			<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
			<div class="route" role="group" aria-label="Route" tabindex="0">
				<RoutePanel {session} {ui} />
			</div>
		{/if}
		{#if hasDetailsButton || panels.includes('counters')}
			<div class="foot flex-row">
				{#if hasDetailsButton}<DetailsButton {session} />{/if}
				{#if panels.includes('counters')}<Counters {moment} />{/if}
			</div>
		{/if}
	</div>
	{#if isDivided}
		<Divider
			label="Resize the queue"
			name="queue"
			isUpright={false}
			usual={USUAL_SHARE}
			range={[34, 88]}
			onmove={(percent) => (share = percent)}
		/>
	{/if}
	{#if tabs}<div class="tabs">{@render tabs()}</div>{/if}
</div>

<style>
	.panels {
		position: relative;
	}
	.lists {
		display: contents;
	}
	.lists > div + div,
	.lists:has(*) ~ .tabs {
		border-top: 1px solid var(--rule);
	}
	.queue {
		flex: 1 1 0;
		min-height: 7em;
	}
	.route {
		max-height: 45%;
		overflow: auto;
		outline-offset: -2px;
		scrollbar-width: thin;
	}
	.veil {
		display: grid;
		place-content: center;
		justify-items: center;
		gap: var(--space-5);
		height: 100%;
		background: var(--wash);
	}
	p {
		margin: 0;
		font-size: var(--text-xl);
		font-weight: 600;
	}
	.tabs {
		z-index: 0;
		flex: 1.1 1 0;
		min-height: 7em;
	}
	@container (width >= 50em) {
		.divided .lists {
			z-index: 0;
			display: flex;
			flex: 0 0 var(--share);
			flex-direction: column;
			overflow: hidden;
		}
		.divided :is(.queue, .tabs) {
			min-height: 0;
		}
	}
	@container (width < 50em) {
		.queue {
			flex: none;
			height: 14.4em;
		}
		.queue:has(:global(dl)) {
			height: 17em;
		}
		.route {
			max-height: none;
		}
		.tabs {
			flex: none;
			height: 32em;
		}
		.lists:has(*) ~ .tabs {
			height: 22em;
		}
	}
</style>
