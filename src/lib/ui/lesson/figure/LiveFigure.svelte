<!-- What fills a lesson's figure. Its parts are the debugger's, laid out to leave room for prose. -->
<script lang="ts">
	import { Session } from '../../../session/session.svelte.ts';
	import Shell from '../../Shell.svelte';
	import Figure from '../../figure/Figure.svelte';
	import type { FigureState } from '../../figure/figure-state.svelte.ts';
	import { readFigure } from '../../figure/options.ts';
	import type { Pairs, Plan } from '../../figure/options.ts';
	import { closeCardKey, playbackKeys } from '../../keys.ts';
	import { getSceneState } from '../context.ts';
	import CompareBody from './CompareBody.svelte';
	import HeapBody from './HeapBody.svelte';
	import RunBody from './RunBody.svelte';
	import { HeapSession } from './heap-session.svelte.ts';

	let { pairs, swaps }: { pairs: Pairs; swaps?: number } = $props();

	const sceneState = getSceneState();
	const session = $derived(swaps ? new HeapSession(swaps) : undefined);
	const needsWholeDebugger = $derived(readFigure(pairs).panels.includes('setup'));
</script>

{#snippet body({ source, ui }: FigureState, plan: Plan)}
	<Shell
		{source}
		keys={[...playbackKeys(source.playback), closeCardKey(ui)]}
		marked={[]}
		isGuest
		isSlim
	>
		{#snippet children(transport)}
			{#if source.run}
				{#if source instanceof HeapSession}<HeapBody session={source} {ui} />
				{:else if source instanceof Session}<RunBody session={source} {ui} names={plan.panels} />
				{:else}<CompareBody comparison={source} {ui} />{/if}
				<div class="controls">{@render transport()}</div>
			{/if}
		{/snippet}
	</Shell>
{/snippet}

<Figure
	{pairs}
	{session}
	bind:step={sceneState.step}
	body={needsWholeDebugger ? undefined : body}
/>

<style>
	.controls {
		padding: var(--space-2) var(--space-3) var(--space-3);
	}
</style>
