<script lang="ts">
	import { resolve } from '$app/paths';
	import { onDestroy } from 'svelte';
	import { Comparison } from '$lib/session/comparison.svelte.ts';
	import { scenarioPairs, toFragment } from '$lib/session/scenario.ts';
	import Compare from '$lib/ui/compare/Compare.svelte';
	import { UiState } from '$lib/ui/ui-state.svelte.ts';
	import { chosenCourse } from '$lib/ui/setup/course.svelte.ts';
	import AppPage from '../AppPage.svelte';
	import ShareButton from '../ShareButton.svelte';
	import { syncAddressBar } from '../address-bar.svelte.ts';
	import { comparedByCourse } from '../course-links.ts';

	const comparison = new Comparison();
	const ui = new UiState(comparison);
	syncAddressBar(
		(pairs) => {
			const isFresh = pairs.length === 0 && chosenCourse();
			return comparison.openOrDefault(isFresh ? comparedByCourse([]) : pairs, 'The link');
		},
		() => comparison.pairs
	);
	onDestroy(() => comparison.close());
</script>

<AppPage
	title="Compare"
	description="Run up to four searches on one map, side by side, and see what each heuristic, weight and algorithm costs and saves."
>
	{#snippet actions()}<ShareButton {comparison} {ui} />{/snippet}
	<Compare
		{comparison}
		{ui}
		linkTo={(scenario) => `${resolve('/')}#${toFragment(scenarioPairs(scenario))}`}
	/>
</AppPage>
