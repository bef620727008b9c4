<!-- The queue, the closed set and the counters, with the tabs under them. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import ClosedPanel from './ClosedPanel.svelte';
	import Counters from './Counters.svelte';
	import Divider from './Divider.svelte';
	import QueuePanel from './QueuePanel.svelte';
	import type { PanelProps } from './props.ts';

	interface Props extends PanelProps {
		panels: string[];
		tabs?: Snippet;
		isResizable?: boolean;
	}

	let { session, ui, panels, tabs, isResizable = false }: Props = $props();

	/** In percent of the height: where the tabs begin. */
	const USUAL_SHARE = 56;
	let share = $state(USUAL_SHARE);

	const moment = $derived(session.moment!);
	const isDivided = $derived(isResizable && tabs && panels.includes('queue'));
</script>

<div class="panels full-column" class:divided={isDivided} style:--share="{share}%">
	<div class="lists">
		{#if panels.includes('queue')}
			<div class="queue">
				{#if ui.hidesQueue}
					<div class="veil">
						<p>Which comes off next?</p>
						<button onclick={() => (ui.hidesQueue = false)}>Reveal the queue</button>
					</div>
				{:else}<QueuePanel {moment} {ui} />{/if}
			</div>
		{/if}
		{#if panels.includes('closed')}<div><ClosedPanel {moment} {ui} /></div>{/if}
		{#if panels.includes('counters')}<div><Counters {moment} /></div>{/if}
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
	.lists > * + *,
	.lists:has(*) ~ .tabs {
		border-top: 1px solid var(--rule);
	}
	.queue {
		flex: 1 1 0;
		min-height: 7em;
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
			height: 13.6em;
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
