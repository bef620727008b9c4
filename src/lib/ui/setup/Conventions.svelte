<!-- The button for the conventions, with a count of those that have been changed. -->
<script lang="ts">
	import { readOptions } from '../../base/option.ts';
	import { CONVENTIONS } from '../../search/conventions/options.ts';
	import { SETTINGS, isUsed } from '../../search/settings.ts';
	import type { Settings } from '../../search/settings.ts';
	import Icon from '../../views/Icon.svelte';
	import Popover from '../controls/Popover.svelte';
	import ConventionFields from './ConventionFields.svelte';

	interface Props {
		options: Partial<Settings>;
		onchange: (patch: Partial<Settings>) => unknown;
		/** Shows only an icon. */
		isCompact?: boolean;
	}

	let { options, onchange, isCompact = false }: Props = $props();

	const NAMES = Object.keys(CONVENTIONS) as (keyof typeof CONVENTIONS)[];
	const settings = $derived(readOptions(SETTINGS, options));
	const changed = $derived(
		NAMES.filter((name) => isUsed(name, settings) && settings[name] !== SETTINGS[name].default)
	);
</script>

<Popover label="Conventions" width={26}>
	{#snippet face()}
		<Icon name="sliders" />
		{#if !isCompact}<span class="word">Conventions</span>{/if}
		{#if changed.length > 0}<span class="count">{changed.length}</span>{/if}
	{/snippet}
	<ConventionFields {options} {onchange} isChanged={changed.length > 0} />
</Popover>

<style>
	.count {
		min-width: 1.4em;
		border-radius: 1em;
		background: var(--ink);
		color: var(--paper);
		font-size: var(--text-s);
	}
	@container (width < 80em) {
		.word {
			display: none;
		}
	}
</style>
