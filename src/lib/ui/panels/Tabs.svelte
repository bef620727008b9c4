<script lang="ts">
	import { DISPLAY } from '../../session/scenario.ts';
	import type { Display } from '../../session/scenario.ts';
	import Icon from '../../views/Icon.svelte';
	import Popover from '../controls/Popover.svelte';
	import { courseTables } from '../tables/course-table.ts';
	import type { PanelProps } from './props.ts';
	import { TABS } from './tabs.ts';
	import { TAB_PANELS } from './tab-panels.ts';

	interface Props extends PanelProps {
		names: string[];
		/** Moves the tabs, with one of them open. Left out, there is no more room to be had. */
		onenlarge?: (patch: Pick<Display, 'tab' | 'enlarge'>) => void;
	}

	let { session, ui, names, enlarge = 'no', onenlarge }: Props = $props();
	const id = $props.id();
	const PLACES = Object.entries(
		DISPLAY.enlarge.kind === 'choice' ? DISPLAY.enlarge.choices : {}
	) as [Display['enlarge'], string][];

	/** Until the user chooses a tab, the route takes over from the code at the end. */
	const shown = $derived.by(() => {
		const isOver =
			session.moment!.outcome && session.run!.space.goals.length > 0 && names[0] === 'code';
		return [session.scenario.tab, isOver && 'route', names[0]].find(
			(name) => name && names.includes(name)
		) as string;
	});
	const tab = $derived(TABS.get(shown)!);
	const Panel = $derived(TAB_PANELS[shown]);
	let list: HTMLElement;

	export function focusEnlarge(): void {
		(list.nextElementSibling as HTMLElement | null)?.focus();
	}

	/** The table opens in the course's layout, which the link then holds. */
	function show(tab: string): void {
		const { scenario } = session;
		const table = scenario.table ?? (tab === 'table' ? courseTables(scenario)[0] : undefined);
		session.change({ tab, table });
	}

	function onkeydown(event: KeyboardEvent): void {
		const way = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
		// After a click the arrows should still step the search, as they did before it.
		if (!way || wasClicked) return;
		event.preventDefault();
		const next = (names.indexOf(shown) + way + names.length) % names.length;
		show(names[next]);
		(list.children[next] as HTMLElement).focus();
	}
	let wasClicked = false;
</script>

<div class="tabs flex-column">
	<div class="bar">
		<div bind:this={list} role="tablist" aria-label="Panels" class:many={names.length > 5}>
			{#each names as name (name)}
				{@const { title, about } = TABS.get(name)!}
				<button
					role="tab"
					id="{id}-{name}"
					title={about}
					aria-selected={name === shown}
					aria-controls={id}
					tabindex={name === shown ? 0 : -1}
					onclick={({ detail }) => ((wasClicked = detail > 0), show(name))}
					onblur={() => (wasClicked = false)}
					{onkeydown}
				>
					{title}
				</button>
			{/each}
		</div>
		{#if onenlarge}
			<Popover label="Enlarge this panel" class="quiet icon" width={14.5}>
				{#snippet face()}<Icon name="enlarge" />{/snippet}
				{#snippet children(close)}
					{#each PLACES as [place, title] (place)}
						<button
							class="quiet place"
							aria-pressed={place === enlarge}
							onclick={() => (close(), onenlarge({ tab: shown, enlarge: place }))}
						>
							{title}
						</button>
					{/each}
				{/snippet}
			</Popover>
		{/if}
	</div>
	<div {id} role="tabpanel" aria-labelledby="{id}-{shown}" tabindex="0">
		{#if ui.hidesQueue && tab.showsQueue}<p class="muted">Hidden with the queue.</p>
		{:else}<Panel {session} {ui} {enlarge} />{/if}
	</div>
</div>

<style>
	.tabs {
		height: 100%;
		container-type: inline-size;
	}
	p {
		margin: var(--space-4) var(--gutter);
	}
	.bar {
		display: flex;
		align-items: end;
		padding-left: calc(var(--gutter) - var(--space-2));
		border-bottom: 1px solid var(--rule);
		font-size: var(--text-s);
	}
	.bar > :global(button) {
		flex: none;
		width: 2em;
		color: var(--muted);
	}
	[role='tablist'] {
		display: flex;
		flex: 1;
		flex-wrap: wrap;
		column-gap: clamp(0px, 6cqw - var(--space-8), var(--space-6));
	}
	[role='tab'] {
		min-height: 2.45em;
		padding: 0 var(--space-3);
		border: 0;
		border-radius: 0;
		color: var(--muted);
		outline-offset: -2px;
	}
	[aria-selected='true'] {
		box-shadow: inset 0 -2px var(--ink);
		color: var(--ink);
	}
	.place {
		justify-content: start;
		width: 100%;
	}
	[role='tabpanel'] {
		position: relative;
		flex: 1;
		min-height: 0;
		overflow: auto;
		outline-offset: -2px;
		scrollbar-width: thin;
	}
	/* Two even rows, rather than one and a straggler. */
	@container (width < 31.5em) {
		.many {
			display: grid;
			grid-template-columns: repeat(4, auto);
		}
	}
</style>
