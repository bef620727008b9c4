import { listed } from '../base/refusal.ts';
import { ALGORITHMS } from '../search/algorithms.ts';
import type { AlgorithmName } from '../search/algorithms.ts';
import { usesHeuristic } from '../search/search.ts';
import { rulesOf } from './judging/follow.ts';
import { whyEnded } from './judging/explain.ts';
import type { Candidates } from './judging/standard.ts';
import type { OwnCall } from './own/judge.ts';
import { SCRIPT } from './protocol.ts';
import type { Answers, Binding, SyntaxFault } from './protocol.ts';
import type { Guess, Unbound } from './types.ts';

const FORMS = {
	lists: '[neighbour]',
	pairs: '[(neighbour, cost)]',
	'cost-first': '[(cost, neighbour)]',
	dicts: '{neighbour: cost}',
	sets: '{neighbour}',
	nested: '{neighbour: {"weight": cost}}'
};

const inEachForm = (holder: string, title: (form: string) => string): Record<string, string> =>
	Object.fromEntries(Object.entries(FORMS).map(([key, form]) => [`${holder}:${key}`, title(form)]));

/** What a parameter, an attribute or a global can be given, in words. */
export const ROLES: Record<string, string> = {
	start: 'the start',
	goal: 'the goal',
	goals: 'a list with the goal',
	'is-goal': 'a test for the goal',
	h: 'h',
	'h-by-goal': 'h, by node and goal',
	costs: 'the edges’ costs',
	positions: 'the nodes’ positions',
	nodes: 'the nodes',
	size: 'the number of nodes',
	limit: 'a limit that is never reached',
	...inEachForm('dict', (form) => `{node: ${form}}`),
	...inEachForm('list', (form) => `a list of ${form}`),
	...inEachForm('object', (form) => `a graph object that gives ${form}`),
	...inEachForm('function', (form) => `a function that gives ${form}`),
	problem: 'a problem object',
	networkx: 'a NetworkX graph',
	'matrix:costs': 'a matrix of costs, 0 for no edge',
	'matrix:gaps': 'a matrix of costs, infinite for no edge',
	'matrix:ones': 'a matrix of 0 and 1',
	'edges:costs': '[(from, to, cost)]',
	'edges:plain': '[(from, to)]',
	'grid:0, 1': 'a grid with 1 for a wall',
	'grid:1, 0': 'a grid with 0 for a wall',
	rows: 'the number of rows',
	columns: 'the number of columns',
	side: 'the side of the grid',
	'start 0': 'the start’s first number',
	'start 1': 'the start’s second number',
	'goal 0': 'the goal’s first number',
	'goal 1': 'the goal’s second number',
	'cell-h': 'a distance between cells',
	set: 'an empty set',
	list: 'an empty list',
	table: 'an empty dictionary',
	flags: 'a table of False',
	zero: '0',
	keep: 'what the file gives it'
};

export function titleOfRole(role: string): string {
	return ROLES[role] ?? `a grid with ${role.slice(role.indexOf(', ') + 2)} for a wall`;
}

/** What people call each search. The first that fits a name is meant. */
const NAMES: [RegExp, AlgorithmName][] = [
	[/ida_?star|^ida$|deepening_?a_?star/, 'idastar'],
	[/deepening|iddfs|^ids$/, 'iddfs'],
	[/limited|^dls$/, 'depth-limited'],
	[/bidirection|bi_(bfs|dijkstra)/, 'bidirectional'],
	[/bellman|spfa/, 'bellman-ford'],
	[/beam/, 'beam'],
	[/hill/, 'hill-climbing'],
	[/branch/, 'branch-and-bound'],
	[/a_?star|a_?estr|a_?etoile|a_?stern/, 'astar'],
	[/greedy|gbfs|gulos|voraz/, 'greedy'],
	[/di[jk]+[a-z]?stra|djik|ucs|uniform/, 'dijkstra'],
	[/bfs|breadth|largura|anchura|amplitud|largeur|breiten/, 'bfs'],
	[/dfs|depth_?first|profundi|profondeur|tiefen/, 'dfs']
];

/** The algorithm that the name of the function, or of its class, says. */
export function algorithmNamed(path: string): AlgorithmName | undefined {
	const names = path.toLowerCase().split('.').reverse();
	if (/bfs.*dfs|dfs.*bfs|weighted_?a/.test(names[0])) return undefined;
	return names.map((name) => NAMES.find(([pattern]) => pattern.test(name))?.[1]).find(Boolean);
}

