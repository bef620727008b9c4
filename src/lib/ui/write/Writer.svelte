<!-- The text on the left, and the lesson on the right. In a narrow window, one at a time. -->
<script lang="ts">
	import { tick } from 'svelte';
	import { insertBlock, insertPhrase, lineShownFor, sceneAt } from '../../lesson/insert.ts';
	import type { Edit, Selection } from '../../lesson/insert.ts';
	import Icon from '../../views/Icon.svelte';
	import CodeEditor from '../code/CodeEditor.svelte';
	import Notice from '../controls/Notice.svelte';
	import DocumentMenu from '../documents/DocumentMenu.svelte';
	import Divider from '../panels/Divider.svelte';
	import Faults from './Faults.svelte';
	import HandOut from './HandOut.svelte';
	import InsertMenu from './InsertMenu.svelte';
	import Preview from './Preview.svelte';
	import { MARKDOWN } from './markdown-language.ts';
	import type { Writing } from './writing.svelte.ts';

	let { writing, site }: { writing: Writing; site: URL } = $props();

	/** In percent of the width. */
	const USUAL_SHARE = 42;
	let share = $state(USUAL_SHARE);
	let side = $state<'Text' | 'Lesson'>('Text');
	let isSharing = $state(false);
	let editor = $state<CodeEditor>();
	let preview = $state<Preview>();
	let picker: HTMLInputElement;

	const { document, lesson, faults, notes } = $derived(writing);
	/** Where the author is: her cursor's line, and the scene that she has turned to since. */
	let place = $state.raw<{ opening: number; line?: number; scene?: string }>();
	const { line: cursor, scene: turnedTo } = $derived(
		place?.opening === writing.opening ? place : { line: undefined, scene: undefined }
	);
	const line = $derived(lesson && cursor && lineShownFor(lesson, cursor));
	const scene = $derived.by(() => {
		const scenes = lesson?.scenes.filter(({ subject }) => subject?.type === 'figure') ?? [];
		const key = turnedTo ?? (lesson && sceneAt(lesson, line ?? 1)?.key);
		const above = scenes.findLast(({ subject }) => subject!.line <= (line ?? 1));
		return scenes.find((it) => it.key === key) ?? above ?? scenes.at(0);
	});
	const step = $derived(scene && (preview?.stepOf(scene.key) ?? 0));

	async function insert(edit: (text: string, selection: Selection) => Edit): Promise<void> {
		side = 'Text';
		await tick();
		const { changes, selection } = edit(document.text, editor!.selection());
		editor!.change(changes, selection);
		writing.refresh();
	}

	function addPhrase(): void {
		const [figure, shown] = [scene?.subject?.key, step!];
		if (figure) void insert((text, selection) => insertPhrase(text, selection, figure, shown));
	}

	async function print(): Promise<void> {
		side = 'Lesson';
		await tick();
		preview?.print();
	}

	async function open(file: File | undefined): Promise<void> {
		if (file) await writing.add(file);
		picker.value = '';
	}

	const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
</script>

<svelte:window
	ondragover={(event) => hasFiles(event) && event.preventDefault()}
	ondrop={(event) =>
		hasFiles(event) && (event.preventDefault(), open(event.dataTransfer!.files[0]))}
/>

