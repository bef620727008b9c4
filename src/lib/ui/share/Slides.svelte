<!-- A range of steps, as a PowerPoint deck. -->
<script lang="ts">
	import { onDestroy } from 'svelte';
	import { Refusal } from '../../base/refusal.ts';
	import type { Run } from '../../maps/run.ts';
	import { Moment } from '../../teach/moment.ts';
	import { toPng, toSvg } from '../../views/picture/picture.ts';
	import Progress from '../controls/Progress.svelte';
	import Download from './Download.svelte';
	import type { SlideMap } from './deck.ts';
	import type { Shared } from './sharing.ts';
	import { missAt } from '../outcome.svelte.ts';
	import { drawOffscreen } from './offscreen.svelte.ts';

	interface Props {
		shared: Shared;
		run: Run;
		stem: string;
		onfault: (text: string | undefined) => void;
	}

	let { shared, run, stem, onfault }: Props = $props();

	const USUAL_SLIDES = 20;
	const MOST_SLIDES = 200;

	/** A short run whole, and of a long one the steps from the one on show. */
	const { length } = $derived(run.trace);
	let first = $derived(Math.max(0, Math.min(shared.step, length - USUAL_SLIDES + 1)));
	let last = $derived(Math.min(length, shared.step + USUAL_SLIDES - 1));
	let progress = $state<{ done: number; count: number }>();

	onDestroy(() => (progress = undefined));

	function stepsChosen(): number[] {
		if (![first, last].every((it) => Number.isInteger(it) && it >= 0 && it <= length))
			throw new Refusal(`The steps should be whole numbers from 0 to ${length}.`);
		if (first > last) throw new Refusal(`The first step, ${first}, is after the last, ${last}.`);
		const count = last - first + 1;
		if (count > MOST_SLIDES)
			throw new Refusal(`That is ${count} slides, and a deck holds ${MOST_SLIDES} at most.`);
		return Array.from({ length: count }, (_, at) => first + at);
	}

	/** Nothing if it is cancelled. */
	async function make(): Promise<Blob | undefined> {
		const [steps, chosen] = [stepsChosen(), run];
		// Marks belong to the step on show.
		const view = { ...shared.view, marks: undefined };
		// Asked for now, why a route is dear has come by the last slide.
		missAt(new Moment(chosen, steps.at(-1)!));
		progress = { done: 0, count: steps.length };
		try {
			const { toDeck } = await import('./deck.ts');
			return await drawOffscreen(async (draw) => {
				const maps: SlideMap[] = [];
				for (const step of steps) {
					const moment = new Moment(chosen, step);
					const part = await draw({ runs: [{ moment }], view, theme: 'light' });
					const png = await addressOf(await toPng(await toSvg(part, '', ''), 2));
					maps.push({ moment, png, aspect: part.offsetHeight / part.offsetWidth });
					if (!progress) return undefined;
					progress.done++;
				}
				return toDeck(maps);
			});
		} finally {
			progress = undefined;
		}
	}

	function addressOf(file: Blob): Promise<string> {
		const reader = new FileReader();
		reader.readAsDataURL(file);
		return new Promise((resolve) => (reader.onload = () => resolve(reader.result as string)));
	}
</script>

<div>
	<Download fileName="{stem}.pptx" {make} {onfault}>PowerPoint</Download>
	<span role="group" aria-label="Steps">
		<input type="number" aria-label="First step" min="0" max={length} bind:value={first} />
		to
		<input type="number" aria-label="Last step" min="0" max={length} bind:value={last} />
	</span>
</div>
{#if progress}
	<div class="progress">
		<Progress
			text="{progress.done} of {progress.count}"
			fraction={progress.done / progress.count}
			oncancel={() => (progress = undefined)}
		/>
	</div>
{/if}

<style>
	div,
	span {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: var(--space-3);
	}
	input {
		width: 5.4em;
		padding-right: var(--space-2);
	}
	.progress {
		display: block;
		margin-top: var(--space-4);
	}
</style>
