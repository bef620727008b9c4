<!-- At the end, the route leg by leg. Before that, the path to the current node. -->
<script lang="ts">
	import { routeTo } from '../../record/routes.ts';
	import { NONE } from '../../search/space.ts';
	import { addsUp, decimalsToAddUp } from '../../teach/decimals.ts';
	import { itinerary } from '../../teach/itinerary.ts';
	import { nameOf } from '../../teach/naming.ts';
	import { fixed, withUnit } from '../../teach/numbers.ts';
	import { outcomeSentence } from '../../teach/outcome-sentence.ts';
	import Icon from '../../views/Icon.svelte';
	import { lineColor } from '../../views/colors.svelte.ts';
	import BetterRoute from '../audit/BetterRoute.svelte';
	import type { PanelProps } from './props.ts';

	let { session }: PanelProps = $props();

	const PAGE = 60;
	let most = $state(PAGE);

	const moment = $derived(session.moment!);
	const { run, outcome, current } = $derived(moment);
	const route = $derived.by(() => {
		if (outcome === 'found') return moment.route;
		if (outcome) return outcome === 'limit' ? run.nearestRoute() : undefined;
		const isBackward = current !== NONE && run.ancestry.isBackward(current);
		return current === NONE || isBackward ? undefined : routeTo(run.trace, current);
	});
	const legs = $derived(route ? itinerary(run, route) : []);
	const decimals = $derived(decimalsToAddUp(legs.slice(0, most), moment.decimals));
</script>

{#if outcome === 'found'}
	<p class="good">
		<Icon name="check" />Route found: {withUnit(moment.brief(route!.cost), run.space.world.unit)}
	</p>
	<BetterRoute {moment} />
{:else if outcome === 'exhausted' || outcome === 'negative-cycle'}
	<p>
		{run.hasGoal || outcome !== 'exhausted'
			? outcomeSentence(moment)
			: 'No goal was set, so there is no route.'}
	</p>
{:else if outcome === 'limit'}
	<p>
		{session.isPaused ? 'Paused, with no route yet.' : 'Budget reached.'}
		{#if legs.length > 0}<span class="muted">The best partial path:</span>{/if}
	</p>
{:else}
	<p class="muted">
		{legs.length > 0
			? `The path to ${nameOf(run, current)}, so far:`
			: 'The route appears here when the search ends.'}
	</p>
{/if}

{#if legs.length > 0}
	<table aria-label="Route">
		<thead><tr><th>Leg</th><th>Cost</th><th>Total</th></tr></thead>
		<tbody>
			{#each legs.slice(0, most) as { text, cost, total, color }, at (at)}
				<tr>
					<td class:ride={color} style:--line={color && lineColor(color)}>{text}</td>
					<td>{fixed(cost, decimals)}</td>
					<td class="g">{addsUp(legs, at, decimals) ? '' : '≈ '}{fixed(total, decimals)}</td>
				</tr>
			{/each}
		</tbody>
	</table>
	{#if legs.length > most}
		<p>
			<button class="link" onclick={() => (most *= 4)}>
				Show more of the {legs.length.toLocaleString('en')} legs
			</button>
		</p>
	{/if}
{/if}

<style>
	p {
		display: flex;
		align-items: center;
		gap: var(--space-3);
		margin: var(--space-4) var(--gutter) var(--space-1);
		color: var(--tone);
		font-weight: 650;
		overflow-wrap: anywhere;
	}
	.muted {
		color: var(--muted);
		font-weight: 400;
	}
	table {
		width: 100%;
		padding: 0 var(--gutter) var(--space-3);
		border-spacing: 0;
		font-variant-numeric: tabular-nums;
	}
	th {
		color: var(--muted);
		font-size: var(--text-s);
		font-weight: 400;
	}
	td {
		border-top: 1px solid var(--rule);
	}
	th,
	td {
		padding: var(--space-2) 0 var(--space-2) var(--space-6);
		text-align: right;
	}
	tr > :first-child {
		width: 100%;
		padding-left: 0;
		text-align: left;
		overflow-wrap: anywhere;
	}
	td.ride:first-child {
		padding-left: var(--space-5);
		box-shadow: inset 0.3em 0 var(--line);
	}
</style>
