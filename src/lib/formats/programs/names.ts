import { wordsOf } from '../draft/column-names.ts';

// What a variable's name says about its value. Names are matched as lower-case words.

const OF_PLACE = '( ?(nodes?|states?|city|vertex|pos|positions?|points?|cells?|coords?|loc))?';
const any = (words: string): RegExp => new RegExp(`(^| )(${words}) ?\\d*( |$)`);
const only = (words: string): RegExp => new RegExp(`^(${words})$`);

/** The first that matches is the variable's role. */
const ROLES = {
	estimates:
		/he?ur|^h ?\d?( |$)| h$|(^| )hn( |$)|^h(val|table|dist|cost|score)|sld|estimat|straight|to goal/,
	start: only(`(start|starting|source|src|initial|init|begin|entrance|origin)${OF_PLACE}`),
	goals: only(`(goals?|targets?|end|ending|stop|destination|dest|dst|finish|exit)${OF_PLACE}`),
	directed: only('(is )?directed'),
	positions: /(^| )(pos|positions?|coords?|coordinates|locations)$/,
	nodes: only('nodes|vertices|labels|names|cities|node ?names|v'),
	cells: only('walls|obstacles|barriers|blocked( cells)?|points'),
	// What a search keeps or prints, and what else comes as rows of numbers.
	working: any(
		'queue|stack|frontier|fringe|open|closed|heap|pq|visited|seen|explored|parents?|prev|came|path|paths|route|result|expected|output|answer|solution|score|directions?|dirs?|moves|deltas?|offsets|colou?rs?|tests?|cases'
	),
	maze: /maze|grid|board|labyrin|labirin|laberin|terrain|occupancy|dungeon/,
	graph:
		/graph|grafo|adj|edge|matri|network|(^| )(mat|tree|map|roads|flights|times|links|arcs|connections|neighbou?rs) ?\d*( |$)|^g ?\d?$/
};

export type Role = keyof typeof ROLES;

export function roleOf(name: string): Role | undefined {
	const words = spelled(name);
	// "path_graph" and "test_maze" are what their last word says.
	const last = (['maze', 'graph'] as const).find((role) =>
		ROLES[role].test(words.split(' ').at(-1)!)
	);
	const role = (Object.keys(ROLES) as Role[]).find((each) => ROLES[each].test(words));
	return role === 'working' && !/map$/.test(words) ? (last ?? role) : role;
}

const SHAPES = {
	matrix: /matri|(^| )mat( |$)|connected/,
	edges: /edge|arcs|links|roads|flights|times|connections|pairs|prerequisites/,
	lists: /adj|neighbou?r|children|successors|rooms/,
	costs: /cost|weight|dist/
};

/** What the name of a list of lists says that its rows are. */
export function shapeNamed(name: string): keyof typeof SHAPES | undefined {
	const words = spelled(name);
	return (Object.keys(SHAPES) as (keyof typeof SHAPES)[]).find((it) => SHAPES[it].test(words));
}

export function isOfEdges(name: string): boolean {
	return [SHAPES.edges, SHAPES.lists, /connected/].some((it) => it.test(spelled(name)));
}

/** Whether a table of numbers by node is a search's own: its g values, depths or counts. */
export function isBookkeeping(name: string): boolean {
	const kept = any(
		'g|f|gn|dist|dists|distances?|costs?|weights?|depths?|levels?|degrees?|index|indices|ids?|order|rank|[xy]'
	);
	return roleOf(name) === 'working' || kept.test(spelled(name));
}

export function isSearch(name: string): boolean {
	const words =
		/star|di[jk]+[a-z]?stra|ucs|uniform|bfs|dfs|breadth|depth|greedy|first|search|shortest|cheapest|path|route|solve|travers/i;
	return words.test(name) && !isDrawing(name);
}

export function isDrawing(name: string): boolean {
	return /draw|show|plot|display|visuali|render|print/i.test(name);
}

/** `self.graph` is called `graph`. */
export function bare(name: string): string {
	return name.slice(name.lastIndexOf('.') + 1);
}

function spelled(name: string): string {
	return wordsOf(bare(name).slice(0, 80)).join(' ');
}
