<!-- Code to take away: one or more algorithms, each in Python and in TypeScript. -->
<script lang="ts" module>
	/** Made by vite.listings.ts. */
	const PROGRAMS = import.meta.glob<[text: string, kind?: string][]>(
		'../../../../content/listings/*.{py,ts}',
		{ query: '?coloured', import: 'default', eager: true }
	);
	const LANGUAGES = { py: 'Python', ts: 'TypeScript' };
	/** The reader's choice lasts from lesson to lesson. */
	let language = $state('py');
</script>

<script lang="ts">
	import { SETTINGS } from '../../search/settings.ts';
	import Icon from '../../views/Icon.svelte';
	import { copy } from '../share/clipboard.ts';
	import { getHost } from './context.ts';

	let { names }: { names: string[] } = $props();

	const host = getHost();
	const { choices: titles } = SETTINGS.algorithm as { choices: Record<string, string> };
	let chosen = $derived(names[0]);
	const pieces = $derived(PROGRAMS[`../../../../content/listings/${chosen}.${language}`]);
	let outcome = $state<string>();

	async function copyCode(): Promise<void> {
		const worked = await copy({ 'text/plain': pieces.map(([text]) => text).join('') });
		outcome = worked ? 'Copied' : 'Select it to copy it';
	}
</script>

<div class="listing">
	<div class="bar">
		{#if names.length > 1}
			<select aria-label="Algorithm" bind:value={chosen}>
				{#each names as name (name)}<option value={name}>{titles[name]}</option>{/each}
			</select>
		{/if}
		<div class="segments" role="group" aria-label="Language">
			{#each Object.entries(LANGUAGES) as [extension, title] (extension)}
				<button aria-pressed={language === extension} onclick={() => (language = extension)}>
					{title}
				</button>
			{/each}
		</div>
		<div class="actions">
			{#if language === 'py' && host.site}
				<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- the page resolved it -->
				<a class="button" href="{host.site}code/#example={chosen}" target={host.target}>
					Debug this code
				</a>
			{/if}
			<button aria-live="polite" onclick={copyCode} onblur={() => (outcome = undefined)}>
				<Icon name={outcome === 'Copied' ? 'check' : 'copy'} />{outcome ?? 'Copy'}
			</button>
		</div>
	</div>
	<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
	<div class="code" role="group" aria-label="{chosen}.{language}" tabindex="0">
		<pre>{#each pieces as [text, kind], at (at)}<span class={kind}>{text}</span>{/each}</pre>
	</div>
</div>

<style>
	.listing {
		border: 1px solid var(--rule);
		border-radius: 0.6em;
	}
	.bar,
	.actions {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: var(--space-4);
	}
	.bar {
		padding: var(--space-4);
		border-bottom: 1px solid var(--rule);
	}
	.actions {
		margin-left: auto;
	}
	.code {
		max-height: var(--room);
		overflow: auto;
		outline-offset: -2px;
		scrollbar-width: thin;
	}
	pre {
		width: max-content;
		margin: 0;
		padding: var(--space-5) var(--space-6);
		font: clamp(var(--text-xs), 2.2vw, var(--text-m)) / 1.4 var(--mono);
		tab-size: 2;
	}
	pre :global {
		:is(.keyword, .boolean) {
			color: var(--h);
		}
		:is(.string, .number) {
			color: var(--g);
		}
		.function {
			color: var(--open-ink);
		}
		:is(.comment, .triple-quoted-string) {
			color: var(--muted);
		}
	}
	@media print {
		.code {
			max-height: none;
		}
		.bar {
			display: none;
		}
	}
</style>
