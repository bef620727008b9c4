<!-- What a teacher asks of a set of exercises. -->
<script lang="ts">
	import { readOptions } from '../../../base/option.ts';
	import type { Option } from '../../../base/option.ts';
	import { TUNING } from '../../../search/conventions/options.ts';
	import { isUsed, resolveSettings } from '../../../search/settings.ts';
	import type { Settings } from '../../../search/settings.ts';
	import { EXERCISE_CONVENTIONS, EXERCISE_OPTIONS } from '../../../practice/exercise.ts';
	import type { ExerciseOptions } from '../../../practice/exercise.ts';
	import { FEATURES, featureNames, needInWords } from '../../../practice/features.ts';
	import OptionField from '../../controls/OptionField.svelte';
	import CourseField from '../../setup/CourseField.svelte';
	import { algorithmChange } from '../../setup/course.svelte.ts';
	import LayoutField from '../../tables/LayoutField.svelte';
	import { courseTables } from '../../tables/course-table.ts';
	import type { Batch } from './batch.svelte.ts';

	let { batch }: { batch: Batch } = $props();
	const id = $props.id();

	const SET = {
		count: { ...EXERCISE_OPTIONS.count, title: 'Students', help: '' },
		seed: { ...EXERCISE_OPTIONS.seed, help: 'The same seed always gives the same sheets.' }
	};

	const onchange = (patch: Partial<ExerciseOptions>): void => batch.change(patch);
	/** A course brings its own layout. */
	const byCourse = (patch: Partial<Settings>): void =>
		onchange({ ...patch, table: courseTables({ ...values, ...patch })[0] ?? values.table });
	const values = $derived(readOptions(EXERCISE_OPTIONS, batch.options));
	const settings = $derived(resolveSettings(values));
	const contains = $derived(featureNames(values.contains));
	const graph: Option = $derived({
		title: 'Graph',
		help: batch.own ? '' : 'To use your own, open or draw it first, and then come here.',
		kind: 'choice',
		choices: { new: 'One per student', ...(batch.own && { own: batch.own.map.name }) },
		default: 'new'
	});
	const conventions = $derived(
		EXERCISE_CONVENTIONS.filter((name) =>
			name === 'restart' ? batch.usesOwn : !TUNING.includes(name) || isUsed(name, settings)
		)
	);

	const setFields = $derived(batch.usesOwn ? [] : (['count', 'seed'] as const));
</script>

<div>
	<OptionField
		option={graph}
		value={batch.usesOwn ? 'own' : 'new'}
		onchange={(value) => batch.useOwn(value === 'own')}
	/>
	<OptionField
		option={{ ...EXERCISE_OPTIONS.algorithm, help: '' }}
		value={values.algorithm}
		onchange={(value) => byCourse(algorithmChange(value as Settings['algorithm'], values))}
	/>
	<div class="table">
		<label for={id}>Table</label>
		<LayoutField {id} options={values} onchange={(table) => onchange({ table })} />
	</div>
	{#each setFields as name (name)}
		<OptionField
			option={SET[name]}
			value={values[name]}
			onchange={(value) => onchange({ [name]: value })}
		/>
	{/each}
</div>
{#if !batch.usesOwn}
	<fieldset>
		<legend>Each must contain</legend>
		{#each Object.entries(FEATURES) as [name, { title, lacks }] (name)}
			{@const need = lacks(settings)}
			{@const checked = contains.includes(name)}
			<label
				class="flex-row"
				class:muted={need}
				title={need ? `Needs ${needInWords(need)}` : undefined}
			>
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
{/if}
<details>
	<summary>Conventions</summary>
	<CourseField options={values} onchange={byCourse} />
	{#each conventions as name (name)}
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
	.table {
		display: grid;
		grid-template-columns: 1fr 12.5em;
		align-items: center;
		gap: var(--space-4);
		margin-bottom: var(--space-5);
		font-weight: 600;
	}
	.table :global(select) {
		font-weight: 400;
	}
	fieldset label {
		gap: var(--space-4);
		min-height: 1.9em;
	}
</style>
