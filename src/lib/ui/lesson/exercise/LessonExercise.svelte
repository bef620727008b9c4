<!-- An exercise in a lesson. Its graph is not made until it comes near the screen. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Exercise } from '../../../lesson/tree.ts';
	import { noticeFor } from '../../../session/setup.ts';
	import Notice from '../../controls/Notice.svelte';
	import { getHost } from '../context.ts';
	import { keeper, nearScreen } from '../near-screen.ts';

	let { exercise }: { exercise: Exercise } = $props();

	const host = getHost();
	let isNear = $state(false);

	/** The task's id changes with all that shapes the exercise, and not with its line or its marks. */
	const keep = keeper<string>();
	const drawnId = $derived(keep(isNear || host.drawsAll ? exercise.task.id : undefined));
	const sheet = $derived(drawnId === undefined ? undefined : untrack(() => load(exercise)));

	async function load(block: Exercise) {
		const [{ default: Sheet }, { assign }] = await Promise.all([
			import('./ExerciseSheet.svelte'),
			import('../../../lesson/homework/assignment.ts')
		]);
		return { Sheet, assignment: await assign(block, host.homework.platform.student) };
	}
</script>

<div
	class="exercise"
	role="group"
	aria-label="Exercise: {exercise.name}"
	data-line={exercise.line}
	data-maps="0"
	{@attach nearScreen((it) => (isNear = it))}
>
	{#await sheet}
		<div class="waiting"></div>
	{:then loaded}
		{#if loaded}<loaded.Sheet assignment={loaded.assignment} task={exercise.task} />
		{:else}<div class="waiting">
				<p>To print this exercise too, use the lesson’s Print button.</p>
			</div>{/if}
	{:catch error}
		<Notice text="This exercise cannot be shown. {noticeFor(error)}" />
	{/await}
</div>

<style>
	.exercise {
		margin-bottom: var(--space-7);
		font-size: var(--figure-size);
		line-height: 1.45;
		container-type: inline-size;
	}
	@media screen {
		.waiting {
			height: 36em;
			border-radius: 0.6em;
			background: var(--wash);
		}
		p {
			display: none;
		}
	}
</style>
