<script lang="ts">
	import { resolve } from '$app/paths';
	import Prose from '../../../lib/ui/lesson/Prose.svelte';
	import { setPages } from '../../../lib/ui/lesson/context.ts';
	import Icon from '../../../lib/views/Icon.svelte';
	import SiteHeader from '../../SiteHeader.svelte';
	import { LESSONS } from '../lessons.ts';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();

	const { title, summary, Text } = $derived(LESSONS[data.index]);
	const previous = $derived(LESSONS[data.index - 1]);
	const next = $derived(LESSONS[data.index + 1]);

	setPages({ debugger: resolve('/'), compare: resolve('/compare/'), code: resolve('/code/') });
</script>

<svelte:head>
	<title>{title} · Pathstep</title>
	<meta name="description" content={summary} />
</svelte:head>

<SiteHeader />
<main>
	<Prose>
		<header>
			<p class="count">Lesson {data.index + 1} of {LESSONS.length}</p>
			<h1>{title}</h1>
			<p class="summary">{summary}</p>
		</header>
		<Text />
		<nav aria-label="Lessons">
			{#if previous}
				<a rel="prev" href={resolve(`/lessons/${previous.name}/`)}>
					<small><Icon name="back" />Previous</small>{previous.title}
				</a>
			{:else}
				<a href={resolve('/lessons/')}><small><Icon name="back" />Back to</small>All lessons</a>
			{/if}
			{#if next}
				<a rel="next" href={resolve(`/lessons/${next.name}/`)}>
					<small>Next<Icon name="forward" /></small>{next.title}
				</a>
			{:else}
				<a href={resolve('/practice/')}>
					<small>Next<Icon name="forward" /></small>Try some exercises
				</a>
			{/if}
		</nav>
	</Prose>
</main>

<style>
	.count {
		margin: 0;
		color: var(--path);
		font-size: var(--text-xs);
		font-weight: 650;
		letter-spacing: 0.07em;
		text-transform: uppercase;
	}
	h1 {
		margin: var(--space-1) 0 var(--space-2);
		font-size: clamp(var(--text-2xl), 7vw, var(--text-3xl));
		font-weight: 740;
		letter-spacing: -0.025em;
		line-height: 1.12;
		text-wrap: balance;
	}
	.summary {
		margin: 0 0 var(--space-7);
		color: var(--muted);
		font-size: var(--text-l);
		line-height: 1.45;
	}
	nav {
		display: grid;
		grid-template-columns: 1fr 1fr;
		gap: var(--space-5);
		margin-top: var(--space-9);
		padding-top: var(--space-7);
		border-top: 1px solid var(--rule);
	}
	a {
		padding: var(--space-4) var(--space-5);
		border-radius: var(--radius);
		color: var(--ink);
		font-weight: 600;
		line-height: 1.3;
		text-decoration: none;
	}
	a:hover {
		background: var(--wash);
	}
	small {
		display: flex;
		align-items: center;
		gap: var(--space-2);
		margin-bottom: var(--space-2);
		color: var(--muted);
		font-weight: 500;
	}
	a:last-child,
	a:last-child small {
		justify-content: end;
		text-align: right;
	}
	@media print {
		nav {
			display: none;
		}
	}
</style>
