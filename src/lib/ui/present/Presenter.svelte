<!-- The debugger for a projector: the whole screen, large type, and only the chosen panels. -->
<script lang="ts">
	import { onDestroy } from 'svelte';
	import type { Session } from '../../session/session.svelte.ts';
	import { runTitle } from '../../teach/naming.ts';
	import Icon from '../../views/Icon.svelte';
	import Debugger from '../Debugger.svelte';
	import Isolated from '../Isolated.svelte';
	import HelpLink from '../controls/HelpLink.svelte';
	import Popover from '../controls/Popover.svelte';
	import { presenterKeys } from '../keys.ts';
	import type { UiState } from '../ui-state.svelte.ts';
	import { PANELS, TABS, panelTitle } from '../panels/tabs.ts';
	import { hasFewNodes } from './few.ts';

	interface Props {
		session: Session;
		ui: UiState;
		panels: string[] | undefined;
		onexit: () => void;
	}

	let { session, ui, panels = $bindable(), onexit }: Props = $props();

	const shown = $derived(PANELS.filter((name) => panels?.includes(name)));

	const toggle = (name: string): string[] =>
		(panels = PANELS.filter((it) => shown.includes(it) !== (it === name)));

	onDestroy(() => {
		ui.hidesQueue = false;
		if (document.fullscreenElement) document.exitFullscreen();
	});
</script>

<svelte:head><title>Presenting · Pathstep</title></svelte:head>
<svelte:document onfullscreenchange={() => document.fullscreenElement || onexit()} />

<main class="flex-column" tabindex="-1" {@attach (it) => it.focus()}>
	<div class="bar flex-row">
		<h1><Isolated text={session.run ? runTitle(session.run) : 'Pathstep'} /></h1>
		<button
			class="quiet"
			title="Hide the queue (H)"
			aria-pressed={ui.hidesQueue}
			disabled={!shown.some((name) => name === 'queue' || TABS.get(name)?.showsQueue)}
			onclick={() => (ui.hidesQueue = !ui.hidesQueue)}
		>
			<Icon name="eye" />Hide the queue
		</button>
		<Popover label="Panels" class="quiet" width={12}>
			{#each PANELS as name (name)}
				<label class="flex-row">
					<input
						type="checkbox"
						checked={shown.includes(name)}
						onchange={() => toggle(name)}
					/>{panelTitle(name)}
				</label>
			{/each}
			<HelpLink page="classroom">Help</HelpLink>
		</Popover>
		<button
			class="quiet icon"
			aria-label="Stop presenting"
			title="Stop presenting (Esc)"
			onclick={onexit}
		>
			<Icon name="close" />
		</button>
	</div>
	<div class="presenting" class:few={hasFewNodes(session.run)}>
		<Debugger {session} {ui} keys={presenterKeys(ui, onexit)} panels={shown} />
	</div>
</main>

<style>
	main {
		height: 100dvh;
	}
	.bar {
		gap: var(--space-2);
		padding: var(--space-2) var(--space-4) var(--space-2) var(--space-7);
		border-bottom: 1px solid var(--rule);
	}
	h1 {
		flex: 1;
		margin: 0;
		font-size: var(--text-l);
		font-weight: 600;
		line-height: 1.15;
	}
	label {
		gap: var(--space-4);
		min-height: 1.9em;
	}
	.presenting {
		flex: 1;
		min-height: 0;
		font-size: clamp(var(--text-m), 1.9vw, var(--text-xl));
	}
	.presenting :global(.lists) {
		font-size: var(--text-s);
	}
	.few :global(.map .stage) {
		font-size: var(--text-xl);
	}
	.few :global(.lists) {
		font-size: var(--text-l);
	}
</style>
