<script lang="ts">
	import { beforeNavigate } from '$app/navigation';
	import { resolve } from '$app/paths';
	import { page } from '$app/state';
	import { flushSync } from 'svelte';
	import type { Snippet } from 'svelte';
	import Icon from '$lib/views/Icon.svelte';
	import ThemeSwitch from './ThemeSwitch.svelte';
	import { focusOn } from './keep-focus.ts';
	import { siteLinks } from './site-links.svelte.ts';

	/** `children` are the page's own actions. */
	let { children }: { children?: Snippet } = $props();

	const PAGES = [
		['/', 'Debugger'],
		['/compare', 'Compare'],
		['/practice', 'Practice'],
		['/lessons', 'Lessons'],
		['/code', 'Code'],
		['/maps', 'My maps']
	] as const;
	/** Help opens at the manual's page for the page on show. */
	const TOPICS: Record<string, string> = {
		'/': 'debugger',
		'/compare': 'compare',
		'/practice': 'practice',
		'/code': 'own-code',
		'/write': 'writing-lessons',
		'/maps': 'own-maps',
		'/edit': 'own-maps'
	};
	const topic = $derived(TOPICS[page.route.id ?? '']);
	const isHere = (route: string): boolean =>
		route === '/' ? page.route.id === '/' : !!page.route.id?.startsWith(route);

	// Pages rewrite the address without telling the router, so it is read when a link is about to be used.
	let fragment = $state('');
	const readAddress = (): void => siteLinks.leave(page.route.id ?? '', (fragment = location.hash));
	const linkTo = (route: (typeof PAGES)[number][0]) => ({
		href: resolve(route) + (route === page.route.id ? fragment : siteLinks.fragmentFor(route)),
		onpointerdown: readAddress,
		onclickcapture: () => flushSync(readAddress)
	});
	// By the time that Back is reported, the address is already the next page's.
	beforeNavigate(({ type }) => type !== 'popstate' && readAddress());

	/** Following the link would replace the fragment, which holds the page's state. */
	function skip(event: MouseEvent): void {
		event.preventDefault();
		focusOn(document.querySelector('main'));
	}
</script>

<header class="flex-row">
	<a class="skip" href="#content" onclick={skip}>Skip to the content</a>
	<a class="brand" {...linkTo('/')}>
		<svg viewBox="0 0 24 24" aria-hidden="true">
			<path d="M4.5 18.5L11 12.5 18.5 6" />
			<rect x="1.5" y="15.5" width="6" height="6" rx="1" />
			<circle cx="18.5" cy="5.5" r="3.3" />
			<path class="current" d="M11.5 7.3l4.7 4.7-4.7 4.7L6.8 12z" />
		</svg>
		Pathstep
	</a>
	<nav aria-label="Site">
		{#each PAGES as [route, title] (route)}
			<a {...linkTo(route)} aria-current={isHere(route) ? 'page' : undefined}>{title}</a>
		{/each}
	</nav>
	<div class="actions">
		{@render children?.()}
		<a
			class="button quiet help"
			href={topic ? resolve(`/help/${topic}/`) : resolve('/help/')}
			aria-label="Help"
			aria-current={isHere('/help') ? 'page' : undefined}
		>
			<Icon name="book" /><span>Help</span>
		</a>
		<ThemeSwitch />
	</div>
</header>
<span id="content"></span>

<style>
	header {
		flex: none;
		flex-wrap: wrap;
		gap: 0 var(--space-7);
		padding: 0 var(--space-5) 0 var(--space-6);
		border-bottom: 1px solid var(--rule);
	}
	a:where(:not(.help)) {
		display: flex;
		align-items: center;
		height: 3rem;
		color: var(--muted);
		font-weight: 500;
		text-decoration: none;
		white-space: nowrap;
		outline-offset: -2px;
	}
	.skip {
		position: absolute;
		top: 0;
		left: 0;
		z-index: 10;
		padding: 0 var(--space-6);
		background: var(--paper);
		color: var(--ink);
	}
	.skip:not(:focus) {
		translate: 0 -100%;
	}
	.brand {
		gap: var(--space-3);
		color: var(--ink);
		font-size: var(--text-l);
		font-weight: 720;
		letter-spacing: -0.015em;
	}
	.brand svg {
		width: 1.35em;
	}
	path {
		stroke: var(--path);
		stroke-width: 2.5;
	}
	rect {
		fill: var(--closed);
	}
	circle {
		fill: var(--paper);
		stroke: var(--open);
		stroke-width: 2;
	}
	.current {
		fill: var(--current);
		stroke: none;
	}
	nav {
		display: flex;
	}
	nav a {
		padding: 0 var(--space-5);
	}
	nav a:hover,
	nav [aria-current] {
		color: var(--ink);
	}
	nav [aria-current] {
		box-shadow: inset 0 -2px var(--ink);
	}
	.actions {
		display: flex;
		gap: var(--space-2);
		margin-left: auto;
	}
	@media (width < 66em) {
		header {
			column-gap: var(--space-4);
		}
		.actions {
			gap: 0;
		}
		.help {
			width: 2.3em;
			padding: 0;
		}
		.help span {
			display: none;
		}
	}
	@media (width < 58em) {
		header {
			column-gap: 0;
			padding-right: var(--space-2);
		}
		nav {
			flex-basis: 100%;
			justify-content: space-between;
			order: 1;
			margin-left: calc(-1 * var(--space-2));
		}
		nav a {
			height: 2.3rem;
			padding: 0 var(--space-2);
		}
		.brand {
			height: 2.7rem;
		}
	}
	@media (width < 30em) {
		nav {
			padding-right: var(--space-3);
			font-size: min(var(--text-m), 3.35vw);
		}
		.actions > :global(button:not(.icon)) {
			padding: 0 var(--space-3);
		}
	}
	@media print {
		/* Even empty, the anchor would get a page of its own ahead of the exercise sheets. */
		header,
		#content {
			display: none;
		}
	}
</style>
