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

			const tellHost = (message) => parent !== self && parent.postMessage(message, '*');

			// The frame is all figure, so keys should work without a click on a control first.
			addEventListener('keydown', (event) => {
				const { target, key, keyCode, altKey, ctrlKey, metaKey, shiftKey } = event;
				const inner = target !== figure && figure.shadowRoot?.querySelector('.guest');
				if (target === link && key === 'Enter') return;
				if (inner) {
					if (!inner.dispatchEvent(new KeyboardEvent('keydown', event))) event.preventDefault();
				}
				// Only a key that the figure has no use for comes back out of it.
				else if (!(altKey || ctrlKey || metaKey || shiftKey))
					tellHost({ subject: 'pathstep.key', keyCode });
			});

			// These messages are for pathstep-reveal.js, which is not told of a step that it asked for.
			let known;
			const tellPosition = (isNew) => {
				if (!figure.range) return;
				known = figure.step;
				tellHost({ subject: 'pathstep.position', ...figure.range, step: known, isNew });
			};
			figure.addEventListener('range', () => tellPosition(known === undefined));
			figure.addEventListener('step', () => figure.step !== known && tellPosition(false));
			addEventListener('message', ({ source, data }) => {
				if (source !== parent) return;
				if (data?.subject === 'pathstep.ask') tellPosition(true);
				if (data?.subject === 'pathstep.goTo' && Number.isInteger(data.step))
					figure.step = known = data.step;
			});

			// Course platforms size a frame on this message. It grows with the steps, but never jumps back.
			let told = { width: 0, height: 0 };
			const tellHeight = () => {
				const content = figure.shadowRoot?.querySelector('.content');
				if (parent === self || !figure.range || !content || innerWidth === 0) return;
				const [main, { scrollTop }] = [figure.parentElement, content];
				main.style.height = 'auto';
				const height = Math.ceil(main.getBoundingClientRect().height);
				main.style.height = '';
				content.scrollTop = scrollTop;
				if (innerWidth === told.width && height <= told.height) return;
				told = { width: innerWidth, height };
				tellHost({ subject: 'lti.frameResize', height });
			};
			addEventListener('resize', tellHeight);
			addEventListener('hashchange', () => {
				told.height = 0;
				setTimeout(tellHeight);
			});
			figure.addEventListener('range', tellHeight);
			figure.addEventListener('step', tellHeight);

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
