import type { Refusal } from '../../base/refusal.ts';
import type { Dict, Value } from '../literal/values.ts';
import type { Statement } from './statements.ts';

/** Where something stands in a program. */
export interface Place {
	line: number;
	/** The function that it is in, unless that is `main`. */
	scope?: string;
}

/** A value that is written out. `name` is '' for one that stands alone. */
export interface Variable extends Place {
	name: string;
	value: Value;
	/** Whether it has unquoted words, which may be names of nodes or of other variables. */
	hasWords?: boolean;
	/** Whether it stands in a call or a loop, and `name` is only the word before it. */
	isInline?: boolean;
	/** Whether it is a call's named argument, as `directed=True` may be. */
	isArgument?: boolean;
	/** For a list made from calls such as `add_edge`: the function's name. */
	madeBy?: string;
	/** Whether those calls name the graph first, as `add_edge(graph, a, b)` does. */
	isPassed?: boolean;
	/** What calls of `add_node` add to such a graph. */
	nodes?: Value[];
}

/** A variable whose value could not be read. */
export interface Unread extends Place {
	name: string;
	fault: Refusal;
	/** Whether the value starts as data does, with a bracket. */
	isData: boolean;
	/** Whether it stopped at a typing mistake, rather than at code. */
	isMistyped: boolean;
}

/** A statement that alters a variable. */
export interface Change extends Place {
	name: string;
	/** Whether it names the entry that it alters, as `graph['A']` does and `graph[node]` does not. */
	isFixed: boolean;
}

/** A call whose arguments are all values or words. */
export interface Call extends Place {
	name: string;
	items: Value[];
	named: Dict;
	words: ReadonlySet<string>;
	/** Whether it is indented further than the program's first line. */
	isNested: boolean;
}

export interface Definition extends Place {
	name: string;
	parameters: string[];
	/** The start of the text of its body. */
	body: string;
}

/** What can be seen in a program without running it. JSON is a program of one value. */
export interface Program {
	variables: Variable[];
	unread: Unread[];
	changes: Change[];
	calls: Call[];
	definitions: Definition[];
	statements: Statement[];
	/** Only Python can be run for its graph. */
	isPython: boolean;
	/** The first line that is more than data. */
	codeLine?: number;
}

export function programOf(variables: Variable[], isPython = false): Program {
	return {
		variables,
		unread: [],
		changes: [],
		calls: [],
		definitions: [],
		statements: [],
		isPython
	};
}
