<!-- The lesson beside its text. It scrolls to where the cursor is. -->
<script lang="ts">
	import { nowhere } from '../../lesson/homework/platform.ts';
	import type { Lesson as Tree } from '../../lesson/tree.ts';
	import Lesson from '../lesson/Lesson.svelte';

	interface Props {
		lesson: Tree;
		site: string;
		/** The cursor's. */
		line?: number;
		/** Hears of the scene whose figure the author has turned to. */
		onscene: (key: string) => void;
	}

	let { lesson, site, line, onscene }: Props = $props();
	let view = $state<Lesson>();
	let pane: HTMLElement;
	let student = $state(1);

	const platform = $derived(nowhere(`student ${student}`));

	export const stepOf = (key: string): number | undefined => view?.stepOf(key);
	export const print = (): void => void view?.print();

	function noteScene({ target }: Event): void {
		const figure = (target as Element).closest('.together')?.querySelector('figure');
		if (figure) onscene(figure.id);
	}

	$effect(() => {
		if (line === undefined || !lesson) return;
		const blocks = [...pane.querySelectorAll<HTMLElement>('[data-line]')];
		blocks.findLast((it) => Number(it.dataset.line) <= line)?.scrollIntoView({ block: 'nearest' });
	});
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section
	bind:this={pane}
	aria-label="Preview"
	tabindex="0"
	data-scrolls
	onfocusin={noteScene}
	onclickcapture={noteScene}
>
	<Lesson bind:this={view} {lesson} {site} {platform} isPreview>
		{#if lesson.tasks.length > 0}
			<p><button onclick={() => student++}>Try it as another student</button></p>
		{/if}
	</Lesson>
</section>

<style>
	@media screen {
		section {
			position: relative;
			height: 100%;
			overflow: hidden auto;
			container-type: size;
			outline-offset: -2px;
			scrollbar-width: thin;
		}
	}
	p {
		font-size: var(--text-s);
	}
	@media print {
		p {
			display: none;
		}
	}
</style>
