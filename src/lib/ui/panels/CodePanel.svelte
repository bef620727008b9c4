<script lang="ts">
	import { currentLine, pseudocode } from '../../teach/pseudocode.ts';
	import type { PanelProps } from './tabs.ts';

	let { session }: PanelProps = $props();

	const lines = $derived(pseudocode(session.run!));
	const current = $derived(currentLine(session.moment!));

	/** Scrolls the panel alone: `scrollIntoView` would move the page too. */
	function keepInView(line: HTMLElement): void {
		const panel = line.offsetParent as HTMLElement | null;
		if (!panel) return;
		const lowest = line.offsetTop + line.offsetHeight - panel.clientHeight;
		panel.scrollTop = Math.min(line.offsetTop, Math.max(lowest, panel.scrollTop));
	}
</script>

<ol aria-label="Pseudocode">
	{#each lines as { id, depth, text }, at (at)}
		<li
			aria-current={id === current ? 'step' : undefined}
			style:--depth={depth}
			{@attach id === current && keepInView}
		>
			{text}
		</li>
	{/each}
</ol>

<style>
	ol {
		margin: 0;
		padding: 0.4em 0;
		counter-reset: line;
		font-size: 0.93em;
		line-height: 1.5;
		list-style: none;
	}
	li {
		position: relative;
		padding: 0 0.5em 0 calc(2.8em + var(--depth) * 1.25em);
		counter-increment: line;
	}
	li::before {
		content: counter(line);
		position: absolute;
		left: 0;
		width: 2em;
		color: var(--muted);
		font-variant-numeric: tabular-nums;
		font-weight: 400;
		text-align: right;
	}
	[aria-current] {
		background: var(--current-wash);
		box-shadow: inset 3px 0 var(--current);
		font-weight: 600;
	}
</style>
