import { printEdgeList } from '../formats/print-edge-list.ts';
import {
	gapOf,
	isOnGlobe,
	laidOut,
	placeNew,
	pointOf,
	positionAt
} from '../maps/editing-places.ts';
import * as edits from '../maps/editing.ts';
import { fromMapFile } from '../maps/from-map-file.ts';
import { viewsOf } from '../maps/layouts/layout.ts';
import type { GraphFile } from '../maps/map-file.ts';
import type { GraphMap, Point } from '../maps/model.ts';
import { runOn } from '../maps/run.ts';
import type { Run, RunOptions } from '../maps/run.ts';
import { Refusal } from '../base/refusal.ts';
import { inBackground } from '../workers/background.ts';
import type { MapAutosave } from '../storage/map-autosave.ts';
import type { TypedText } from '../storage/map-store.ts';
import { UndoHistory } from './undo-history.svelte.ts';

export interface Selection {
	kind: 'node' | 'edge';
	index: number;
}

/** The search runs on the page at each change, so one that goes round in circles must end soon. */
const MOST_STEPS = 10_000;

/** A graph being edited: its history, what is selected, and the search that follows it. */
export class Editor {
	readonly history = new UndoHistory(edits.BLANK);
	readonly autosave: MapAutosave;
	options = $state.raw<RunOptions>({});
	selection = $state.raw<Selection>();
	/** Why the last change was refused. */
	fault = $state<string>();
	/** Rises when the whole picture should be fitted again. */
	refits = $state(0);
	#typed = $state.raw<TypedText>();

	readonly graph = $derived(this.history.now);
	/** Undefined while there are no nodes. */
	readonly map = $derived(
		this.graph.nodes.length > 0 ? (fromMapFile(this.graph) as GraphMap) : undefined
	);
	readonly search = $derived(this.map && searchOn(this.map, this.options));
	readonly printed = $derived(this.map ? printEdgeList(this.map) : '');
	/** The user's own text stands for as long as the graph prints as it did when that was typed. */
	readonly typed = $derived(this.#typed?.printed === this.printed ? this.#typed : undefined);

	constructor(graph: GraphFile, autosave: MapAutosave, options: RunOptions = {}) {
		this.history = new UndoHistory(graph);
		this.autosave = autosave;
		this.options = options;
		this.#typed = autosave.saved?.typed ?? undefined;
	}

	/** Keeps the text box's text with the map, faults and all. With none, the box shows the graph. */
	type(text?: string, wasPasted = false): Promise<string | undefined> | undefined {
		const isNews = (text ?? this.printed) !== (this.typed?.text ?? this.printed);
		this.#typed = text === undefined ? undefined : { text, printed: this.printed, wasPasted };
		return isNews ? this.#save() : undefined;
	}

	/** Takes an edit whole, or says in `fault` why not. A `burst` of edits undoes as one. */
	change(edit: (graph: GraphFile) => GraphFile, burst?: unknown): boolean {
		try {
			const next = edit(this.graph);
			const tooLarge = edits.whyTooLarge(next.nodes.length, next.edges.length);
			if (tooLarge) throw new Refusal(tooLarge);
			if (next.nodes.length > 0) fromMapFile(next);
			if (JSON.stringify(next) !== JSON.stringify(this.graph))
				this.#settle(() => this.history.push(next, burst));
			this.fault = undefined;
			return true;
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			this.fault = error.message;
			return false;
		}
	}

	configure(patch: RunOptions): void {
		this.options = { ...this.options, ...patch };
	}

	/** -1 is undo, and 1 is redo. */
	travel(way: -1 | 1): void {
		this.fault = undefined;
		if (way < 0 ? this.history.canUndo : this.history.canRedo)
			this.#settle(() => this.history.go(way));
	}

	select(selection?: Selection): void {
		[this.selection, this.fault] = [selection, undefined];
	}

	/** Adds a node and selects it. With no point, it finds a free place. */
	addNode(point?: Point, burst?: unknown): boolean {
		const isAdded = this.change((graph) => {
			const onGlobe = isOnGlobe(graph);
			const position = point && positionAt(point, onGlobe, gapOf(graph));
			const id = edits.freshName(graph);
			return placeNew(edits.addNode(graph, { id, ...position }), onGlobe);
		}, burst);
		if (isAdded) this.select({ kind: 'node', index: this.graph.nodes.length - 1 });
		return isAdded;
	}

	/** Selects the edge from one node to another, which is added if there is none. */
	join(from: number, to: number, burst?: unknown): void {
		const [tail, head] = [this.graph.nodes[from].id, this.graph.nodes[to].id];
		const isThere = (): number => edits.edgeLeading(this.graph, tail, head);
		if (isThere() < 0) this.change((it) => edits.addEdge(it, { from: tail, to: head }), burst);
		if (isThere() >= 0) this.select({ kind: 'edge', index: isThere() });
	}

	removeSelected(): void {
		if (!this.selection) return;
		const { kind, index } = this.selection;
		this.change((graph) => (kind === 'node' ? edits.removeNode : edits.removeEdge)(graph, index));
	}

	async layOut(burst?: unknown): Promise<void> {
		const { graph } = this;
		const arranged = await arrange(graph).catch(
			(error: Error) => void (this.fault = error.message)
		);
		if (arranged && graph === this.graph && this.change(() => arranged, burst)) this.refits++;
	}

	#settle(step: () => void): void {
		const before = this.graph;
		step();
		const { nodes, edges } = this.graph;
		if (nodes.length !== before.nodes.length || edges.length !== before.edges.length)
			this.selection = undefined;
		this.#save();
	}

