<!-- The head of the open queue in one line, so that a lesson's map can have the whole width. -->
<script lang="ts">
	import { figuresAt } from '../../../teach/figures.ts';
	import type { Moment } from '../../../teach/moment.ts';
	import { frontierName, nameOf } from '../../../teach/naming.ts';
	import { measureInWords } from '../../../teach/take-sentence.ts';
	import type { UiState } from '../../ui-state.svelte.ts';

	/** The strip scrolls to the entries that `prose` names. */
	let { moment, ui, prose }: { moment: Moment; ui: UiState; prose: string } = $props();

	const MOST_SHOWN = 24;

	const { run, open } = $derived(moment);
	const entries = $derived(moment.queue(MOST_SHOWN));
	const figures = $derived(figuresAt(moment));

	function followProse(strip: HTMLElement): void {
		const cards = strip.querySelectorAll('tr');
		const overhangs = entries
			.flatMap((entry, at) => (prose.includes(nameOf(run, entry)) ? cards[at] : []))
			.map((card) => card.offsetLeft + card.offsetWidth - strip.clientWidth);
		strip.scrollLeft = overhangs[0] > 0 ? overhangs.at(-1)! : 0;
	}
</script>

<p class="flex-wrap">
	<b>Open {frontierName(run)}</b>
	<span class="muted">{open.length === 0 ? 'empty' : `${open.length}, next first`}</span>
	{#each figures as { name, text } (name)}<span class="figure">
			{name} <b>{text}</b>
		</span>{/each}
</p>
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div tabindex="0" role="group" aria-label="Entries" {@attach followProse}>
	<table aria-label="Open queue">
		<tbody onmouseleave={() => ui.pointer.at()}>
			{#each entries as entry, at (entry)}
				<tr
					class:next={at === 0 && !moment.outcome}
					class:stale={moment.isStale(entry)}
					onmouseenter={() => ui.pointer.at(moment.placeOf(entry), entry)}
				>
					<th scope="row"><bdi>{nameOf(run, entry)}</bdi></th>
					<td>{measureInWords(moment, entry)}</td>
				</tr>
			{/each}
		</tbody>
	</table>
</div>

<style>
	p {
		gap: 0 var(--space-4);
		margin: 0;
		padding: var(--space-2) var(--gutter);
		border-top: 1px solid var(--rule);
	}
	.muted {
		margin-right: auto;
	}
	div {
		position: relative;
		flex: none;
		height: 3.7em;
		padding: 0 var(--gutter);
		overflow: auto hidden;
		outline-offset: -2px;
		scrollbar-width: thin;
	}
	table {
		display: block;
	}
	tbody {
		display: flex;
		gap: var(--space-3);
	}
	tr {
		display: grid;
		padding: var(--space-1) var(--space-4);
		border: 1px solid var(--open);
		border-radius: var(--radius);
		white-space: nowrap;
	}
	th,
	td {
		padding: 0;
		text-align: left;
	}
	th {
		font-weight: 600;
	}
	td {
		font-size: var(--text-s);
	}
	.next {
		background: var(--open-wash);
	}
	.stale {
		border-color: var(--rule);
		color: var(--muted);
		text-decoration: line-through;
	}
</style>
