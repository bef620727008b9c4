import { python } from '@codemirror/lang-python';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';

export const PYTHON: Extension = [
	python(),
	indentUnit.of('    '),
	indentOnInput(),
	bracketMatching(),
	placeholder('Paste your Python here, or drop a file.'),
	EditorView.contentAttributes.of({
		'aria-label': 'Your code',
		'aria-description': 'Control Enter runs it. F9 sets a breakpoint on the line.'
	})
];
