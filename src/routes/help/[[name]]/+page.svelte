<script lang="ts">
	import { resolve } from '$app/paths';
	import SiteHeader from '../../SiteHeader.svelte';
	import Article from '../Article.svelte';
	import Search from '../Search.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();

	const { groups, page } = $derived(data);
	const entry = $derived(groups.flatMap((it) => it.pages).find((it) => it.name === page?.name));
</script>

<svelte:head>
	<title>{page?.title ?? 'Help'} · Pathstep</title>
	<meta name="description" content={entry?.summary ?? 'The manual of Pathstep.'} />
</svelte:head>

<SiteHeader />
<div class={page ? 'columns' : 'index'}>
	<main>
		{#if page}
			<a class="back" href={resolve('/help/')}>All topics</a>
		{:else}
			<h1>Help</h1>
			<p>
				This manual says how to use Pathstep. The <a href={resolve('/lessons/')}>lessons</a> explain the
				algorithms.
			</p>
		{/if}
		<Search />
		{#if page}<Article html={page.html} />{/if}
	</main>
	<nav aria-label="Manual">
		{#each groups as group (group.title)}
			<section>
				<h2>{group.title}</h2>
				{#each group.pages as { name, title, summary } (name)}
					{@const isHere = name === page?.name}
					<a href={resolve(`/help/${name}/`)} aria-current={isHere ? 'page' : undefined}>
						{#if page}{title}{:else}<b>{title}</b> {summary}{/if}
					</a>
					{#each isHere ? page!.headings : [] as { id, title } (id)}
						<a class="heading" href="#{id}">{title}</a>
					{/each}
				{/each}
			</section>
		{/each}
	</nav>
</div>

<style>
	div {
		max-width: 80em;
		margin: auto;
		padding: 0 var(--space-6);
	}
	main {
		grid-area: main;
		padding-top: var(--space-7);
	}
	h1 {
		margin: 0;
		font-size: var(--text-2xl);
	}
	h2 {
		margin: 0 0 var(--space-3);
		font-size: var(--text-m);
	}
	section {
		margin-bottom: var(--space-7);
	}
	nav a {
		display: block;
		margin: 0 calc(-1 * var(--space-4));
		padding: var(--space-2) var(--space-4);
		border-radius: var(--radius);
		color: var(--muted);
		text-decoration: none;
		outline-offset: -2px;
	}
	nav a:is(:hover, [aria-current]),
	.index nav a:first-of-type {
		background: var(--wash);
		color: var(--ink);
	}
	nav .heading {
		margin-left: var(--space-2);
		border-left: 1px solid var(--rule);
		border-radius: 0;
	}
	b {
		display: block;
		color: var(--focus);
	}
	.index nav {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(18em, 100%), 1fr));
		column-gap: var(--space-9);
	}
	.index h2 {
		font-size: var(--text-xl);
	}
	.index nav a {
		padding: var(--space-4);
	}
	.columns {
		display: grid;
		grid-template: 'nav main' / 16em minmax(0, 1fr);
		align-items: start;
		gap: var(--space-9);
		padding-bottom: var(--space-9);
	}
	.columns nav {
		position: sticky;
		top: 0;
		max-height: 100dvh;
		padding: var(--space-8) var(--space-4) 0;
		overflow-y: auto;
		scrollbar-width: thin;
	}
	.back {
		display: none;
		margin-bottom: var(--space-4);
	}
	@media print, (width < 50em) {
		.columns {
			display: block;
		}
		.columns nav {
			display: none;
		}
	}
	@media screen and (width < 50em) {
		.back {
			display: inline-block;
		}
	}
</style>
