import { expect, test } from 'vitest';
import { checkCases } from './check-cases.ts';
import { GRAPH_FILES, arcsOf } from './python-files.ts';
import { graphOf } from './summary.ts';

test.for(GRAPH_FILES)('$name is read right, or sent to --run', async ({ text, arcs, needsRun }) => {
	if (needsRun) await expect(graphOf(text)).rejects.toThrow('--run');
	else expect(arcsOf(await graphOf(text))).toEqual(arcs);
});

const TWO = "a = nx.Graph()\na.add_edge('S', 'G')\nb = nx.DiGraph()\nb.add_edge('S', 'G')";
const BOTH = "edges = [('S', 'G')]\na = nx.Graph(edges)\nb = nx.DiGraph(edges)";

checkCases([
	[TWO, 'S~G:1', { graph: 'a' }],
	[
		'def moves(gap):\n    for at in [(1, 3), (0, 2, 4), (1, 5)][gap]:\n        yield at',
		/no graph/
	],
	["G, H = nx.DiGraph(), nx.Graph()\nG.add_edge('S', 'G')", 'S>G:1'],
	["G, H = nx.DiGraph(), nx.Graph()\nH.add_edge('S', 'G')", 'S~G:1'],
	[TWO, 'S>G:1', { graph: 'b' }],
	[BOTH, /Lines 2 and 3 differ.*--directed or --undirected.*--run/],
	["data = {'T': {'K': 11, 'M': 5, 'T': 0}}\nprint(data)", /no graph written out.*--run/],
	[
		"edges = [('S', 'G')]\ndf = pd.DataFrame(edges)\nG = nx.from_pandas_edgelist(df, create_using=nx.DiGraph)",
		'S>G:1'
	],
	['rows = [\n  "A  X ",\n  " X X ",\n  " X  B",\n]', '...#./.#.#./.#... start=0,0 goals=4,2'],
	[BOTH, 'S>G:1', { directed: true }],
	['// new DiGraph(3)\nint main() {\n  g.addEdge(0, 1);\n}', '0~1:1'],
	[
		'class A {\n  void main() {\n    DiGraph g = new DiGraph(3);\n    g.addEdge(0, 1);\n  }\n}',
		'0>1:1'
	],
	[
		'# grid[y][x] would be wrong\nmaze = [[0, 0, 0], [0, 1, 0]]\nstart = (1, 0)',
		'.../.#. start=0,1'
	]
]);
