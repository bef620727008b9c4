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
		padding: 0 1.1em;
	}
	main {
		grid-area: main;
		padding-top: 1.6em;
	}
	h1 {
		margin: 0;
		font-size: 2em;
	}
	h2 {
		margin: 0 0 0.4em;
		font-size: 1em;
	}
	section {
		margin-bottom: 1.6em;
	}
	nav a {
		display: block;
		margin: 0 -0.6em;
		padding: 0.3em 0.6em;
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
		margin-left: 0.2em;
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
		column-gap: 3em;
	}
	.index h2 {
		font-size: 1.35em;
	}
	.index nav a {
		padding: 0.6em;
	}
	.columns {
		display: grid;
		grid-template: 'nav main' / 16em minmax(0, 1fr);
		align-items: start;
		gap: 3em;
		padding-bottom: 3em;
	}
	.columns nav {
		position: sticky;
		top: 0;
		max-height: 100dvh;
		padding: 2em 0.6em 0;
		overflow-y: auto;
		scrollbar-width: thin;
	}
	.back {
		display: none;
		margin-bottom: 0.6em;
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
