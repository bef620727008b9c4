import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMap } from '../../../src/lib/formats/read-map.ts';
import { readTypedText } from '../../../src/lib/formats/read-typed-text.ts';
import { Refusal } from '../../../src/lib/base/refusal.ts';

const SAMPLES = [
	'start: A\nA -> B: 3 [Red]\nB -2- C\nC: D(1), E 2\nh(A) = 2\nHeuristics:\nB 1\nnode A B\nh 1 2',
	'Title\nfrom;to;km;oneway\nA;"B";1,5;yes\n\nid;x;y\nA;1;2',
	'3 2\n1 2 5\n2 3 6',
	'| | A | B |\n|-|-|-|\n| A | 0 | 1 |\n| B | inf | 0 |',
	"g = {'A': [('B', 1)], 'B': {'A': float('inf')}}\nh = {'A': 1}\ngoal = 'B'\npos = {'A': (1, 2)}",
	"names = ['A', 'B']\nm = [[0, 1], [2, 0]]\nh = [1, 0]",
	'{"nodes": [{"id": "A", "x": 1}], "links": [{"source": "A", "target": 0, "weight": 2}]}',
	'{"type": "Feature", "properties": {"oneway": 1}, "geometry": {"type": "LineString", "coordinates": [[1, 2], [3, 4]]}}',
	'{"pathstep": 1, "nodes": [{"id": "A"}], "edges": [{"from": "A", "to": "A"}]}',
	'strict digraph "G" { node [h=1]; a:p -> {b c} [label="2"]; subgraph s { d [pos="1,2"] } }',
	'<graphml><key id="w" attr.name="weight"><default>1</default></key><graph><node id="A"/><edge source="A" target="A"><data key="w">2</data></edge></graph></graphml>',
	'<osm v="1"><node id="1" lat="1" lon="2"/><node id="2" lat="1" lon="3"/><way><nd ref="1"/><nd ref="2"/><tag k="highway" v="path"/></way></osm>',
	'<SEARCH><NODE><NAME>S</NAME><INDEX>0</INDEX></NODE><EDGE><STARTINDEX>0</STARTINDEX><ENDINDEX>0</ENDINDEX></EDGE></SEARCH>',
	'3 4\n#S.#\n# 2#\n%.G%\nstart: (1, 1)',
	'0,1,0,0\n1,S,0,2',
	'maze = [[0, 1], [0, 0]]\nstart, end = (0, 0), (1, 0)\nrows = ["S#", ".G"]\nm = """\nS.\n#G\n"""',
	"def add_edge(a, b, w):\n  g[a].append(b)\ndef h(n):\n  return {'A': 1}[n]\nadd_edge('A', 'B', 2)\nadd_node('A', h=1)",
	'int main() { int w[2][2] = {{0, 1}, {}}; /* x */ f(new int[][] {{1, 2}}, Map.of("A", 1)); }',
	'edge(a, b, 1).\nh(a, 1).\ngoal(b).\np(X) :- q(X).',
	"S A {'weight': 3}\n(0, 1) S {}",
	"#a\n# GMT Sat Dec 19\nS 1\nA {'weight': 3}\nA 0",
	'{"elements": [{"data": {"id": "A"}, "position": {"x": 1, "y": 2}}, {"data": {"source": "A", "target": "A"}}]}',
	'{"options": {"type": "mixed"}, "nodes": [{"key": "A"}], "edges": [{"source": "A", "target": "A", "undirected": true}]}',
	'{"nodes": [{"id": 1, "label": "h=2"}], "edges": [{"from": 1, "to": 1, "arrows": {"to": true}}]}',
	'{"id": 1, "children": [{"id": 2}]}',
	'{"_subgraph_cnt": 0, "objects": [{"_gvid": 0, "name": "a"}], "edges": [{"tail": 0, "head": 0, "taillabel": "2"}]}',
	'{"elements": [{"type": "way", "nodes": [1, 2], "geometry": [{"lat": 1, "lon": 2}, {"lat": 1, "lon": 3}], "tags": {"highway": "path"}}]}',
	'<graphml><graph><node id="0" mainText="S" positionY="1"/><edge vertex1="0" vertex2="0" weight="2"><data key="s"><y:ArcEdgeStyle targetArrow="NONE"/></data></edge></graph></graphml>',
	'c x\np sp 2 1\na 1 2 3',
	'type octile\nheight 1\nwidth 2\nmap\n.@'
];
const tokensOf = (text) => text.match(/\w+|[^]/g);
const token = fc.constantFrom(
	'',
	'',
	'null',
	'[]',
	'{}',
	'""',
	'1e999',
	'\\',
	'\t',
	...new Set(SAMPLES.flatMap(tokensOf))
);

const damaged = fc
	.tuple(
		fc.constantFrom(...SAMPLES),
		fc.array(fc.tuple(fc.nat(), fc.nat(4), token), { maxLength: 3 })
	)
	.map(([sample, edits]) => {
		const tokens = tokensOf(sample);
		for (const [at, count, added] of edits) tokens.splice(at % (tokens.length || 1), count, added);
		return tokens.join('');
	});
const text = fc.oneof(
	{ weight: 4, arbitrary: damaged },
	fc.array(token, { maxLength: 20 }).map((parts) => parts.join(''))
);
const options = fc.oneof(
	fc.constant({}),
	fc.record(
		{
			shape: fc.constantFrom('edges', 'lists', 'matrix', 'grid'),
			wall: fc.constantFrom('0', '#'),
			header: fc.constantFrom('yes', 'no'),
			directed: fc.boolean(),
			nodes: text
		},
		{ requiredKeys: [] }
	)
);
const settings = { seed: 2, numRuns: Number(process.env.FORMAT_RUNS ?? 4000) };

async function expectMapOrRefusal(read): Promise<void> {
	let map;
	try {
		map = await read();
	} catch (fault) {
		if (!(fault instanceof Refusal)) throw fault;
		expect(fault.message).not.toMatch(/undefined(?! entity)|\[object|\0/);
		return;
	}
	if (map.kind === 'grid') {
		expect(map.cells.length).toBe(map.width * map.height);
		return;
	}
	const { nodes, edges } = map;
	expect(new Set(nodes.id.filter((id) => typeof id === 'string' && id !== '')).size).toBe(
		nodes.id.length
	);
	expect([...edges.from, ...edges.to].every((node) => node in nodes.id)).toBe(true);
	expect(edges.cost.includes(NaN)).toBe(false);
}

test('damaged files give a sound map or a refusal', async () => {
	await fc.assert(
		fc.asyncProperty(text, options, (input, chosen) =>
			expectMapOrRefusal(() => readMap(input, chosen))
		),
		settings
	);
});

test('so does damaged text in the editor', async () => {
	await fc.assert(
		fc.asyncProperty(text, (input) => expectMapOrRefusal(() => readTypedText(input))),
		settings
	);
});

test('so do random bytes', async () => {
	await fc.assert(
		fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), (bytes) =>
			expectMapOrRefusal(() => readMap(bytes))
		),
		{ seed: 3, numRuns: 500 }
	);
});
