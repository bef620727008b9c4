<!-- The details on which books disagree. Those that the algorithm has no use for are greyed out. -->
<script lang="ts">
	import { readOptions } from '../../base/option.ts';
	import { CONVENTIONS, TUNING } from '../../search/conventions/options.ts';
	import { SETTINGS, isUsed } from '../../search/settings.ts';
	import type { Settings } from '../../search/settings.ts';
	import HelpLink from '../controls/HelpLink.svelte';
	import OptionField from '../controls/OptionField.svelte';
	import CourseField from './CourseField.svelte';

	interface Props {
		options: Partial<Settings>;
		onchange: (patch: Partial<Settings>) => unknown;
		isChanged: boolean;
	}

	let { options, onchange, isChanged }: Props = $props();

	const NAMES = Object.keys(CONVENTIONS) as (keyof typeof CONVENTIONS)[];
	const settings = $derived(readOptions(SETTINGS, options));
</script>

<CourseField {options} {onchange} />
{#each NAMES.filter((it) => !TUNING.includes(it) || isUsed(it, settings)) as name (name)}
	<OptionField
		option={SETTINGS[name]}
		value={settings[name]}
		isDisabled={!isUsed(name, settings)}
		onchange={(value) => onchange({ [name]: value })}
	/>
{/each}
<div class="foot flex-wrap">
	<button
		aria-disabled={!isChanged}
		onclick={() => onchange(Object.fromEntries(NAMES.map((name) => [name, undefined])))}
	>
		Reset to the defaults
	</button>
	<HelpLink page="search-rules">What each one does</HelpLink>
</div>

<style>
	.foot {
		justify-content: space-between;
		gap: var(--space-4);
		margin-top: var(--space-5);
	}
</style>
