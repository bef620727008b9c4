<!-- For whoever marks by hand: each wrong answer, and the idea behind it. -->
<script lang="ts">
	import type { Exercise } from '../../../practice/exercise.ts';
	import { routeInWords } from '../../../practice/task.ts';
	import { MISTAKES } from '../../../search/mistakes.ts';

	let { exercise }: { exercise: Exercise } = $props();

	const hasGoal = $derived(Boolean(exercise.map.goals?.length));
</script>

<table aria-label="Wrong answers" class:short={exercise.seed !== undefined}>
	<thead>
		<tr>
			<th scope="col">If the order is</th>
			{#if hasGoal}<th scope="col">and the route is</th>{/if}
			<th scope="col">then the student</th>
		</tr>
	</thead>
	<tbody>
		{#each exercise.key.mistakes?.filter((it) => it.caught) as answer (answer.mistake)}
			<tr>
				<td>{answer.order.join(', ')}</td>
				{#if hasGoal}<td>{routeInWords(answer)}</td>{/if}
				<td>{MISTAKES[answer.mistake].does}</td>
			</tr>
		{/each}
	</tbody>
</table>

<style>
	table {
		width: 100%;
		border-collapse: collapse;
	}
	th,
	td {
		padding: var(--space-1) var(--space-3);
		border-bottom: 1px solid #bbb;
		text-align: left;
		vertical-align: baseline;
	}
	.short td:not(:last-child) {
		white-space: nowrap;
	}
	th {
		border-color: #000;
	}
</style>
