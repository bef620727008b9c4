/** Maps are plain data, so that they pass to a worker as they are. None is changed once built. */
export type SearchMap = GraphMap | GridMap | PuzzleMap | TourMap;

interface MapBasics {
	name: string;
	description?: string;
	/** Whose data this is. Shown on the map. */
	credit?: string;
	/** What a cost counts: `km`, `mi`, `m`, `min`, or anything else as a mere caption. */
	unit?: string;
	/** The default trip, by node id. */
	start?: string;
	goals?: string[];
}

export interface GraphMap extends MapBasics {
	kind: 'graph';
	/** What an edge is unless it says otherwise. `edges.oneWay` has the answer for each. */
	directed: boolean;
	nodes: NodeColumns;
	edges: EdgeColumns;
	lines: Line[];
	schematic?: Schematic;
	/** Only on a map of the states that a program reached: by node, its rows of cells, if it is a board. @internal */
	boards?: (string[][] | null)[];
	/** What the nodes' own h measures. Only a built-in map says. @internal */
	heuristicTitle?: string;
}

/** A column is absent when no node has a value. A missing number is NaN. y points upward. */
export interface NodeColumns {
	id: string[];
	label?: (string | undefined)[];
	zone?: (string | undefined)[];
	h?: Float64Array;
	x?: Float64Array;
	y?: Float64Array;
	lat?: Float64Array;
	lon?: Float64Array;
}

export interface EdgeColumns {
	from: Int32Array;
	to: Int32Array;
	/** Infinity is a blocked edge. */
	cost: Float64Array;
	oneWay: Uint8Array;
	/** An index into `lines`, or WALK. Absent on a map without lines. */
	line?: Int32Array;
	/** The name of the street that it is part of. Absent on a map without any. */
	street?: (string | undefined)[];
}

export const WALK = -1;

export interface Line {
	id: string;
	/** Always `#rrggbb`. */
	color: string;
}

export type Point = [x: number, y: number];

/** A tube-map drawing on a square lattice, with y upward. */
export interface Schematic {
	/** One point a node. */
	stations: Point[];
	/** For each edge, the corners passed on the way from its `from` to its `to`. */
	bends: Point[][];
}

export interface GridMap extends MapBasics {
	kind: 'grid';
	width: number;
	height: number;
	/** Row by row from the top left: WALL, or the cost (1 to 9) of a straight move into the cell. */
	cells: Uint8Array;
	/** The moves of a trip that names none. Left out, they are 8. */
	moves?: 4 | 8;
}

export const WALL = 0;

export interface PuzzleMap extends MapBasics {
	kind: 'puzzle';
}

/** Its points and its way of measuring are options, not part of the map. */
export interface TourMap extends MapBasics {
	kind: 'tour';
}

/** What can be read on a heap of 1 GB. `values` are a table's cells, or the words of a text. */
export const LIMITS = {
	nodes: 2_000_000,
	edges: 3_000_000,
	values: 10_000_000,
	fileBytes: 100_000_000
};

/** The most nodes that one takes in at a glance, or draws by hand. */
export const SMALL_GRAPH = 60;

export function isLargeGraph(map: SearchMap): boolean {
	return map.kind === 'graph' && map.nodes.id.length > SMALL_GRAPH;
}

/** Whether every node has a value in the column. */
export function isComplete(column: Float64Array | undefined): column is Float64Array {
	return column !== undefined && !column.includes(NaN);
}
