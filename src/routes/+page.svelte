<script lang="ts">
	import { onDestroy } from 'svelte';
	import { readScenario, scenarioPairs } from '$lib/playback/scenario.ts';
	import { Session } from '$lib/playback/session.svelte.ts';
	import Debugger from '$lib/ui/Debugger.svelte';
	import PredictSwitch from '$lib/ui/practice/PredictSwitch.svelte';
	import AppPage from './AppPage.svelte';
	import OwnMapActions from './OwnMapActions.svelte';
	import ShareButton from './ShareButton.svelte';
	import { syncAddressBar } from './address-bar.svelte.ts';

	const session = new Session();
	syncAddressBar(
		(pairs) => session.openOrDefault(() => readScenario(pairs), 'The link'),
		() => (session.run && !session.isPacking ? scenarioPairs(session.snapshot) : undefined)
	);
	onDestroy(() => session.close());
</script>

<AppPage
	title="Debugger"
	description="Step forward and back through A*, Dijkstra, BFS and DFS, with the open queue, the closed set and f, g and h."
>
	{#snippet actions()}
		<PredictSwitch {session} />
		<ShareButton {session} />
	{/snippet}
	<Debugger {session}>{#snippet mapActions()}<OwnMapActions {session} />{/snippet}</Debugger>
</AppPage>
