<!-- If a finished run missed the best route: names the cause and the better route. The sentence has the rest. -->
<script lang="ts">
	import { arrowed } from '../../base/bidi.ts';
	import { CAUSES } from '../../teach/audit/why-longer.ts';
	import type { Moment } from '../../teach/moment.ts';
	import Dashes from '../../views/Dashes.svelte';
	import Icon from '../../views/Icon.svelte';
	import { missAt } from '../outcome.svelte.ts';

	let { moment }: { moment: Moment } = $props();

	const MOST_NAMES = 14;

	const longer = $derived(missAt(moment));
	const names = $derived.by(() => {
		const nodes = longer?.best.nodes ?? [];
		const first = nodes.slice(0, MOST_NAMES).map(moment.run.space.name);
		return arrowed([...first, ...(nodes.length > MOST_NAMES ? ['…'] : [])]);
	});
</script>

{#if longer}
	<div>
		<p class="cause flex-row">
			<Icon name="warning" />Not the best route.
			<!-- Done right, the search might have missed it too. -->
			{longer.cause === 'mistake'
				? 'This run makes a mistake'
				: `The cause is ${CAUSES[longer.cause]}`}.
		</p>
		<p><Dashes /> <b>The best:</b> {names}</p>
	</div>
{/if}

<style>
	div {
		margin: var(--space-2) var(--gutter) var(--space-3);
		padding: var(--space-3) var(--space-5);
		border-radius: var(--radius);
		background: var(--current-wash);
		font-size: var(--text-s);
	}
	p {
		margin: var(--space-1) 0;
		overflow-wrap: anywhere;
	}
	.cause {
		gap: var(--space-3);
		color: var(--current-edge);
	}
	.cause,
	b {
		font-weight: 650;
	}
</style>
