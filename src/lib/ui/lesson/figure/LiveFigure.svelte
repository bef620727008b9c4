<!-- What fills a lesson's figure. Its parts are the debugger's, laid out to leave room for prose. -->
<script lang="ts">
	import Figure from '../../figure/Figure.svelte';
	import type { BodyProps } from '../../figure/RunFigure.svelte';
	import { readFigure } from '../../figure/options.ts';
	import type { Pairs } from '../../figure/options.ts';
	import { getSceneState } from '../context.ts';
	import CompareBody from './CompareBody.svelte';
	import HeapBody from './HeapBody.svelte';
	import RunBody from './RunBody.svelte';

	let { pairs, swaps }: { pairs: Pairs; swaps?: number } = $props();

	const sceneState = getSceneState();
	const needsWholeDebugger = $derived(readFigure(pairs).panels.includes('setup'));
</script>

{#snippet body(props: BodyProps)}
	{#if swaps}<HeapBody {...props} step={swaps} />
	{:else if props.plan.with.length > 0}<CompareBody {...props} />
	{:else}<RunBody {...props} />{/if}
{/snippet}

<Figure {pairs} bind:step={sceneState.step} body={needsWholeDebugger ? undefined : body} />
