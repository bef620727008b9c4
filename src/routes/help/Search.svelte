<script lang="ts">
	import { resolve } from '$app/paths';
	import { tick } from 'svelte';
	import { searchIn } from './search.ts';

	let query = $state('');
	let box: HTMLElement;
	let search: Promise<ReturnType<typeof searchIn>> | undefined;

	/** The manual's text is fetched for the first query, and kept. */
	const load = (): NonNullable<typeof search> =>
		(search ??= fetch(resolve('/help/[name].json', { name: 'sections' }))
			.then((response) => response.json())
			.then(searchIn));

	const openFirst = (): void => box.querySelector('a')?.click();

	function onkeydown(event: KeyboardEvent): void {
		const [field, ...links] = box.querySelectorAll<HTMLElement>('input, a');
		const at = links.indexOf(event.target as HTMLElement);
		if (event.key === 'ArrowDown') links[at + 1]?.focus();
		else if (event.key === 'ArrowUp') (links[at - 1] ?? field).focus();
		else if (event.key === 'Enter' && at < 0) search?.then(tick).then(openFirst);
		else if (event.key === 'Escape') {
			query = '';
			field.focus();
		} else return;
		event.preventDefault();
	}
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div role="search" bind:this={box} {onkeydown}>
	<input
		type="search"
		aria-label="Search the manual"
		placeholder="Search the manual"
		bind:value={query}
	/>
	<div aria-live="polite">
		{#if query.trim()}
			{#await load() then find}
				{#each find(query) as { id, page, heading, text } (id)}
					{@const [name, anchor] = id.split('/#')}
					<a href={resolve(`/help/${name}/#${anchor}`)} onclick={() => (query = '')}>
						<b>{page}{heading === page ? '' : ` › ${heading}`}</b>
						<div class="muted one-line">{text}</div>
					</a>
				{:else}
					<p>Nothing in the manual matches “{query}”.</p>
				{/each}
			{:catch}
				<p>The search could not be loaded. Reload the page to try again.</p>
			{/await}
		{/if}
	</div>
</div>

<style>
	[role='search'] {
		max-width: 48em;
		margin-bottom: var(--space-7);
	}
	input {
		width: 100%;
	}
	a,
	p {
		display: block;
		margin: 0;
		padding: var(--space-4) var(--space-5);
		border-bottom: 1px solid var(--rule);
		text-decoration: none;
	}
	a:is(:hover, :focus) {
		background: var(--wash);
	}
	@media print {
		[role='search'] {
			display: none;
		}
	}
</style>
