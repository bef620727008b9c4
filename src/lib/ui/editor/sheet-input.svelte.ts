import { gapOf, moveNode, pointsOf } from '../../maps/editing-places.ts';
import type { GraphFile } from '../../maps/map-file.ts';
import type { Point } from '../../maps/model.ts';
import type { Editor, Selection } from '../../editor/editor.svelte.ts';
import type { Drag, Spot } from '../../views/editor/Sheet.svelte';

export type Field = 'name' | 'h' | 'join' | 'cost';

/** What taps and drags on the sheet do, and which field is typed in next. */
export class SheetInput {
	tool = $state<'draw' | 'move'>('draw');
	carried = $state.raw<{ node: number; point: Point }>();
	/** The edge being dragged out. */
	band = $state.raw<{ from: number; to: Spot }>();
	/** Whether the field for h has the focus. */
	isInH = $state(false);
	#press: { isTouch?: boolean; isShifted?: boolean; isInH?: boolean } = {};
	/** The node that was last tapped, and the graph as it was then. */
	#tapped = $state.raw<{ node: Selection; graph: GraphFile }>();
	/** While h values are typed one after another: the first node, and the one reached. */
	#round?: { first: number; at: number };
	#editor: Editor;
	#focus: (field?: Field) => void;

	/** With no field, `focus` puts the focus on the sheet. */
	constructor(editor: Editor, focus: (field?: Field) => void) {
		this.#editor = editor;
		this.#focus = focus;
	}

	get hint(): string {
		const { graph, selection } = this.#editor;
		if (this.isInH && selection?.kind === 'node')
			return 'Type h, and press Enter for the next node.';
		if (this.tool === 'move') return 'Drag a node to move it. Tap a node or an edge to change it.';
		if (this.band) return 'Let go on a node, or on empty space for a new one.';
		if (this.#lookedAt) return 'Drag from the node for an edge, or tap it again to rename it.';
		if (selection?.kind === 'edge') return 'Type the edge’s cost, and go on drawing.';
		if (graph.nodes.length < 2) return 'Tap empty space for a node.';
		if (graph.edges.length === 0) return 'Drag from one node to another for an edge.';
		return 'Tap empty space for a node. Drag from a node for an edge.';
	}

	/** Comes before each tap or drag, while the focus is still where it was. */
	press(isTouch: boolean, isShifted: boolean): void {
		this.#press = { isTouch, isShifted, isInH: this.isInH };
	}

	/** A tap never adds an edge: that takes a drag. */
	tap({ point, thing }: Spot): void {
		const [editor, lookedAt] = [this.#editor, this.#lookedAt];
		if (thing) {
			editor.select(thing);
			if (thing.kind === 'edge') return this.#focus('cost');
			this.#tapped = { node: thing, graph: editor.graph };
			if (this.#press.isInH) this.#focus('h');
			else if (lookedAt?.index === thing.index) this.#focus('name');
		} else if (this.tool === 'move' || lookedAt) editor.select();
		// A phone's keyboard would come up over the sheet after every node.
		else if (editor.addNode(point) && !this.#press.isTouch) this.#focus('name');
	}

	drag(node: number): Drag {
		this.#editor.select({ kind: 'node', index: node });
		return this.tool === 'move' || this.#press.isShifted ? this.#carry(node) : this.#draw(node);
	}

	/** Goes to the first node that has no h, or else to the first of all. */
	startH(): void {
		const { nodes } = this.#editor.graph;
		const first = Math.max(
			0,
			nodes.findIndex(({ h }) => h === undefined)
		);
		if (nodes.length > 0) this.#typeH(first, first);
	}

	/** Goes on to the next node's h, until each node has had its turn. */
	nextH(): void {
		const { selection, graph } = this.#editor;
		const at = selection!.index;
		const first = this.#round?.at === at ? this.#round.first : at;
		const next = (at + 1) % graph.nodes.length;
		if (next !== first) return this.#typeH(first, next);
		this.#round = undefined;
		this.#focus();
	}

	/** The node that was tapped, for as long as it stays selected and nothing is edited. */
	get #lookedAt(): Selection | undefined {
		const { selection, graph } = this.#editor;
		return selection === this.#tapped?.node && graph === this.#tapped?.graph
			? selection
			: undefined;
	}

	#typeH(first: number, at: number): void {
		this.#round = { first, at };
		this.#editor.select({ kind: 'node', index: at });
		this.#focus('h');
	}

	#carry(node: number): Drag {
		return {
			move: ({ point }) => (this.carried = { node, point }),
			end: () => {
				const { carried } = this;
				this.carried = undefined;
				if (carried) this.#editor.change((graph) => moveNode(graph, node, carried.point));
			}
		};
	}

	#draw(from: number): Drag {
		const editor = this.#editor;
		return {
			move: (to) => (this.band = { from, to }),
			end: () => {
				const spot = this.band?.to;
				this.band = undefined;
				if (!spot) return;
				const burst = Symbol();
				let to = spot.thing?.kind === 'node' ? spot.thing.index : undefined;
				const [x, y] = pointsOf(editor.graph)[from];
				// A click that slips a little off its node is still a click.
				const isSlip = Math.hypot(spot.point[0] - x, spot.point[1] - y) < gapOf(editor.graph) / 3;
				if (to === undefined && !isSlip && editor.addNode(spot.point, burst))
					to = editor.selection!.index;
				if (to === undefined || to === from) return;
				editor.join(from, to, burst);
				this.#focus('cost');
			}
		};
	}
}
