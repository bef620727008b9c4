<!-- A node's name, typed, with suggestions where the map has names. -->
<script lang="ts">
	import type { World } from '../../maps/world.ts';
	import { namesOf } from '../../maps/worlds/graph.ts';

	interface Props {
		label: string;
		world: World;
		value?: string;
		placeholder?: string;
		/** Lists suggestions in the flow of the page, as inside a popover, and takes the focus. */
		isInline?: boolean;
		/** Given a suggestion's id, or the text as typed. */
		onchoose: (name: string) => unknown;
	}

	let { label, world, value = '', placeholder, isInline = false, onchoose }: Props = $props();
	const id = $props.id();
	const MOST = 30;

	/** Undefined until the user types. */
	let typed = $state<string>();
	let isOpen = $state(false);
	let active = $state(-1);

	const suggestions = $derived(
		isOpen && world.map.kind === 'graph' ? namesOf(world.map).suggest(typed ?? '', MOST) : []
	);

	async function choose(name: string | undefined): Promise<void> {
		[isOpen, active, typed] = [false, -1, undefined];
		if (name !== undefined) await onchoose(name);
	}

	function onkeydown(event: KeyboardEvent): void {
		const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
		if (way) [isOpen, active] = [true, Math.max(0, Math.min(active + way, suggestions.length - 1))];
		else if (event.key === 'Enter')
			choose(active in suggestions ? world.id(suggestions[active]) : typed);
		else if (event.key === 'Escape' && isOpen && !isInline) choose(undefined);
		else return;
		event.preventDefault();
	}

	function oninput({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void {
		[typed, isOpen] = [value, true];
		active = value.trim() === '' ? -1 : 0;
	}
</script>

<div class:inline={isInline}>
	<input
		role="combobox"
		aria-label={label}
		aria-autocomplete="list"
		aria-expanded={suggestions.length > 0}
		aria-controls={id}
		aria-activedescendant={active in suggestions ? `${id}-${active}` : undefined}
		data-autofocus={isInline || undefined}
		autocomplete="off"
		autocapitalize="off"
		spellcheck="false"
		{placeholder}
		value={typed ?? value}
		{oninput}
		{onkeydown}
		onfocus={({ currentTarget }) => currentTarget.select()}
		onclick={() => (isOpen = true)}
		onblur={() => choose(isInline ? undefined : typed)}
	/>
	<ul
		{id}
		role="listbox"
		aria-label="Suggestions"
		tabindex="-1"
		hidden={suggestions.length === 0}
		onmousedown={(event) => event.preventDefault()}
	>
		{#each suggestions as place, at (place)}
			<!-- svelte-ignore a11y_click_events_have_key_events -->
			<li
				id="{id}-{at}"
				role="option"
				aria-selected={at === active}
				onclick={() => choose(world.id(place))}
				{@attach (it) => void (at === active && it.scrollIntoView({ block: 'nearest' }))}
			>
				<bdi>{world.label(place)}</bdi>
			</li>
		{/each}
	</ul>
</div>

<style>
	div {
		position: relative;
		flex: 1;
		min-width: 0;
	}
	input {
		width: 100%;
		padding-right: var(--field-end, var(--space-5));
		text-overflow: ellipsis;
	}
	ul {
		max-height: 17em;
		margin: var(--space-2) 0 0;
		padding: 0;
		overflow-y: auto;
		list-style: none;
	}
	div:not(.inline) ul {
		position: absolute;
		z-index: 20;
		width: max-content;
		min-width: 100%;
		max-width: min(18em, 48vw);
		padding: var(--space-2);
		border: 1px solid var(--rule);
		border-radius: var(--radius);
		background: var(--paper);
		box-shadow: var(--shadow);
	}
	li {
		padding: var(--space-3) var(--space-4);
		border-radius: 0.3em;
		cursor: pointer;
	}
	li:hover,
	[aria-selected='true'] {
		background: var(--open-wash);
	}
</style>
