<!-- The breakpoints, with their hits, and a form to add one. -->
<script lang="ts">
	import type { Breakpoint } from '../../teach/breakpoints/breakpoint.ts';
	import { includes, stopsOf } from '../../teach/breakpoints/stops.ts';
	import { counted } from '../../teach/numbers.ts';
	import { lineOf } from '../../teach/pseudocode.ts';
	import Icon from '../../views/Icon.svelte';
	import { setBreak } from '../breaks.ts';
	import HelpLink from '../controls/HelpLink.svelte';
	import BreakForm from './BreakForm.svelte';
	import HitButtons from './HitButtons.svelte';
	import type { PanelProps } from './props.ts';

	let { session, ui }: PanelProps = $props();

	const stops = $derived(stopsOf(session.run!, session.scenario.break ?? []));

	function isHitNow({ line, steps }: Breakpoint): boolean {
		const { event, step } = session.moment!;
		return event ? lineOf(event) === line : !line && includes(steps, step);
	}

	function tally({ fault, steps }: Breakpoint): string {
		if (fault) return 'inactive';
		if (steps.length === 1) return `at step ${steps[0].toLocaleString('en')}`;
		return steps.length === 0 ? 'never hit' : `in ${counted(steps.length, 'step')}`;
	}

	/** The focus would be lost with the button that has it. */
	function remove(text: string | undefined, button: HTMLElement): void {
		button.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
		ui.pointer.at();
		if (text === undefined) session.change({ break: [] });
		else setBreak(session, text, false);
	}
</script>

<div class="panel flex-column">
	<BreakForm {session} />
	{#if stops.breakpoints.length === 0}
		<p class="muted">
			Play pauses at a breakpoint, and you can run to one forward or backward. You can also click a
			line’s number under Pseudocode, or point at a node and press B.
			<HelpLink page="breakpoints">More on breakpoints</HelpLink>
		</p>
	{:else}
		<ul class="plain-list" aria-label="Breakpoints" onmouseleave={() => ui.pointer.at()}>
			{#each stops.breakpoints as it (it.text)}
				<li
					class:inactive={it.fault}
					aria-current={isHitNow(it) || undefined}
					onmouseenter={() => ui.pointer.at(it.place)}
				>
					<i></i>
					<span class="title">
						{it.title}{#if it.fault}<small>{it.fault.message}</small>{/if}
					</span>
					<span class="muted tally">{tally(it)}</span>
					<button
						class="quiet icon"
						aria-label="Remove the breakpoint {it.title}"
						title="Remove"
						onclick={({ currentTarget }) => remove(it.text, currentTarget)}
					>
						<Icon name="close" />
					</button>
				</li>
			{/each}
		</ul>
		<footer class="flex-wrap">
			<HitButtons playback={session.playback} hasWords />
			<button class="quiet" onclick={({ currentTarget }) => remove(undefined, currentTarget)}>
				Remove all
			</button>
		</footer>
	{/if}
</div>

<style>
	.panel {
		min-height: 100%;
		font-size: var(--text-s);
	}
	p {
		margin: var(--space-2) var(--gutter);
	}
	ul {
		flex: 1;
	}
	li {
		display: flex;
		align-items: baseline;
		gap: var(--space-4);
		padding: 0 var(--space-4) 0 var(--gutter);
	}
	[aria-current] {
		background: var(--current-wash);
		box-shadow: inset 3px 0 var(--current);
	}
	i {
		flex: none;
		width: 0.7em;
		height: 0.7em;
		border-radius: 50%;
		background: var(--bad);
	}
	.inactive i {
		border: 1.5px solid var(--faint);
		background: none;
	}
	.title {
		flex: 1;
		padding: var(--space-2) 0;
		overflow-wrap: anywhere;
	}
	small {
		display: block;
		color: var(--muted);
		font-size: var(--text-s);
	}
	.tally {
		font-variant-numeric: tabular-nums;
		white-space: nowrap;
	}
	li button {
		flex: none;
		align-self: start;
		min-height: 2em;
		color: var(--muted);
	}
	footer {
		position: sticky;
		bottom: 0;
		justify-content: space-between;
		padding: var(--space-3) var(--space-4) var(--space-4) var(--gutter);
		background: var(--paper);
	}
</style>
