import { Language, defineLanguageFacet } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { parser } from '@lezer/markdown';

export const MARKDOWN: Extension = [
	// CodeMirror's own package for Markdown would bring HTML, CSS and JavaScript with it. And the
	// line that ends the front matter underlines no heading.
	new Language(defineLanguageFacet(), parser.configure({ remove: ['SetextHeading'] })),
	EditorView.lineWrapping,
	// The list of mistakes comes up from below, and must not cover the line that is being typed.
	EditorView.scrollMargins.of(() => ({ bottom: 110 })),
	EditorView.contentAttributes.of({ 'aria-label': 'Lesson text', spellcheck: 'true' })
];
