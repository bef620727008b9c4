<!-- What stands in the map's place: how to begin, or why the search could not be called. -->
<script lang="ts">
	import { BUGGY } from './examples.ts';
	import type { Workbench } from './workbench.svelte.ts';

	let { bench }: { bench: Workbench } = $props();
	const { unbound } = $derived(bench);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
{#if unbound?.wantsInput}
	<div>
		<h2>Your program asks for input</h2>
		<p>
			Under the editor, type {bench.input ? 'all the lines' : 'the lines'} that it should read, one answer
			on each line. Then press <b>Run</b>.
		</p>
	</div>
{:else if unbound}
	<section aria-label="No search was called" tabindex="0">
		<h2>Pathstep could not follow your search</h2>
		<p>{unbound.reason} That does not mean that the code is wrong.</p>
		<h3>What to do</h3>
		<p>
			Add a line that calls your search on your own data, and press Run. It is then judged on that
			run.
		</p>
		{#if unbound.tried.length > 0}
			<h3>What was tried</h3>
			<ul>
				{#each unbound.tried as attempt, at (at)}<li>{attempt}</li>{/each}
			</ul>
		{/if}
		<h3>Signatures that work</h3>
		<dl>
			{#each unbound.signatures as signature (signature)}
				{@const [head, remark] = signature.split('#')}
				<dt><code>{head.trim()}</code></dt>
				<dd>{remark}</dd>
			{/each}
		</dl>
	</section>
{:else}
	<div>
		<h2>Debug your own search</h2>
		<p>
			{bench.source
				? 'Press'
				: 'Paste your A*, Dijkstra, BFS or DFS in Python, on a graph or a puzzle, and press'}
			<b>Run</b>. You will see its queue, the first step that goes wrong, and a small example that
			breaks it.
		</p>
		<p class="muted">
			It runs in this browser, and only when you ask. Click a line’s number to pause there.
		</p>
		<h3>Or find the bug in one of ours</h3>
		{#each BUGGY as example (example.name)}
			<button aria-pressed={example.source === bench.source} onclick={() => bench.pick(example)}>
				{example.title}
			</button>
		{/each}
	</div>
{/if}

<style>
	div {
		display: grid;
		align-content: center;
		gap: var(--space-3);
		max-width: 31em;
		min-height: 100%;
		margin: auto;
		padding: var(--space-7) var(--space-6) var(--space-9);
		font-size: var(--text-l);
	}
	section {
		height: 100%;
		padding: var(--space-5) var(--gutter);
		overflow-y: auto;
		outline-offset: -2px;
		overflow-wrap: anywhere;
		scrollbar-width: thin;
	}
	h2,
	p,
	ul,
	dl,
	dd {
		margin: 0;
	}
	h2 {
		font-size: var(--text-l);
	}
	div h2 {
		font-size: var(--text-2xl);
		letter-spacing: -0.015em;
	}
	h3 {
		margin: var(--space-5) 0 var(--space-2);
		font-size: var(--text-m);
	}
	button {
		justify-content: start;
	}
	ul {
		padding-left: var(--space-6);
	}
	dl {
		display: grid;
		grid-template-columns: auto 1fr;
		align-items: baseline;
		gap: var(--space-1) var(--space-6);
		font-size: var(--text-s);
	}
	dd {
		color: var(--muted);
	}
	code {
		font-family: var(--mono);
	}
	@container (width < 36em) {
		dl {
			display: block;
		}
		dd {
			margin-bottom: var(--space-3);
		}
	}
</style>
