<script lang="ts">
	import { resolve } from '$app/paths';
	import { onDestroy, tick } from 'svelte';
	import { readScenario, scenarioPairs } from '$lib/session/scenario.ts';
	import { Session } from '$lib/session/session.svelte.ts';
	import Debugger from '$lib/ui/Debugger.svelte';
	import PredictSwitch from '$lib/ui/practice/PredictSwitch.svelte';
	import { UiState } from '$lib/ui/ui-state.svelte.ts';
	import Icon from '$lib/views/Icon.svelte';
	import AppPage from './AppPage.svelte';
	import OwnMapActions from './OwnMapActions.svelte';
	import ShareButton from './ShareButton.svelte';
	import { orOpeningMap, syncAddressBar } from './address-bar.svelte.ts';
	import Presenter from '$lib/ui/present/Presenter.svelte';

	const session = new Session();
	const ui = new UiState(session);
	/** While presenting: the panels on show. */
	let presented = $state<string[]>();
	let presentButton = $state<HTMLElement>();

	syncAddressBar(
		(pairs) => {
			presented = pairs.find(([key]) => key === 'present')?.[1].split(',');
			const rest = orOpeningMap(pairs).filter(([key]) => key !== 'present');
			return session.openOrDefault(() => readScenario(rest), 'The link');
		},
		() => {
			if (!session.run || session.isPacking) return undefined;
			const pairs = scenarioPairs(session.snapshot);
			return presented ? [...pairs, ['present', presented.join()]] : pairs;
		}
	);
	onDestroy(() => session.close());

	function present(): void {
		ui.reset();
		presented = ['map', 'queue', 'closed'];
		// Where full screen is refused, as on an iPhone, the window has to do.
		document.documentElement.requestFullscreen?.().catch(() => {});
	}

	async function stopPresenting(): Promise<void> {
		ui.reset();
		presented = undefined;
		await tick();
		presentButton?.focus();
	}
</script>

{#if presented}
	<Presenter {session} {ui} bind:panels={presented} onexit={stopPresenting} />
{:else}
	<AppPage
		title="Debugger"
		description="Step forward and back through A*, Dijkstra, BFS and DFS, with the open queue, the closed set and f, g and h."
	>
		{#snippet actions()}
			<PredictSwitch {session} />
			<ShareButton {session} {ui} />
			<button bind:this={presentButton} class="quiet present" onclick={present}>
				<Icon name="present" />Present
			</button>
		{/snippet}
		<Debugger {session} {ui}>
			{#snippet mapActions()}<OwnMapActions {session} />{/snippet}
			{#snippet welcome()}
				{@const { name, lesson } = session.run!.algorithm}
				<p class="welcome muted">
					New to {name}? <a href={resolve(`/lessons/${lesson}/`)}>Start with a lesson</a>
				</p>
			{/snippet}
		</Debugger>
	</AppPage>
{/if}

<style>
	.welcome {
		margin: var(--space-7) var(--space-6);
		text-align: center;
	}
	@media (width < 30em) {
		.present {
			display: none;
		}
	}
</style>
