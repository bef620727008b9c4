<!-- What a teacher asks of a set of exercises. -->
<script lang="ts">
	import { readOptions } from '../../../base/option.ts';
	import { TUNING } from '../../../search/conventions/options.ts';
	import { isUsed, resolveSettings } from '../../../search/settings.ts';
	import type { Settings } from '../../../search/settings.ts';
	import { EXERCISE_CONVENTIONS, EXERCISE_OPTIONS } from '../../../practice/exercise.ts';
	import type { ExerciseOptions } from '../../../practice/exercise.ts';
	import { FEATURES, featureNames } from '../../../practice/features.ts';
	import OptionField from '../../controls/OptionField.svelte';
	import CourseField from '../../setup/CourseField.svelte';
	import { algorithmChange } from '../../setup/course.svelte.ts';

	interface Props {
		options: Partial<ExerciseOptions>;
		onchange: (patch: Partial<ExerciseOptions>) => void;
	}

	let { options, onchange }: Props = $props();

	const MAIN = {
		algorithm: { ...EXERCISE_OPTIONS.algorithm, help: '' },
		count: { ...EXERCISE_OPTIONS.count, title: 'Students', help: '' },
		seed: { ...EXERCISE_OPTIONS.seed, help: 'The same seed always gives the same sheets.' }
	};

	const values = $derived(readOptions(EXERCISE_OPTIONS, options));
	const settings = $derived(resolveSettings(values));
	const contains = $derived(featureNames(values.contains));
</script>

<div>
	{#each Object.entries(MAIN) as [name, option] (name)}
		<OptionField
			{option}
			value={values[name as keyof typeof MAIN]}
			onchange={(value) =>
				onchange(
					name === 'algorithm'
						? algorithmChange(value as Settings['algorithm'], values)
						: { [name]: value }
				)}
		/>
	{/each}
</div>
<fieldset>
	<legend>Each must contain</legend>
	{#each Object.entries(FEATURES) as [name, { title, lacks }] (name)}
		{@const need = lacks(settings)}
		{@const checked = contains.includes(name)}
		<label class="flex-row" class:muted={need} title={need ? `Needs ${need}` : undefined}>
			<input
				type="checkbox"
				{checked}
				disabled={!!need && !checked}
				onchange={() =>
					onchange({
						contains: checked ? contains.filter((it) => it !== name) : [...contains, name]
					})}
			/>
			{title}
		</label>
	{/each}
</fieldset>
<details>
	<summary>Conventions</summary>
	<CourseField options={values} {onchange} />
	{#each EXERCISE_CONVENTIONS.filter((it) => !TUNING.includes(it) || isUsed(it, settings)) as name (name)}
		<OptionField
			option={EXERCISE_OPTIONS[name]}
			value={values[name]}
			isDisabled={!isUsed(name, settings)}
			onchange={(value) => onchange({ [name]: value })}
		/>
	{/each}
</details>

<style>
	fieldset {
		margin: 0;
		padding: 0;
		border: 0;
	}
	legend,
	summary {
		padding: var(--space-2) 0;
		font-weight: 600;
	}
	summary {
		cursor: pointer;
	}
	label {
		gap: var(--space-4);
		min-height: 1.9em;
	}
</style>
