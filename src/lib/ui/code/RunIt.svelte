<!-- Runs a Python file, when the user asks, and reads the graph that it built. -->
<script lang="ts">
	import { onDestroy } from 'svelte';
	import { builtGraph } from '../../code/built-graph.ts';
	import { sourceIn } from '../../code/source.ts';
	import { toMapFile } from '../../maps/map-file.ts';
	import { sandbox, wasGivenUp } from '../../sandbox/sandbox.svelte.ts';
	import { noticeFor } from '../../session/setup.ts';
	import { previewOf } from '../../workers/preview.ts';
	import type { Outcome, Source } from '../../workers/preview.ts';
	import Icon from '../../views/Icon.svelte';
	import Progress from '../controls/Progress.svelte';

	let { source, onread }: { source: Source; onread: (outcome: Outcome) => void } = $props();
	const life = new AbortController();

	async function read(): Promise<Outcome | undefined> {
		const [code, name] =
			typeof source === 'string'
				? [source, undefined]
				: [await sourceIn(source[0]), source[0].name.replace(/\.\w+$/, '')];
		const { map, notes } = await builtGraph(sandbox, code, name);
		const outcome = await previewOf(JSON.stringify(toMapFile(map)), {}, life);
		if (!outcome || !('preview' in outcome)) return outcome;
		const told = { format: 'Python, by running it', notes: notes.map((text) => ({ text })) };
		return { preview: { ...outcome.preview, ...told } };
	}

	async function run(): Promise<void> {
		try {
			const outcome = await sandbox.work('Running the program…', read);
			if (outcome) onread(outcome);
		} catch (error) {
			if (!wasGivenUp(error)) onread({ fault: noticeFor(error), needsRun: true });
		}
	}

	onDestroy(() => (life.abort(), sandbox.cancel()));
</script>

{#if sandbox.activity}
	<Progress {...sandbox.activity} oncancel={() => sandbox.cancel()} />
{:else}
	<div class="flex-row">
		<button onclick={run}><Icon name="play" />Run it</button>
		<span class="muted">
			Takes the graph that the program builds. It runs here, cut off from the network and your maps.
		</span>
	</div>
{/if}

<style>
	div {
		gap: var(--space-5);
	}
	button {
		flex: none;
	}
</style>
