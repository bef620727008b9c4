<!-- Each run's work so far and, once it has ended, how good its route is. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import { bestRouteOf } from '../../workers/analyses.ts';
	import { formatApart } from '../../teach/audit/verdict.ts';
	import { whyLonger } from '../../teach/audit/why-longer.ts';
	import { scoreOf, withoutRoute } from '../../teach/compare/scoreboard.ts';
	import type { Score } from '../../teach/compare/scoreboard.ts';
	import { brief } from '../../teach/numbers.ts';
	import { ruleOf } from '../../teach/opening-sentence.ts';
	import { outcomeSentence, pausedSentence } from '../../teach/outcome-sentence.ts';
	import Isolated from '../Isolated.svelte';
	import Admissibility from './Admissibility.svelte';
	import Letter from './Letter.svelte';
	import type { LossHunt } from './loss-hunt.svelte.ts';

	let { comparison, hunt }: { comparison: Comparison; hunt?: LossHunt } = $props();

	const COUNTS = [
		['generated', 'Generated'],
		['reopened', 'Reopened'],
		['largestQueue', 'Largest queue']
	] as const;

	const { runs, moments, titles, playback } = $derived(comparison);
	const bestRoutes = $derived(runs.map((run) => bestRouteOf(run).value));
	const scores = $derived(runs.map((run, at) => scoreOf(run, bestRoutes[at]?.cost ?? null)));
	const counts = $derived(
		COUNTS.filter(([name]) => name !== 'reopened' || scores.some((it) => it.reopened > 0))
	);
	const headings = $derived(['Cost', 'Over best', 'Expanded', ...counts.map(([, title]) => title)]);
	const reasons = $derived(runs.map((run, at) => whyLonger(run, bestRoutes[at] ?? null)?.why));
	const show = $derived(
		formatApart(...scores.flatMap(({ cost, optimum }) => [cost ?? [], optimum ?? []].flat()))
	);

	function costOf({ status, cost }: Score, at: number): string {
		if (cost !== null) return show(cost);
		if (status === 'limit') return comparison.isPaused(at) ? 'paused' : 'stopped';
		return withoutRoute(runs[at]);
	}

	function percentOf({ overPercent }: Score): string {
		if (overPercent === null) return '';
		return overPercent < 0.1 ? '<0.1%' : `${brief(overPercent, overPercent < 100 ? 1 : 0)}%`;
	}
</script>

<table aria-label="Scoreboard" class:crowded={playback.last >= 50_000}>
	<thead>
		<tr>
			{#each headings as heading (heading)}<th scope="col">{heading}</th>{/each}
		</tr>
	</thead>
	{#each scores as score, at (at)}
		{@const { outcome, counters, run } = moments[at]}
		<tbody>
			<tr>
				<th scope="rowgroup" colspan={headings.length}>
					<div class="flex-row">
						<Letter {at} /><span>{titles[at]}</span>
					</div>
				</th>
			</tr>
			<tr>
				<td class="f">{outcome ? costOf(score, at) : '…'}</td>
				{#if !outcome || bestRoutes[at] === undefined}<td>…</td>
				{:else if score.over === null}<td>–</td>
				{:else if score.optimal}<td class="good">optimal</td>
				{:else}<td class="bad">+{show(score.over)} <small>{percentOf(score)}</small></td>{/if}
				<td>
					{counters.expanded.toLocaleString('en')}<i
						style:--share={counters.expanded / (playback.last || 1)}
					></i>
				</td>
				{#each counts as [name] (name)}<td>{counters[name].toLocaleString('en')}</td>{/each}
			</tr>
			{#if run.hasGoal && (run.isInformed || run.settings.mistake !== 'none')}
				<tr>
					<td class="heuristic" colspan={headings.length}>
						<Admissibility
							{run}
							report={hunt?.reportOn(run)}
							onhunt={hunt && !reasons[at] ? () => hunt.start(at) : undefined}
						/>
					</td>
				</tr>
			{/if}
		</tbody>
	{/each}
</table>

{#each reasons as reason, at (at)}
	{#if playback.step === 0}
		<p><Letter {at} /> <Isolated text={ruleOf(runs[at])} /></p>
	{:else if moments[at].outcome && reason}
		<p><Letter {at} /> <b>missed the best route.</b> {reason}</p>
	{:else if moments[at].outcome && comparison.isPaused(at)}
		<p>
			<Letter {at} />
			{pausedSentence(moments[at])}
			<button class="link" onclick={() => comparison.goOn()}>Go on</button>
		</p>
	{:else if moments[at].outcome && scores[at].cost === null && runs[at].hasGoal}
		<p><Letter {at} /> {outcomeSentence(moments[at])}</p>
	{/if}
{/each}

<style>
	table {
		width: 100%;
		margin-bottom: var(--space-4);
		border-collapse: collapse;
		font-variant-numeric: tabular-nums;
	}
	thead th {
		padding: 0 0 var(--space-2) var(--space-5);
		color: var(--muted);
		font-size: var(--text-xs);
		font-weight: 400;
		line-height: 1.15;
		text-align: right;
		vertical-align: bottom;
	}
	thead th:first-child {
		width: 3.5em;
	}
	thead th:nth-child(2) {
		width: 7em;
	}
	thead th:last-child {
		width: 4.2em;
	}
	tbody {
		border-block: 1px solid var(--rule);
	}
	tbody th {
		max-width: 0;
		padding: var(--space-4) 0 var(--space-1);
		font-weight: 600;
	}
	div {
		gap: var(--space-4);
	}
	span {
		flex: 1;
		text-align: left;
	}
	i {
		display: block;
		height: 0.35em;
		margin-left: var(--space-4);
		border-radius: 1em;
		background: linear-gradient(90deg, var(--closed) calc(var(--share) * 100%), var(--rule) 0);
	}
	td {
		padding: 0 0 var(--space-3) var(--space-3);
		color: var(--tone);
		text-align: right;
		vertical-align: baseline;
	}
	.heuristic,
	.crowded td {
		font-size: var(--text-s);
	}
	td:first-child,
	thead th:first-child {
		padding-left: 0;
		text-align: left;
	}
	.good,
	.bad,
	b {
		font-weight: 600;
	}
	small {
		font-weight: 400;
	}
</style>
