<!-- What one run of a comparison has for its own. -->
<script lang="ts">
	import type { Comparison } from '../../session/comparison.svelte.ts';
	import { ALGORITHMS } from '../../search/algorithms.ts';
	import { TUNING } from '../../search/conventions/options.ts';
	import { MISTAKES, mistakesIn } from '../../search/mistakes.ts';
	import type { MistakeName } from '../../search/mistakes.ts';
	import { SETTINGS, isUsed } from '../../search/settings.ts';
	import OptionField from '../controls/OptionField.svelte';
	import AlgorithmField from '../setup/AlgorithmField.svelte';
	import Conventions from '../setup/Conventions.svelte';
	import { algorithmChange } from '../setup/course.svelte.ts';
	import HeuristicField from '../setup/HeuristicField.svelte';
	import { setupOf } from './setup-of.ts';

	let { comparison, at }: { comparison: Comparison; at: number } = $props();

	const setup = $derived(setupOf(comparison, at));
	const { settings } = $derived(setup.run!);
	const mistakes = $derived(
		mistakesIn(ALGORITHMS[settings.algorithm]).map((name) => [name, MISTAKES[name].title])
	);
</script>

<div class="fields">
	<div class="row">
		<AlgorithmField
			value={settings.algorithm}
			onchange={(algorithm) => setup.change(algorithmChange(algorithm, setup.scenario))}
		/>
		<Conventions options={setup.scenario} onchange={setup.change} isCompact />
	</div>
	<HeuristicField session={setup} />
	{#each TUNING.filter((name) => isUsed(name, settings)) as name (name)}
		<OptionField
			option={SETTINGS[name]}
			value={settings[name]}
			onchange={(value) => setup.change({ [name]: value })}
		/>
	{/each}
	{#if mistakes.length > 0}
		<div class="mistake">
			<OptionField
				option={{
					...SETTINGS.mistake,
					kind: 'choice',
					choices: { '': 'None', ...Object.fromEntries(mistakes) },
					default: ''
				}}
				value={settings.mistake === 'none' ? '' : settings.mistake}
				onchange={(mistake) => setup.change({ mistake: mistake as MistakeName | undefined })}
			/>
		</div>
	{/if}
</div>

<style>
	.fields {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: var(--space-4);
	}
	/* A mistake's name is longer than a number. */
	.mistake > :global(div) {
		grid-template-columns: auto minmax(0, 1fr);
	}
	.row {
		display: flex;
		gap: var(--space-2);
	}
</style>
