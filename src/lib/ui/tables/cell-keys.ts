import type { Column } from '../../teach/tables/table.ts';

/** What is known of a text field when a key is pressed in it. */
interface Field {
	value: string;
	selectionStart: number | null;
	selectionEnd: number | null;
}

/** The rows and columns by which a key moves. ← and → leave a cell only from the ends of its text. */
export function moveFor(
	{ key, shiftKey, ctrlKey, metaKey, altKey, isComposing }: KeyboardEvent,
	{ value, selectionStart, selectionEnd }: Field
): [rows: number, columns: number] | undefined {
	if (ctrlKey || metaKey || altKey || isComposing) return undefined;
	if (key === 'Enter') return [shiftKey ? -1 : 1, 0];
	if (shiftKey) return undefined;
	const isWhole = selectionStart === 0 && selectionEnd === value.length;
	if (key === 'ArrowLeft') return isWhole || selectionEnd === 0 ? [0, -1] : undefined;
	if (key === 'ArrowRight') return isWhole || selectionStart === value.length ? [0, 1] : undefined;
	return key === 'ArrowUp' ? [-1, 0] : key === 'ArrowDown' ? [1, 0] : undefined;
}

export function takesInfinity({ kind, role }: Column): boolean {
	return kind === 'distance' || role === 'g' || role === 'f' || role === 'depth';
}

/** A lone * is ∞, and a lone ditto mark is the cell above. Phones curl their quotes. */
export function expanded(text: string, column: Column, above = ''): string {
	if (/^["“”]$/.test(text)) return above;
	return text === '*' && takesInfinity(column) ? '∞' : text;
}
