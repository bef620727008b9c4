<!-- The labels of one moment. They are reused in place, since making text costs more than moving it. -->
<script lang="ts">
	import BoxTag from './BoxTag.svelte';
	import { LINE_HEIGHT, PADDING } from './tags.ts';
	import type { Tag } from './tags.ts';

	let { tags }: { tags: Tag[] } = $props();
</script>

{#each tags.filter((it) => !it.cells) as { about: [kind, id], box: [left, top, right, bottom], lines, value, size, look, color, isPlain }, at (at)}
	{@const [width, height] = [right - left, bottom - top]}
	<g
		class="label tag {look}"
		class:plain={isPlain}
		transform="translate({left} {(top + bottom) / 2})"
		font-size={size}
		style:--tone={color}
		data-place={kind === 'place' ? id : undefined}
		data-edge={kind === 'edge' ? id : undefined}
		data-line={kind === 'line' ? id : undefined}
	>
		<rect y={-height / 2} {width} {height} rx={lines.length > 0 ? 4 : height / 2} />
		{#each lines as line, row (row)}
			<text x={PADDING * size} y={size * (LINE_HEIGHT * (row - (lines.length - 1) / 2) + 0.35)}>
				{line}
			</text>
		{/each}
		{#if value}<text class="value" x={width - PADDING * size} y={size * 0.35}>{value}</text>{/if}
	</g>
{/each}
{#each tags.filter((it) => it.cells) as tag, at (at)}<BoxTag {tag} />{/each}

<style>
	rect {
		fill: var(--paper);
		stroke: var(--tone, var(--faint));
	}
	text {
		fill: var(--ink);
		font-weight: 600;
	}
	.value {
		font-weight: 650;
		font-kerning: none;
		font-variant: no-contextual tabular-nums;
		text-anchor: end;
	}
	.backward {
		--open: var(--backward);
		--open-ink: var(--backward);
		--open-wash: var(--backward-wash);
	}
	.open rect {
		fill: var(--open-wash);
		stroke: var(--open);
		stroke-width: 0.12em;
	}
	.open .value {
		fill: var(--open-ink);
	}
	.current rect {
		fill: var(--current-wash);
		stroke: var(--current-edge);
		stroke-width: 0.12em;
	}
	.unseen .value {
		fill: var(--h);
		font-style: italic;
	}
	.line rect {
		stroke-width: 2.5;
	}
	.toned text {
		fill: var(--tone);
	}
	.plain rect {
		fill: var(--halo);
		stroke: none;
	}
</style>