/** As `algorithmNamed`, but "BFS" also stands for best-first search. */
export function algorithmMeant({
	function: path,
	takesH,
	takesGrid,
	isRanked
}: Binding): AlgorithmName | undefined {
	const named = algorithmNamed(path);
	return named === 'bfs' && (takesH || (takesGrid && isRanked)) ? undefined : named;
}

/** The algorithms that it could be, by what it is given and how its frontier behaves. */
export function algorithmsFor(binding: Binding): Candidates {
	const { takesH, takesGrid, isRanked, roles } = binding;
	const isGivenCosts = Object.values(roles).some((role) => /costs?\b|pairs|dicts|gaps/.test(role));
	const isLikely = (name: AlgorithmName): boolean => {
		if (usesHeuristic(ALGORITHMS[name])) return takesH || (takesGrid && isRanked);
		return !takesH && !ALGORITHMS[name].ignoresCosts === (isRanked || isGivenCosts);
	};
	const all = (Object.keys(ALGORITHMS) as AlgorithmName[])
		.filter((name) => rulesOf(ALGORITHMS[name]).length > 0)
		.filter((name) => takesH || takesGrid || !usesHeuristic(ALGORITHMS[name]));
	return { likely: all.filter(isLikely), others: all.filter((name) => !isLikely(name)) };
}

export const slotName = (key: string): string =>
	key
		.replace(/^global /, '')
		.replace(/^table/, 'the table')
		.replace(/^each/, 'each vertex’s');

type Listing = Pick<Guess, 'functions' | 'searches' | 'wantsInput' | 'notes'>;

export function ownGuess({ run, order }: OwnCall, listing: Listing): Guess {
	const { algorithm } = order;
	const call = run.function === SCRIPT ? `The loop at line ${run.line}` : run.function;
	const frontier = run.frontier ? `: its frontier is in the variable ${run.frontier}` : '';
	const sentence = `${call} on its own data, as ${ALGORITHMS[algorithm].name}${frontier}.`;
	return { sentence, function: run.function, ...listing, algorithm, roles: {}, takes: 'states' };
}

export function guessOf(binding: Binding, listing: Listing, algorithm: AlgorithmName): Guess {
	const { roles, parameters } = binding;
	const given = Object.entries(roles)
		.filter(([key, role]) => slotName(key) !== role)
		.map(([key, role]) => `${slotName(key)} is ${titleOfRole(role)}`);
	const call =
		binding.function === SCRIPT
			? `The loop on line ${binding.line}`
			: `${binding.function}(${parameters.join(', ')})`;
	return {
		sentence: `${call} as ${ALGORITHMS[algorithm].name}${given.length > 0 ? ': ' : ''}${listed(given)}.`,
		function: binding.function,
		...listing,
		algorithm,
		roles,
		takes: binding.takesGrid ? 'grid' : 'graph'
	};
}

const SIGNATURES = [
	'def search(graph, start, goal):     # graph is {node: [neighbour]} or {node: [(neighbour, cost)]}',
	'def search(graph, h, start, goal):  # h is {node: estimate}, or a function',
	'def search(graph, start, goal):     # with graph.neighbors(u) and graph.cost(u, v)',
	'def search(problem):                # with getStartState, isGoalState and getSuccessors',
	'def search(matrix, start):          # matrix[u][v] is a cost, and 0 is no edge',
	'def search(grid, start, goal):      # grid[row][column] is 1 for a wall'
];

export function unbound({
	functions,
	tried,
	wantsInput
}: Exclude<Answers['open'], SyntaxFault>): Unbound {
	const attempts = tried.map(({ function: name, roles, ending, missing }) => {
		const title = name === SCRIPT ? 'The loop at the top level' : name;
		if (!ending) return `${title}: nothing that it takes looks like a graph.`;
		const given = Object.entries(roles).map(
			([key, role]) => `${slotName(key)} as ${titleOfRole(role)}`
		);
		const outcome = whyEnded(ending) ?? 'it did not search the graph';
		const lack = missing ? ` It calls ${missing}, which is not available here.` : '';
		return `${title}, with ${listed(given)}: ${outcome}.${lack}`;
	});
	const reason =
		tried.length > 0
			? 'No search in this file could be called on a graph.'
			: 'This file has no function that looks like a search.';
	return {
		kind: 'unbound',
		functions,
		reason,
		tried: attempts,
		signatures: SIGNATURES,
		wantsInput
	};
}
