<!-- The change penalty, and which lines are shown and running. -->
<script lang="ts">
	import { legsOf } from '../../maps/legs.ts';
	import { fold } from '../../maps/names.ts';
	import { TRIP } from '../../maps/trip.ts';
	import type { GraphWorld } from '../../maps/worlds/graph.ts';
	import type { Setup } from '../../session/setup.ts';
	import { withUnit } from '../../teach/numbers.ts';
	import { lineColor } from '../../views/colors.svelte.ts';

	let { session }: { session: Setup } = $props();

	const { trip } = $derived(session.run!.space);
	const world = $derived(session.run!.space.world as GraphWorld);
	const hidden = $derived(session.scenario.hideLine ?? []);
	const ridden = $derived.by(() => {
		const route = session.run!.route();
		return route ? legsOf(world, route).map(({ line }) => line) : [];
	});

	const holds = (names: string[], id: string): boolean =>
		names.some((name) => fold(name) === fold(id));
	const toggled = (names: string[], id: string): string[] =>
		holds(names, id) ? names.filter((name) => fold(name) !== fold(id)) : [...names, id];
</script>

<label>
	<span><b>{TRIP.changePenalty.title}</b> {withUnit(String(trip.changePenalty), world.unit)}</span>
	<input
		type="range"
		max={Math.max(30, trip.changePenalty)}
		value={trip.changePenalty}
		oninput={({ currentTarget }) => session.change({ changePenalty: currentTarget.valueAsNumber })}
	/>
</label>
<table>
	<thead><tr><th>Line</th><th>Shown</th><th>Running</th></tr></thead>
	<tbody>
		{#each world.map.lines as { id, color }, line (id)}
			{@const isRidden = ridden.includes(line)}
			<tr>
				<th scope="row"><i style:background={lineColor(color)}></i>{id}</th>
				<td title={isRidden ? 'The route rides this line, so it stays shown.' : undefined}>
					<input
						type="checkbox"
						aria-label="Show {id}"
						checked={isRidden || !hidden.includes(id)}
						disabled={isRidden}
						onchange={() => session.change({ hideLine: toggled(hidden, id) })}
					/>
				</td>
				<td>
					<input
						type="checkbox"
						aria-label="Run {id}"
						checked={!holds(trip.closeLine, id)}
						onchange={() => session.change({ closeLine: toggled(trip.closeLine, id) })}
					/>
				</td>
			</tr>
		{/each}
	</tbody>
</table>
<p class="muted">
	Hiding a line only clears the picture. Stop one running and the search goes around it.
</p>

<style>
	label,
	label span {
		display: flex;
		justify-content: space-between;
	}
	label {
		flex-direction: column;
		gap: var(--space-2);
	}
	b {
		font-weight: 600;
	}
	table {
		width: 100%;
		margin-top: var(--space-5);
		border-collapse: collapse;
	}
	th {
		font-weight: 400;
	}
	thead th {
		color: var(--muted);
		font-size: var(--text-s);
	}
	th:first-child {
		text-align: left;
	}
	td {
		height: 1.85em;
		text-align: center;
	}
	td input,
	i {
		vertical-align: middle;
	}
	i {
		display: inline-block;
		width: 1.4em;
		height: 0.4em;
		margin-right: var(--space-4);
	}
	p {
		margin: var(--space-4) 0 0;
		font-size: var(--text-s);
	}
</style>
