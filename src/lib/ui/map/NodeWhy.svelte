<!-- "Why?": where a place stands now, and its history, with what is yet to come greyed. -->
<script lang="ts">
	import type { Session } from '../../session/session.svelte.ts';
	import { countUpTo } from '../../base/sorted.ts';
	import { whyNever } from '../../teach/why/never.ts';
	import { whyNow } from '../../teach/why/not-next.ts';
	import { storyOf } from '../../teach/why/story.ts';
	import type { Happening } from '../../teach/why/story.ts';
	import { happeningInWords } from '../../teach/why/words.ts';

	let { session, place }: { session: Session; place: number } = $props();

	/** Of a long history, this many entries around the present are listed. */
	const MOST = 8;

	const run = $derived(session.run!);
	const moment = $derived(session.moment!);
	const story = $derived(storyOf(run, place));
	const steps = $derived(story.map(({ step }) => step));
	const now = $derived(whyNow(moment, place, story));
	const never = $derived(whyNever(run, place, story));

	const first = $derived(
		Math.max(0, Math.min(countUpTo(steps, moment.step) - MOST / 2, story.length - MOST))
	);
	const shown = $derived(story.slice(first, first + MOST));
	const later = $derived(story.length - first - shown.length);

	function isToCome({ step, entry, kind, isQueued }: Happening): boolean {
		if (step !== moment.step || !moment.event) return step > moment.step;
		if (isQueued || kind === 'cut off') return entry >= moment.size;
		return entry >= moment.size || moment.open.includes(entry);
	}
</script>

{#snippet more(count: number, word: string, step: number)}
	<li>
		<button class="quiet muted" onclick={() => session.playback.goTo(step)}>
			<span></span>{count.toLocaleString('en')}
			{word}…
		</button>
	</li>
{/snippet}

{#if now}<p>{now}</p>{/if}
{#if never}<p>It {moment.outcome ? 'was' : 'is'} never expanded: {never}.</p>{/if}
{#if story.length > 0}
	<ol aria-label="History">
		{#if first > 0}{@render more(first, 'earlier', steps[first - 1])}{/if}
		{#each shown as happening (happening)}
			{@const [verb, how, details] = happeningInWords(moment, happening)}
			<li>
				<button
					class="quiet"
					class:muted={isToCome(happening)}
					aria-current={happening.step === moment.step ? 'step' : undefined}
					onclick={() => session.playback.goTo(happening.step)}
				>
					<span class="step">step {happening.step.toLocaleString('en')}</span>
					<span><b>{verb}</b>{how}: <span class="details">{details}</span></span>
				</button>
			</li>
		{/each}
		{#if later > 0}{@render more(later, 'later', steps[first + MOST])}{/if}
	</ol>
{/if}

<style>
	p {
		margin: var(--space-3) 0;
		font-size: var(--text-m);
	}
	ol {
		display: grid;
		grid-template-columns: auto 1fr;
		margin: 0 calc(-1 * var(--space-4)) calc(-1 * var(--space-2));
		padding: 0;
		font-size: var(--text-s);
		list-style: none;
	}
	li,
	button {
		display: grid;
		grid-column: 1 / -1;
		grid-template-columns: subgrid;
	}
	button {
		align-items: baseline;
		gap: var(--space-4);
		min-height: 24px;
		padding: var(--space-2) var(--space-4);
		font-weight: 400;
		text-align: left;
		white-space: normal;
	}
	.step {
		color: var(--focus);
		text-decoration: underline;
		text-underline-offset: 0.15em;
		white-space: nowrap;
	}
	.details {
		display: inline-block;
	}
	b {
		font-weight: 600;
	}
	.muted b {
		font-weight: 400;
	}
	button.quiet[aria-current] {
		background: var(--current-wash);
	}
</style>
