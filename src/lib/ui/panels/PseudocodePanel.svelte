<script lang="ts">
	import { tick } from 'svelte';
	import { canBreakAt, onLine } from '../../teach/breakpoints/spelling.ts';
	import { currentLine, pseudocode } from '../../teach/pseudocode.ts';
	import { hasBreak, toggleBreak } from '../breaks.ts';
	import { keepInView } from './keep-in-view.ts';
	import type { PanelProps } from './props.ts';

	let { session }: PanelProps = $props();

	const lines = $derived(pseudocode(session.run!));
	const current = $derived(currentLine(session.moment!));

	function toggle(text: string, click: MouseEvent & { currentTarget: HTMLElement }): void {
		toggleBreak(session, text);
		// After a click Space should play, and not take the breakpoint away again.
		const panel = click.currentTarget.closest<HTMLElement>('[tabindex]');
		if (click.detail > 0) panel?.focus({ preventScroll: true });
	}
</script>

<ol aria-label="Pseudocode">
	{#each lines as { id, depth, text }, at (at)}
		<li
			aria-current={id === current ? 'step' : undefined}
			style:--depth={depth}
			{@attach id === current && ((line) => void tick().then(() => keepInView(line)))}
		>
			{#if canBreakAt(id)}
				<button
					class="number"
					aria-label="Break at line {at + 1}"
					title="Break at this line"
					aria-pressed={hasBreak(session, onLine(id))}
					onclick={(click) => toggle(onLine(id), click)}
				>
					{at + 1}
				</button>
			{:else}
				<span class="number">{at + 1}</span>
			{/if}
			{text}
		</li>
	{/each}
</ol>

<style>
	ol {
		margin: 0;
		padding: var(--space-3) 0;
		font-size: var(--text-s);
		line-height: 1.5;
		list-style: none;
	}
	li {
		position: relative;
		padding: 0 var(--space-4) 0
			calc(var(--space-9) + var(--space-4) + var(--depth) * var(--space-7));
	}
	.number {
		position: absolute;
		inset: 0 auto 0 0;
		display: block;
		width: 3.15em;
		min-height: 0;
		padding: 0 var(--space-4) 0 0;
		border: 0;
		background: none;
		color: var(--muted);
		font-variant-numeric: tabular-nums;
		font-weight: 400;
		text-align: right;
		outline-offset: -2px;
	}
	button.number[aria-pressed='true'] {
		background: none;
		color: var(--ink);
	}
	button::before {
		content: '';
		position: absolute;
		top: calc(50% - 0.35em);
		left: 0.45em;
		width: 0.7em;
		height: 0.7em;
		border: 1px solid var(--rule);
		border-radius: 50%;
	}
	button:is(:hover, :focus-visible, [aria-pressed='true'])::before {
		border-color: var(--bad);
	}
	[aria-pressed='true']::before {
		background: var(--bad);
	}
	@media (pointer: coarse) {
		ol {
			line-height: 1.85;
		}
	}
	[aria-current] {
		background: var(--current-wash);
		box-shadow: inset 3px 0 var(--current);
		font-weight: 600;
	}
</style>
