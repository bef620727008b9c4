<!-- The code on the left, and its run on the right. In a narrow window, one above the other. -->
<script lang="ts">
	import { tick } from 'svelte';
	import type { Snippet } from 'svelte';
	import Divider from '../panels/Divider.svelte';
	import CodePane from './CodePane.svelte';
	import RunPane from './RunPane.svelte';
	import VerdictCard from './VerdictCard.svelte';
	import type { Workbench } from './workbench.svelte.ts';

	/** `children` go in the editor's toolbar. */
	let { bench, children }: { bench: Workbench; children: Snippet } = $props();

	/** In percent of the width. */
	const USUAL_SHARE = 41;
	let share = $state(USUAL_SHARE);
	let stage: HTMLElement;
	let [width, codeWidth] = $state([0, 0]);

	const isNarrow = $derived(width > 0 && codeWidth === width);
	/** In a narrow window the verdict follows the map, so that both can be on the screen. */
	const isUnderMap = $derived(isNarrow && !!bench.session.attempt?.watched);

	function onkeydown(event: KeyboardEvent): void {
		if (event.target instanceof HTMLElement && event.target.isContentEditable) return;
		if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void run();
	}

	async function look(): Promise<void> {
		await tick();
		if (isUnderMap) stage.scrollIntoView();
	}

	async function run(): Promise<void> {
		await bench.run();
		await look();
	}
</script>

<svelte:window {onkeydown} />

{#snippet verdict()}<VerdictCard {bench} onlook={isNarrow ? look : undefined} />{/snippet}

<div class="page" bind:offsetWidth={width}>
	<div class="halves">
		<div class="code" style:--share="{share}%" bind:offsetWidth={codeWidth}>
			<CodePane {bench} onrun={run} verdict={isUnderMap ? undefined : verdict} {children} />
		</div>
		<Divider
			label="Resize the editor"
			name="code"
			isUpright
			usual={USUAL_SHARE}
			range={[25, 60]}
			onmove={(percent) => (share = percent)}
		/>
		<div class="stage" bind:this={stage}>
			<RunPane {bench} verdict={isUnderMap ? verdict : undefined} />
		</div>
	</div>
</div>

<style>
	.page {
		--gutter: var(--space-6);
		height: 100%;
		container: page / inline-size;
	}
	.halves {
		position: relative;
		display: flex;
		height: 100%;
	}
	.code {
		z-index: 0;
		flex: 0 0 var(--share);
		min-width: 0;
		border-right: 1px solid var(--rule);
	}
	.stage {
		z-index: 0;
		flex: 1;
		min-width: 0;
	}
	@container (width < 50em) {
		.halves {
			display: block;
			height: auto;
		}
		.code {
			border-right: 0;
			border-bottom: 1px solid var(--rule);
		}
	}
</style>