<div class="writer">
	<div class="bar flex-row flex-wrap">
		<DocumentMenu
			{document}
			onnew={() => writing.start()}
			onopen={(id) => writing.openLink({ lesson: id })}
			ondelete={(saved) => writing.remove(saved)}
		/>
		<button
			class="quiet icon"
			aria-label="Open a lesson’s file"
			title="Open a lesson’s file"
			onclick={() => picker.click()}
		>
			<Icon name="open" />
		</button>
		<input bind:this={picker} type="file" hidden onchange={() => open(picker.files?.[0])} />
		<div class="tools flex-row">
			<InsertMenu
				hasMap={!!lesson?.maps.length}
				onpick={(item) => insert((text, selection) => insertBlock(text, selection, item))}
			/>
			<button
				aria-disabled={!scene}
				title={scene
					? `Insert words that move the figure “${scene.subject!.key}” to the step that it shows now`
					: 'Insert a figure first'}
				onclick={addPhrase}
			>
				<Icon name="plus" />Phrase{scene ? ` for step ${step}` : ''}
			</button>
			<div class="sides segments" role="group" aria-label="Side to show">
				{#each ['Text', 'Lesson'] as const as name (name)}
					<button aria-pressed={side === name} onclick={() => (side = name)}>{name}</button>
				{/each}
			</div>
		</div>
		<button class="quiet print" onclick={print}><Icon name="print" />Print</button>
		<button class="primary" aria-haspopup="dialog" onclick={() => (isSharing = true)}>
			<Icon name="share" />Share
		</button>
	</div>
	{#if writing.notice}
		<div class="notice">
			<Notice text={writing.notice} ondismiss={() => (writing.notice = undefined)} />
		</div>
	{/if}
	<div class="halves">
		<div class="source flex-column" class:behind={side !== 'Text'} style:--share="{share}%">
			<div class="editor">
				{#if document.openings > 0}
					<CodeEditor
						bind:this={editor}
						language={MARKDOWN}
						source={document.text}
						openings={document.openings}
						faulty={faults.map((it) => it.line)}
						onedit={(text, isNew) => writing.edit(text, isNew)}
						oncursor={(at) => (place = { opening: writing.opening, line: at })}
					/>
				{/if}
			</div>
			<Faults {faults} {notes} ongo={(at) => editor?.goTo(at)} />
		</div>
		<div class="divider">
			<Divider
				label="Resize the editor"
				name="write"
				isUpright
				usual={USUAL_SHARE}
				range={[25, 60]}
				onmove={(percent) => (share = percent)}
			/>
		</div>
		<div class="result" class:behind={side !== 'Lesson'}>
			{#if lesson}
				{#key writing.opening}
					<Preview
						bind:this={preview}
						{lesson}
						{line}
						site={site.href}
						onscene={(key) => (place = { opening: writing.opening, line: cursor, scene: key })}
					/>
				{/key}
			{/if}
		</div>
	</div>
</div>
{#if isSharing}<HandOut {writing} {site} onclose={() => (isSharing = false)} />{/if}

<style>
	.bar {
		gap: var(--space-3) var(--space-2);
		padding: var(--space-4) var(--space-5) var(--space-4) var(--space-6);
		border-bottom: 1px solid var(--rule);
	}
	.tools {
		gap: var(--space-3);
		margin-left: var(--space-6);
		font-variant-numeric: tabular-nums;
	}
	.print,
	.sides {
		margin-left: auto;
	}
	.notice {
		margin: var(--space-4) var(--space-6);
	}
	.editor {
		flex: 1;
		min-height: 0;
	}
	.editor :global(.cm-content) {
		padding-bottom: calc(3 * var(--space-9));
	}
	@media screen {
		.writer {
			display: flex;
			flex-direction: column;
			height: 100%;
		}
		.halves {
			position: relative;
			display: flex;
			flex: 1;
			min-height: 0;
		}
		.source {
			z-index: 0;
			flex: 0 0 var(--share);
			min-width: 0;
			border-right: 1px solid var(--rule);
		}
		.result {
			z-index: 0;
			flex: 1;
			min-width: 0;
		}
	}
	@media screen and (width >= 50em) {
		.sides {
			display: none;
		}
	}
	@media screen and (width < 50em) {
		.bar {
			padding-inline: var(--space-4);
		}
		.bar > :global(.menu) {
			flex: 1 1 0;
		}
		.tools {
			flex-basis: 100%;
			order: 1;
			margin: 0;
		}
		.tools :global(button) {
			padding-inline: var(--space-4);
		}
		/* The side that is behind keeps its size, so that its figures stay as they are. */
		.source,
		.result {
			position: absolute;
			inset: 0;
			border: 0;
		}
		.behind {
			visibility: hidden;
			opacity: 0;
		}
		.divider {
			display: none;
		}
	}
	@media print {
		.bar,
		.notice,
		.source,
		.divider {
			display: none;
		}
	}
</style>
