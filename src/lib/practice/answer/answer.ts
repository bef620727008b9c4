import type { Role } from '../../teach/tables/roles.ts';
import type { LayoutName } from '../../teach/tables/layouts.ts';
import type { Table } from '../../teach/tables/table.ts';
import type { ColumnRole } from '../result.ts';

/** A number as it was written. */
export interface Written {
	/** In lower case: "f", "cost", "term" for part of a sum, or "" for none. */
	label: string;
	text: string;
	value: number;
	decimals: number;
}

/** A node that an answer names, with what stands beside it. */
export interface Mention {
	place: number;
	numbers: Written[];
	/** The line last ridden, and the side of a search from both ends. */
	line?: string;
	isBackward?: boolean;
	/** The places along the path to it, if it is written as that. */
	path?: number[];
}

/** Nodes in a row. */
export interface Listed {
	mentions: Mention[];
	/** The same, but with each path that is written out cut down to its last node. */
	ends: Mention[];
	/** How many more it says that it leaves out. */
	more: number;
	/** What stands among them that cannot be checked. */
	remarks?: string[];
}

export interface Distance {
	value: Written;
	predecessor?: Mention;
}

/** What a piece of text could be. Of values in a row, the last stands and the others were crossed out. */
export interface Content {
	text: string;
	isBlank?: boolean;
	/** A tick or a yes is true, and a no is false. */
	flag?: boolean;
	list?: Listed;
	/** Each way to read it, the likeliest first. "4,5" is one number or two. */
	numbers?: Written[][];
	distances?: Distance[][];
}

/** One thing that an answer says: a cell, or a piece of running text. Each is worth one mark. */
export interface Said {
	content: Content;
	/** The step of its row. Left out, it speaks of the search's end. */
	step?: number;
	/** The node of its column, or else of its row. For an edge, its two ends. */
	node?: Mention;
	to?: Mention;
}

/** A column, or what running text has in place of one. */
export interface Series {
	role: Role | 'class';
	cells: Said[];
	/** Whether the whole column is about one node. */
	isOfNode?: boolean;
	/** What its heading calls the numbers in a list. */
	label?: string;
}

/** A node in the order of expansion. Its place is NONE if its cell was left empty. */
export interface Pick extends Mention {
	said: Said;
}

/** A table as it was understood. */
export interface ReadTable {
	layout: LayoutName;
	rowsAre: Table['rowsAre'];
	columns: (ColumnRole & { heading: string })[];
	rows: Said[][];
}

/** All that an answer claims. */
export interface Answer {
	/** The order of expansion, if it gives one. */
	steps?: Pick[];
	series: Series[];
	/** The nodes that have a row in a table of nodes. */
	listed?: Mention[];
	route?: Said;
	cost?: Said;
	tables: ReadTable[];
	/** A table in Pathstep's own layout, whose habits need no guessing. */
	isOurs?: boolean;
	/** Whether it is just as we print it, and so leaves out nothing that a hand would. */
	isPrinted?: boolean;
	/** What was passed over, each as the end of "Not checked: …". */
	unchecked: string[];
}
