<!-- A program or a lesson. A program has breakpoints too, and the lines that have just run. -->
<script lang="ts">
	import { EditorState } from '@codemirror/state';
	import type { Extension } from '@codemirror/state';
	import { EditorView } from '@codemirror/view';
	import type { ViewUpdate } from '@codemirror/view';
	import { onMount, untrack } from 'svelte';
	import { editorSetup, markLines } from './editor-setup.ts';

	interface Props {
		/** With the editor's name and its placeholder. */
		language: Extension;
		source: string;
		/** When this changes, `source` is another text, with an undo history of its own. */
		openings: number;
		breaks?: number[];
		lit?: number;
		ran?: number[];
		/** One line is scrolled to. Several are only marked. */
		faulty?: number | number[];
		/** `isNew` says that next to none of the old text is left. */
		onedit: (source: string, isNew: boolean) => void;
		onrun?: () => void;
		/** Hears of the cursor's line, whenever it moves or types. */
		oncursor?: (line: number) => void;
	}

	let {
		language,
		source,
		openings,
		breaks = $bindable([]),
		lit,
		ran = [],
		faulty,
		onedit,
		onrun,
		oncursor
	}: Props = $props();
	let parent: HTMLElement;
	let view = $state.raw<EditorView>();

	function toggleBreak(line: number): void {
		breaks = breaks.includes(line) ? breaks.filter((it) => it !== line) : [...breaks, line];
	}

	function onupdate({ docChanged, changes, startState: { doc: old }, state: { doc } }: ViewUpdate) {
		if (!docChanged || doc.toString() === source) return;
		let removed = 0;
		changes.iterChangedRanges((from, to) => (removed += to - from));
		// A selection made by hand may miss the first or the last few letters.
		const isNew = removed >= old.length * 0.9;
		const moved = breaks
			.filter((line) => !isNew && line <= old.lines)
			.map((line) => doc.lineAt(changes.mapPos(old.line(line).from, 1)).number);
		breaks = [...new Set(moved)];
		onedit(doc.toString(), isNew);
	}

	/** Scrolls the editor alone: `scrollIntoView` would move the page too. */
	export function reveal(line: number | undefined): void {
		if (!view || !line || line > view.state.doc.lines) return;
		const { top, height } = view.lineBlockAt(view.state.doc.line(line).from);
		const { scrollTop, clientHeight } = view.scrollDOM;
		if (top >= scrollTop && top + 2 * height <= scrollTop + clientHeight) return;
		view.scrollDOM.scrollTop = top - clientHeight / 3;
	}

	export function selection(): { from: number; to: number } {
		return view!.state.selection.main;
	}

	/** Makes an edit that Undo can take back, selects a stretch of the result, and takes the focus. */
	export function change(
		changes: { from: number; to?: number; insert: string }[],
		[anchor, head]: [number, number]
	): void {
		view!.dispatch({ changes, selection: { anchor, head }, scrollIntoView: true });
		view!.focus();
	}

	export function goTo(line: number): void {
		const { doc } = view!.state;
		const { to } = doc.line(Math.min(line, doc.lines));
		change([], [to, to]);
	}

	const extensions = untrack(() => [
		language,
		editorSetup(onrun && { run: () => onrun(), toggleBreak }),
		EditorView.updateListener.of(onupdate),
		EditorView.updateListener.of(({ selectionSet, docChanged, state }) => {
			if (selectionSet || docChanged) oncursor?.(state.doc.lineAt(selection().to).number);
		})
	]);

	onMount(() => {
		view = new EditorView({ parent });
		return () => view!.destroy();
	});

	$effect(() => {
		void openings;
		view?.setState(EditorState.create({ doc: untrack(() => source), extensions }));
		view?.scrollDOM.scrollTo(0, 0);
	});
	$effect(() => {
		const marks = { ran, lit: [lit ?? 0], faulty: [faulty ?? 0].flat(), break: breaks };
		view?.dispatch({ effects: markLines.of(marks) });
	});
	$effect(() => reveal(lit));
	$effect(() => reveal(Array.isArray(faulty) ? undefined : faulty));
</script>

<div bind:this={parent} class:program={onrun}></div>

<style>
	div {
		height: 100%;
		font-size: var(--text-s);
	}
	div :global {
		.cm-editor {
			height: 100%;
		}
		.cm-editor.cm-focused {
			outline: none;
		}
		.cm-focused::after {
			content: '';
			position: absolute;
			inset: 0;
			z-index: 300;
			border: 2px solid var(--focus);
			pointer-events: none;
		}
		.cm-scroller {
			font-family: var(--mono);
			line-height: 1.55;
			scrollbar-width: thin;
		}
		.cm-content {
			padding: var(--space-4) 0;
			outline: none;
		}
		.cm-placeholder {
			color: var(--muted);
		}
		.cm-cursor {
			border-color: var(--ink);
		}
		.cm-editor .cm-scroller .cm-selectionLayer.cm-layer .cm-selectionBackground {
			background: color-mix(in srgb, var(--open) 28%, transparent);
		}
		.cm-editor .cm-gutters {
			border: 0;
			background: var(--paper);
			color: var(--muted);
		}
		.cm-lineNumbers .cm-gutterElement {
			position: relative;
			min-width: 3em;
			padding: 0 var(--space-5);
		}
		&.program .cm-lineNumbers .cm-gutterElement {
			min-width: 3.6em;
			padding-left: var(--space-7);
			cursor: pointer;
		}
		&.program .cm-gutterElement:is(:hover, .break)::before {
			content: '';
			position: absolute;
			top: 0.42em;
			left: 0.55em;
			width: 0.72em;
			height: 0.72em;
			border: 1px solid var(--bad);
			border-radius: 50%;
		}
		.cm-gutterElement.break::before {
			background: var(--bad);
		}
		.cm-gutterElement.ran {
			box-shadow: inset -3px 0 color-mix(in srgb, var(--current) 40%, transparent);
		}
		/* See-through, since the selection is drawn behind the lines. */
		.lit {
			background: color-mix(in srgb, var(--current) 17%, transparent);
		}
		.cm-gutterElement.lit {
			box-shadow: inset -3px 0 var(--current);
			color: var(--ink);
			font-weight: 700;
		}
		.cm-gutterElement.faulty {
			background: var(--bad-wash);
			box-shadow: inset -3px 0 var(--bad);
			color: var(--bad);
			font-weight: 700;
		}
		.cm-line.faulty:not(.lit) {
			background: color-mix(in srgb, var(--bad) 9%, transparent);
		}
	}
	/* Safari zooms the page in on smaller type. */
	@supports (-webkit-touch-callout: none) {
		div:focus-within {
			font-size: max(var(--text-s), 16px);
		}
	}
</style>
