<script lang="ts">
	import { resolve } from '$app/paths';
	import Lesson from '../../../lib/ui/lesson/Lesson.svelte';
	import Icon from '../../../lib/views/Icon.svelte';
	import SiteHeader from '../../SiteHeader.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();

	const { lesson, index, contents } = $derived(data);
	const previous = $derived(contents[index - 1]);
	const next = $derived(contents[index + 1]);
</script>

<svelte:head>
	<title>{lesson.title} · Pathstep</title>
	<meta name="description" content={lesson.summary} />
</svelte:head>

<SiteHeader />
<main>
	{#key lesson}<Lesson
			{lesson}
			site={resolve('/')}
			kicker="Lesson {index + 1} of {contents.length}"
		>
			{#snippet actions()}
				<a class="button quiet" href={resolve(`/write/#copy=${lesson.name}`)}>
					<Icon name="edit" />Edit a copy
				</a>
			{/snippet}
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
		</Lesson>{/key}
</main>

<style>
	nav {
		display: grid;
		grid-template-columns: 1fr 1fr;
		gap: var(--space-5);
		margin-top: var(--space-9);
		padding-top: var(--space-7);
		border-top: 1px solid var(--rule);
	}
	nav a {
		padding: var(--space-4) var(--space-5);
		border-radius: var(--radius);
		color: var(--ink);
		font-weight: 600;
		line-height: 1.3;
		text-decoration: none;
	}
	nav a:hover {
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
	nav a:last-child,
	nav a:last-child small {
		justify-content: end;
		text-align: right;
	}
	@media print {
		nav {
			display: none;
		}
	}
</style>
