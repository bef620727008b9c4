<!-- The breakpoints that can be set on a place. -->
<script lang="ts">
	import type { Session } from '../../session/session.svelte.ts';
	import { NODE_EVENTS, onNode } from '../../teach/breakpoints/spelling.ts';
	import type { NodeEvent } from '../../teach/breakpoints/spelling.ts';
	import { hasBreak, toggleBreak } from '../breaks.ts';

	let { session, place }: { session: Session; place: number } = $props();
</script>

<fieldset>
	<legend class="muted">Pause when it is</legend>
	{#each Object.entries(NODE_EVENTS) as [event, word] (event)}
		{@const text = onNode(event as NodeEvent, session.run!.space.world.id(place))}
		<label class="flex-row">
			<input
				type="checkbox"
				checked={hasBreak(session, text)}
				onchange={() => toggleBreak(session, text)}
			/>
			{word}
		</label>
	{/each}
</fieldset>

<style>
	fieldset {
		display: grid;
		grid-template-columns: 1fr 1fr;
		margin: 0;
		padding: 0;
		border: 0;
	}
	legend {
		padding: var(--space-2) 0;
		font-size: var(--text-s);
	}
	label {
		gap: var(--space-4);
		min-height: 2em;
		cursor: pointer;
	}
</style>