	#save(): Promise<string | undefined> | undefined {
		const { map, graph, autosave } = this;
		const typed = this.typed?.text === this.printed ? undefined : this.typed;
		if (map) return autosave.keepEdited(map, typed);
		// To empty the graph does not wipe out the saved map, until something is typed in its place.
		if (!typed && (autosave.unsaved ?? autosave.saved)?.size[0] !== 0) return;
		const text = JSON.stringify({ ...graph, name: undefined });
		return autosave.keep({
			name: graph.name!,
			kind: 'graph',
			size: [0, 0],
			typed: typed ?? null,
			text
		});
	}
}

/** The graph with a place for every node. It keeps those that it has. */
export async function withPlaces(graph: GraphFile): Promise<GraphFile> {
	if (isOnGlobe(graph)) return graph;
	return graph.nodes.some((node) => pointOf(node, false)) ? placeNew(graph, false) : arrange(graph);
}

async function arrange(graph: GraphFile): Promise<GraphFile> {
	if (graph.nodes.length === 0) return graph;
	const map = fromMapFile(graph) as GraphMap;
	const bare = { ...map, nodes: { id: map.nodes.id } };
	const root = Math.max(0, map.nodes.id.indexOf(map.start ?? ''));
	return laidOut(graph, await inBackground('layout', [bare, viewsOf(bare)[0], root]));
}

/** If the search is refused, `run` is a stand-in that is only good for drawing the graph. */
function searchOn(map: GraphMap, options: RunOptions): { run: Run; fault?: string } {
	const attempt = (more: RunOptions): Run | Refusal => {
		try {
			return runOn(map, { ...options, maxSteps: MOST_STEPS, ...more });
		} catch (error) {
			if (error instanceof Refusal) return error;
			throw error;
		}
	};
	let run = attempt({});
	// An edit can take away what the chosen heuristic needs.
	if (run instanceof Refusal && options.heuristic) run = attempt({ heuristic: undefined });
	if (!(run instanceof Refusal)) return { run };
	return { run: runOn(map, { algorithm: 'bfs', maxSteps: 1 }), fault: run.message };
}
