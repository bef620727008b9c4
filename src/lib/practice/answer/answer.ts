/** A number as it was written. */
export interface Written {
	/** In lower case: "f", "cost", a column's heading, "term" for part of a sum, or "" for none. */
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
}

/** A queue or a closed set, and how many more it says that it leaves out. */
export interface Listed {
	mentions: Mention[];
	more: number;
}

/** A cell of Dijkstra's table. */
export interface Distance {
	node: Mention;
	value: Written;
	predecessor?: Mention;
}

/** What an answer says of how things stand at a step. */
export interface State {
	open?: Listed;
	closed?: Listed;
	distances?: Distance[];
}

export interface Step extends Mention, State {
	/** The step's node in each further table that was given, if it has one there. */
	repeats?: (Mention | undefined)[];
}

/** All that an answer claims. */
export interface Answer {
	/** Before the first step. Its numbers are those of the start. */
	start?: State & { numbers: Written[] };
	steps: Step[];
	route?: number[];
	cost?: Written;
	/** A table in Pathstep's own layout, whose habits need no guessing. */
	isOurs?: boolean;
	/** What was passed over, each as the end of "Not checked: …". */
	unchecked: string[];
}
