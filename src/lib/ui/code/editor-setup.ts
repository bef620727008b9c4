import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Prec, RangeSet, StateEffect, StateField } from '@codemirror/state';
import type { EditorState, Extension } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutterLineClass } from '@codemirror/view';
import { keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';

/** By the class that they get: lines, from 1. */
export type LineMarks = Record<string, number[]>;

export const markLines = StateEffect.define<LineMarks>();

const marks = StateField.define<LineMarks>({
	create: () => ({}),
	update: (old, { effects }) => effects.findLast((it) => it.is(markLines))?.value ?? old
});

class NumberMark extends GutterMarker {
	constructor(name: string) {
		super();
		this.elementClass = name;
	}
}

function marked(state: EditorState): { name: string; at: number }[] {
	return Object.entries(state.field(marks)).flatMap(([name, lines]) =>
		lines
			.filter((line) => line >= 1 && line <= state.doc.lines)
			.map((line) => ({ name, at: state.doc.line(line).from }))
	);
}

const lineClasses = [
	marks,
	EditorView.decorations.compute([marks, 'doc'], (state) => {
		const lines = marked(state).map(({ name, at }) => Decoration.line({ class: name }).range(at));
		return Decoration.set(lines, true);
	}),
	gutterLineClass.compute([marks, 'doc'], (state) => {
		const numbers = marked(state).map(({ name, at }) => new NumberMark(name).range(at));
		return RangeSet.of(numbers, true);
	})
];

/** The theme's own colours, so that light and dark both follow it. */
const colours = HighlightStyle.define([
	{ tag: [tags.keyword, tags.bool, tags.null], color: 'var(--h)' },
	{ tag: [tags.string, tags.number], color: 'var(--g)' },
	{ tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
	{ tag: tags.definition(tags.name), color: 'var(--open-ink)', fontWeight: '600' },
	{ tag: [tags.heading, tags.strong], fontWeight: '700' },
	{ tag: [tags.url, tags.labelName], color: 'var(--open-ink)' },
	{ tag: tags.monospace, color: 'var(--g)' },
	{ tag: [tags.processingInstruction, tags.contentSeparator], color: 'var(--muted)' }
]);

/**
 * Text that is put in place of all the rest, as dictation or a script does it. CodeMirror may not
 * have seen the selection yet, and would then report only the letters that differ.
 */
function replaceAll({ inputType, data }: InputEvent, view: EditorView): boolean {
	const selection = getSelection();
	if (inputType !== 'insertText' || !data || view.composing || !selection?.rangeCount) return false;
	const { startContainer, startOffset, endContainer, endOffset } = selection.getRangeAt(0);
	if (![startContainer, endContainer].every((it) => view.contentDOM.contains(it))) return false;
	const [from, to] = [
		view.posAtDOM(startContainer, startOffset),
		view.posAtDOM(endContainer, endOffset)
	];
	if (from > 0 || to === 0 || to < view.state.doc.length) return false;
	const insert = view.state.toText(data);
	view.dispatch({
		changes: { from, to, insert },
		selection: { anchor: insert.length },
		userEvent: 'input'
	});
	return true;
}

/** Only a program has these. */
export interface Actions {
	run(): void;
	toggleBreak(line: number): void;
}

function programControls({ run, toggleBreak }: Actions): Extension {
	const breakAt = ({ state }: EditorView, at: number): boolean => {
		toggleBreak(state.doc.lineAt(at).number);
		return true;
	};
	return [
		lineNumbers({ domEventHandlers: { mousedown: (view, { from }) => breakAt(view, from) } }),
		Prec.highest(
			keymap.of([
				{ key: 'Mod-Enter', run: () => (run(), true) },
				{ key: 'F9', run: (view) => breakAt(view, view.state.selection.main.head) }
			])
		)
	];
}

/** Tab is left to the page, so that the keyboard is never trapped. Ctrl ] and Ctrl [ indent. */
export function editorSetup(actions?: Actions): Extension {
	return [
		minimalSetup,
		syntaxHighlighting(colours),
		lineClasses,
		actions ? programControls(actions) : lineNumbers(),
		EditorView.domEventHandlers({ beforeinput: replaceAll }),
		// The page opens a dropped file in place of the text.
		EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.files.length }),
		EditorView.contentAttributes.of({ tabindex: '0' })
	];
}
