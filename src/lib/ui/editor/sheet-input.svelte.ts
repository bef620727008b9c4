import { moveNode } from '../../maps/editing-places.ts';
import type { Point } from '../../maps/model.ts';
import type { Editor } from '../../editor/editor.svelte.ts';
import type { Drag, Spot } from '../../views/editor/Sheet.svelte';

export type Field = 'name' | 'h' | 'join' | 'cost';

/** What taps and drags on the sheet do. */
export class SheetInput {
	tool = $state<'draw' | 'move'>('draw');
	carried = $state.raw<{ node: number; point: Point }>();
	/** The edge being dragged out, or begun with a tap. */
	band = $state.raw<{ from: number; to?: Spot }>();
	/** How the latest press was made. */
	press = { isTouch: false, isShifted: false };
	#editor: Editor;
	#focus: (field: Field) => void;

	constructor(editor: Editor, focus: (field: Field) => void) {
		this.#editor = editor;
		this.#focus = focus;
	}

	tap({ point, thing }: Spot): void {
		const editor = this.#editor;
		const from = this.band?.from;
		this.band = undefined;
		if (thing?.kind === 'node' && from !== undefined && from !== thing.index) {
			editor.join(from, thing.index);
			this.#focus('cost');
		} else if (thing) {
			editor.select(thing);
			if (thing.kind === 'edge') this.#focus('cost');
			else if (from === thing.index) this.#focus('name');
			else if (this.tool === 'draw') this.band = { from: thing.index };
		} else if (this.tool === 'move' || from !== undefined) editor.select();
		// A phone's keyboard would come up over the sheet after every node.
		else if (editor.addNode(point) && !this.press.isTouch) this.#focus('name');
	}

	drag(node: number): Drag {
		this.band = undefined;
		this.#editor.select({ kind: 'node', index: node });
		return this.tool === 'move' || this.press.isShifted ? this.#carry(node) : this.#draw(node);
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
				if (to === undefined && editor.addNode(spot.point, burst)) to = editor.selection!.index;
				if (to === undefined || to === from) return;
				editor.join(from, to, burst);
				this.#focus('cost');
			}
		};
	}
}
