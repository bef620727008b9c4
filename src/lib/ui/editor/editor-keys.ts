import { gapOf, moveNode, pointsOf } from '../../maps/editing-places.ts';
import { toggleGoal } from '../../maps/editing.ts';
import type { GraphFile } from '../../maps/map-file.ts';
import type { Point } from '../../maps/model.ts';
import type { Editor, Selection } from '../../editor/editor.svelte.ts';
import type { Shortcut } from '../keys.ts';
import type { Field, SheetInput } from './sheet-input.svelte.ts';

const ARROWS = new Map<string, Point>([
	['ArrowLeft', [-1, 0]],
	['ArrowRight', [1, 0]],
	['ArrowUp', [0, -1]],
	['ArrowDown', [0, 1]]
]);

export function editorKeys(
	editor: Editor,
	input: SheetInput,
	focus: (field?: Field) => void
): Shortcut[] {
	const onNode = (edit: (graph: GraphFile, node: number) => GraphFile) => (): void => {
		const { selection } = editor;
		if (selection?.kind === 'node') editor.change((graph) => edit(graph, selection.index));
	};
	const selectNext = (way: number): void => {
		const all = [
			...editor.graph.nodes.map((_, index): Selection => ({ kind: 'node', index })),
			...editor.graph.edges.map((_, index): Selection => ({ kind: 'edge', index }))
		];
		const { kind, index } = editor.selection ?? {};
		const at = all.findIndex((it) => it.kind === kind && it.index === index);
		editor.select(all.at(at < 0 ? Math.min(way, 0) : (at + way) % all.length));
	};
	return [
		{ keys: ['N'], help: 'Add a node', run: () => editor.addNode() && focus('name') },
		{ keys: ['E'], help: 'Add an edge from the selected node', run: () => focus('join') },
		{ keys: [']'], help: 'Select the next node or edge', run: () => selectNext(1) },
		{ keys: ['['], help: 'Select the previous one', run: () => selectNext(-1) },
		{
			keys: ['R'],
			help: 'Rename the node, or set the edge’s cost',
			run: () => focus(editor.selection?.kind === 'edge' ? 'cost' : 'name')
		},
		{
			keys: ['H'],
			help: 'Type h values: Enter goes on to the next node',
			run: () => (editor.selection?.kind === 'node' ? focus('h') : input.startH())
		},
		{
			keys: ['Shift S'],
			help: 'Make it the start',
			run: onNode((graph, node) => ({ ...graph, start: graph.nodes[node].id }))
		},
		{ keys: ['Shift G'], help: 'Make it a goal, or no longer one', run: onNode(toggleGoal) },
		{ keys: ['←', '↑', '→', '↓'], help: 'Move the node' },
		{
			keys: ['Delete', 'Backspace'],
			help: 'Delete',
			run: () => (editor.removeSelected(), focus())
		},
		{ keys: ['Escape'], help: 'Select nothing', run: () => editor.select() },
		{ keys: ['Ctrl Z'], help: 'Undo' },
		{ keys: ['Ctrl Shift Z', 'Ctrl Y'], help: 'Redo' }
	];
}

/** The keys that a plain shortcut cannot describe: undo, redo and the arrows. */
export function handleEditingKey(event: KeyboardEvent, editor: Editor): void {
	const target = event.target as Element;
	if (event.altKey || target.closest('dialog, textarea')) return;
	const [key, arrow] = [event.key.toLowerCase(), ARROWS.get(event.key)];
	const { selection, graph } = editor;
	if (event.ctrlKey || event.metaKey) {
		if (key !== 'z' && key !== 'y') return;
		editor.travel(key === 'y' || event.shiftKey ? 1 : -1);
	} else if (arrow && selection?.kind === 'node' && !target.closest('input, select')) {
		const [[x, y], step] = [pointsOf(graph)[selection.index], gapOf(graph) / 8];
		const to: Point = [x + arrow[0] * step, y + arrow[1] * step];
		editor.change((it) => moveNode(it, selection.index, to), selection);
	} else return;
	event.preventDefault();
}
