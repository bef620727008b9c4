<script lang="ts">
	import { resolve } from '$app/paths';
	import Icon from '../../lib/views/Icon.svelte';
	import SiteHeader from '../SiteHeader.svelte';
	import Emblem from './Emblem.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();

	const INTRODUCTION =
		'Short lessons on graph search, to read in order. Every figure is the real debugger: predict the next step, then take it and see.';
</script>

<svelte:head>
	<title>Lessons · Pathstep</title>
	<meta name="description" content={INTRODUCTION} />
</svelte:head>

<SiteHeader />
<main>
	<div>
		<h1>Search, one step at a time</h1>
		<p class="introduction">{INTRODUCTION}</p>
		<div class="actions flex-wrap">
			<a class="button primary" href={resolve(`/lessons/${data.contents[0].name}/`)}>
				Start the first lesson<Icon name="forward" />
			</a>
			<a class="button" href={resolve('/write/')}><Icon name="edit" />Write your own</a>
		</div>
		<Emblem />
	</div>
	<ol class="plain-list">
		{#each data.contents as lesson, index (lesson.name)}
			<li>
				<span class="stop" aria-hidden="true">{index + 1}</span>
				<h2><a href={resolve(`/lessons/${lesson.name}/`)}>{lesson.title}</a></h2>
				<p>{lesson.summary}</p>
			</li>
		{/each}
	</ol>
</main>

<style>
	main {
		display: grid;
		gap: var(--space-8) var(--space-9);
		max-width: 70em;
		margin: auto;
		padding: clamp(var(--space-7), 5vh, var(--space-9)) var(--space-6);
		font-size: var(--text-l);
	}
	@media (width >= 54em) {
		main {
			grid-template-columns: 5fr 7fr;
		}
	}
	h1 {
		margin: var(--space-1) 0 0;
		font-size: var(--text-3xl);
		font-weight: 740;
		letter-spacing: -0.03em;
		line-height: 1.08;
		text-wrap: balance;
	}
	p {
		margin: var(--space-1) 0 0;
		color: var(--muted);
	}
	.introduction {
		margin: var(--space-6) 0 var(--space-6);
		font-size: var(--text-l);
		line-height: 1.5;
	}
	.actions {
		gap: var(--space-4);
	}
	.button {
		min-height: 2.6em;
		padding-inline: var(--space-6) var(--space-5);
	}
	li {
		position: relative;
		padding: var(--space-5) var(--space-5) var(--space-5) calc(var(--space-9) + var(--space-5));
		border-radius: 0.6em;
	}
	li:hover {
		background: var(--wash);
	}
	/* The lessons are stops along a route. */
	li:not(:last-child)::before {
		position: absolute;
		top: 2em;
		left: 1.65em;
		z-index: 1;
		width: 0.3em;
		height: 100%;
		background: var(--path);
		content: '';
		pointer-events: none;
	}
	.stop {
		position: absolute;
		top: 0.75em;
		left: 0.7em;
		z-index: 1;
		display: grid;
		place-items: center;
		width: 2.2em;
		height: 2.2em;
		border: 0.14em solid var(--open);
		border-radius: 50%;
		background: var(--open-wash);
		color: var(--open-ink);
		font-weight: 680;
		pointer-events: none;
	}
	li:is(:hover, :focus-within) .stop {
		border-color: var(--current-edge);
		background: var(--current);
		color: var(--on-current);
	}
	h2 {
		margin: 0;
		font-size: var(--text-l);
		font-weight: 650;
		letter-spacing: -0.01em;
	}
	h2 a {
		color: inherit;
		text-decoration: none;
	}
	h2 a::after {
		position: absolute;
		inset: 0;
		content: '';
	}
</style>
