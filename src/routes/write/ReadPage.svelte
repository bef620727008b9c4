<!-- A lesson from a link. It may be a stranger's. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import { Refusal } from '$lib/base/refusal.ts';
	import { inBrowser } from '$lib/lesson/homework/in-browser.ts';
	import { readLesson } from '$lib/lesson/read.ts';
	import type { Lesson as Tree } from '$lib/lesson/tree.ts';
	import { noticeFor } from '$lib/session/setup.ts';
	import { unpackLesson } from '$lib/storage/packing.ts';
	import Notice from '$lib/ui/controls/Notice.svelte';
	import Lesson from '$lib/ui/lesson/Lesson.svelte';
	import Icon from '$lib/views/Icon.svelte';

	let { packed }: { packed: string } = $props();

	async function open(data: string): Promise<Tree> {
		const { lesson } = await readLesson(await unpackLesson(data));
		if (lesson.scenes.length === 0) throw new Refusal(lesson.faults[0].message);
		document.title = `${lesson.title} · Pathstep`;
		return lesson;
	}
</script>

{#await open(packed) then lesson}
	{#key lesson}
		<Lesson {lesson} site={resolve('/')} platform={inBrowser(lesson)}>
			{#snippet actions()}
				<a class="button quiet" href={resolve(`/write/#draft=${encodeURIComponent(packed)}`)}>
					<Icon name="edit" />Edit a copy
				</a>
			{/snippet}
			<p class="muted">This lesson came in a link. It is not one of Pathstep’s own.</p>
		</Lesson>
	{/key}
{:catch error}
	<div><Notice text="This lesson could not be opened. {noticeFor(error)}" /></div>
{/await}

<style>
	div {
		max-width: 44em;
		margin: var(--space-8) auto;
		padding-inline: var(--space-6);
	}
	p {
		margin-top: var(--space-7);
		font-size: var(--text-xs);
	}
</style>
