<script lang="ts">
	import { resolve } from '$app/paths';
	import { kebab } from '$lib/base/option.ts';
	import { FIGURE } from '$lib/ui/figure/options.ts';
	import Icon from '$lib/views/Icon.svelte';

	/** The keys that the full site has no use for. */
	const figureKeys = Object.keys(FIGURE)
		.map(kebab)
		.filter((key) => key !== 'with');
</script>

<svelte:head>
	<title>Figure · Pathstep</title>
	<meta name="robots" content="noindex" />
</svelte:head>

<main>
	<h1 class="unseen-text">Pathstep figure</h1>
	<path-step link=""><noscript>This figure needs JavaScript.</noscript></path-step>
	<a href={resolve('/')} target="_blank" rel="noopener" data-figure-keys={figureKeys.join(' ')}>
		Open in Pathstep <Icon name="link" />
	</a>
	<script>
		{
			const [figure, link] = ['path-step', 'main > a'].map((it) => document.querySelector(it));
			const site = link.href;
			// A figure in someone's page takes its own `theme`, not the one chosen on this site.
			delete document.documentElement.dataset.theme;
			const keysNow = () => new URLSearchParams(location.hash.slice(1));

			const aimLink = (step) => {
				const keys = keysNow();
				for (const key of link.dataset.figureKeys.split(' ')) keys.delete(key);
				// With no keys at all, the site would open on another map.
				if (keys.size === 0) keys.set('step', 0);
				if (step !== undefined) {
					keys.set('step', step);
					keys.delete('event');
				}
				link.href = new URL(`${keys.has('with') ? 'compare/' : ''}#${keys}`, site);
			};
			const show = () => {
				figure.setAttribute('link', location.hash);
				const theme = keysNow().get('theme');
				document.documentElement.style.colorScheme = /^(light|dark)$/.test(theme) ? theme : '';
				aimLink();
			};
			show();
			addEventListener('hashchange', show);
			figure.addEventListener('step', ({ detail }) => aimLink(detail.step));

			// The frame is all figure, so keys should work without a click on a control first.
			addEventListener('keydown', (event) => {
				const inner = event.target === document.body && figure.shadowRoot?.querySelector('.guest');
				if (inner && !inner.dispatchEvent(new KeyboardEvent('keydown', event)))
					event.preventDefault();
			});

			// Added here, since the element is built after the site and prerendering would miss it.
			const script = document.createElement('script');
			script.src = new URL('pathstep.js', site);
			script.onerror = () => figure.replaceWith('pathstep.js could not be loaded from this site.');
			document.head.append(script);
		}
	</script>
</main>

<style>
	main {
		display: grid;
		grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
		height: 100dvh;
		--pathstep-font-size: 1rem;
	}
	a {
		display: flex;
		align-items: center;
		justify-self: end;
		gap: var(--space-3);
		height: 2rem;
		padding: 0 var(--space-4);
		color: var(--muted);
		font-size: var(--text-s);
		outline-offset: -2px;
	}
</style>
