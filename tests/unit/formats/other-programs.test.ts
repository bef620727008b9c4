import { describe, expect, test } from 'vitest';
import { checkCases } from './check-cases.ts';
import { graphOf, notesOf, read } from './summary.ts';

const json = (value) => JSON.stringify(value);

describe("DOT's drawing attributes", () => {
	checkCases([
		['strict /* a */ digraph "my // graph"\n// b\n/* c */ { S -> A [label=3] }', 'S>A:3'],
		['digraph { a -> b; {rank=same; a -> c [style="dashed,invis"]} }', 'a>b:1 c'],
		['digraph { edge [arrowhead=none]; a -> b; b -> c [arrowhead=vee] }', 'a~b:1 b>c:1'],
		['digraph { a -> b [dir=both, arrowhead=none]; b -> c [arrowtail=dot] }', 'b>a:1 b>c:1'],
		['graph { a -- b [dir=forward]; b -- c [arrowhead=vee] }', 'a>b:1 b~c:1'],
		[
			'digraph { a -> b [taillabel=3]; b -> c [headlabel=4]; c -> d [label=5] }',
			'a>b:3 b>c:4 c>d:5'
		],
		['digraph { a -> b [label=2, taillabel=3, len=7] }', 'a>b:2'],
		['digraph { a -> b [label=2, taillabel=3] }', 'a>b:3', { cost: 'taillabel' }],
		['digraph { a -> b [penwidth=2, len=7] }', 'a>b:1'],
		['digraph { a [label="a\\nh(a) = 3"]; a -> b [label="4\\l"] }', 'a>b:4 h(a)=3']
	]);

	test.each([
		['a -> b [style=invis]; b -> c', /invis.*1 edge/],
		['a -> b [len=7, penwidth=2]', /^The edges' "len" was left out.*--cost len\.$/],
		[
			'a [xlabel=6, shape=box]; a -> b [color=red]',
			/^The nodes' "xlabel" was.*--estimates xlabel\.$/
		],
		['a -> b [arrowhead=none]', /arrowhead.*--directed/]
	])('%s is noted', async (body, note) => {
		expect(await notesOf(`digraph { ${body} }`)).toMatch(note);
	});

	test('its JSON reads as the DOT would', async () => {
		const objects = [
			{ _gvid: 0, name: 'cluster_0', nodes: [1] },
			{ _gvid: 1, name: 'S', label: '\\N\\nh=2', pos: '27,90', _draw_: [{ op: 'c' }] },
			{ _gvid: 2, name: 'G', label: '\\N', pos: '27,18' }
		];
		const edges = [
			{ _gvid: 0, tail: 1, head: 2, label: '3', lp: '30,50' },
			{ _gvid: 1, tail: 2, head: 1, style: 'invis' }
		];
		const file = json({ name: '%3', directed: true, _subgraph_cnt: 1, objects, edges });
		expect(await read(file)).toBe('S>G:3 h(S)=2');
		expect([...(await graphOf(file)).nodes.y]).toEqual([90, 18]);
	});
});

describe("NetworkX's lists", () => {
	const header = '#make.py\n# GMT Sat Dec 19 19:03:37 2026\n# \n';
	checkCases([
		[
			"S A {'weight': 3, 'color': 'red'}\nS G {}\nA G {'weight': np.float64(4.5)}",
			'S~A:3 S~G:1 A~G:4.5'
		],
		["New York,Boston,{'weight': 3, 'x': 1}", 'New York~Boston:3'],
		["New York Boston {'weight': 3}", /Line 1.*delimiter/],
		['(0, 0) (1, 0) {}\n(0, 0) (0, 1) {}', '0,0~1,0:1 0,0~0,1:1'],
		[`${header}S A G\nA G\nG\nZ`, 'S~A:1 S~G:1 A~G:1 Z'],
		[`${header}1 2 3\n2 3\n3`, '1>2:1 1>3:1 2>3:1', { directed: true }],
		[`${header}S A\nA G\nG S`, 'S>A:1 A>G:1 G>S:1'],
		[`${header}1 2\n2 {'weight': 3}\n3 {}\n2 1\n3 {'weight': 4}\n3 0\n4 0`, '1~2:3 1~3:1 2~3:4 4'],
		["S 1\nA {'weight': 3}\nA 1\nS {'weight': 5}", 'S>A:3 A>S:5'],
		[`${header}S 2\nA {}\nA 0`, /Line 4 promises 2 neighbours/]
	]);

	test('a guessed direction is said', async () => {
		expect(await notesOf(`${header}S A\nA`)).toMatch(/two-way.*--directed/);
		expect(await notesOf('S A {}')).toMatch(/two-way.*--directed/);
	});
});

describe('node-link dialects', () => {
	const data = (...records) => records.map((data) => ({ data }));
	const elements = {
		nodes: data({ id: 'A' }, { id: 'B' }),
		edges: data({ source: 'A', target: 'B', weight: 3 })
	};
	const keyed = [{ key: 'A', attributes: { id: 7 } }, { key: 'B' }];
	const [there, back] = [
		{ source: 'A', target: 'B' },
		{ source: 'B', target: 'A' }
	];
	const arrows = (...all) => all.map((arrows) => ({ from: 'A', to: 'B', arrows }));
	checkCases(
		[
			[{ data: [], directed: true, elements }, 'A>B:3'],
			[{ elements }, 'A~B:3'],
			[
				{ elements, style: [{ selector: 'edge', style: { 'target-arrow-shape': 'vee' } }] },
				'A>B:3'
			],
			[[...elements.edges, ...elements.nodes], 'A~B:3'],
			[{ elements: [...elements.nodes, ...data({ ...there, SUID: 71 })] }, 'A~B:1'],
			[
				{
					elements: {
						nodes: data({ id: '(0, 0)', value: [0, 0] }, { id: '(0, 1)', value: [0, 1] }),
						edges: data({ source: [0, 0], target: [0, 1] })
					}
				},
				'0,0~0,1:1'
			],
			[
				{ options: { type: 'mixed' }, nodes: keyed, edges: [there, { ...back, undirected: true }] },
				'A>B:1 B~A:1'
			],
			[{ nodes: keyed, edges: [{ ...there, attributes: { size: 4 } }] }, 'A>B:1'],
			[{ options: { type: 'undirected' }, nodes: keyed, edges: [there] }, 'A~B:1'],
			[{ directed: false, edges: [{ ...there, directed: true }, back] }, 'A>B:1 B~A:1'],
			[{ directed: true, edges: [{ ...there, directed: false }, back] }, 'A~B:1 B>A:1'],
			[{ directed: true, edges: [{ ...there, oneway: false }] }, 'A>B:1'],
			[
				{
					edges: arrows('to', 'from', 'to;from', { to: { enabled: false } }, { middle: true }, null)
				},
				'A>B:1 B>A:1 A~B:1 A~B:1 A>B:1 A~B:1'
			],
			[
				{
					nodes: [{ id: 'A', label: 'A\nh=2' }, { id: 'B' }],
					edges: arrows(undefined, ''),
					options: { edges: { arrows: 'to' } }
				},
				'A>B:1 A~B:1 h(A)=2'
			],
			[
				{
					id: 1,
					children: [
						{ id: 2, children: [{ id: 4 }] },
						{ id: 3, h: 5 }
					]
				},
				'1>2:1 2>4:1 1>3:1 h(3)=5'
			]
		].map(([file, expected]) => [json(file), expected])
	);

	test("a vis.js script is read, and labels that are other nodes' ids are noted", async () => {
		const script = `var nodes = new vis.DataSet([{ id: 0, label: '1' }, { id: 1, label: '2' }]);
			var edges = new vis.DataSet([{ from: 0, to: 1, label: '3', arrows: 'to' }]);
			var data = { nodes: nodes, edges: edges };
			var network = new vis.Network(container, data, {});`;
		expect(await read(script)).toBe('0>1:3');
		expect(await notesOf(script)).toMatch(/label "1", which is another node's id/);
	});

	test("Cytoscape's y points down", async () => {
		const placed = elements.nodes.map((node, at) => ({ ...node, position: { x: 1, y: 5 + at } }));
		expect([...(await graphOf(json([...placed, ...elements.edges]))).nodes.y]).toEqual([-5, -6]);
	});
});

describe('GraphML dialects', () => {
	const file = (body, head = '') =>
		`<graphml>${head}<graph edgedefault="directed">${body}</graph></graphml>`;
	const edge = (inside) => `<edge source="A" target="B"><data key="d">${inside}</data></edge>`;
	const nodes = '<node id="A"/><node id="B"/>';
	const shared = `<data key="s"><y:SharedData>
		<yjs:PolylineEdgeStyle x:Key="1" sourceArrow="{y:GraphMLReference 2}" targetArrow="{y:GraphMLReference 3}"/>
		<yjs:Arrow x:Key="2" type="TRIANGLE"/><yjs:Arrow x:Key="3" type="NONE"/>
	</y:SharedData></data>`;
	const online = (id, text) => `<node id="${id}" mainText="${text}" positionX="1" positionY="2"/>`;
	checkCases([
		[
			file(
				[
					nodes,
					edge('<yjs:PolylineEdgeStyle/><x:List><y:Label Text="2"/></x:List>'),
					edge(
						'<y:GraphMLReference ResourceKey="1"/><y:Label><y:Label.Text><![CDATA[3]]></y:Label.Text></y:Label>'
					),
					edge(
						'<yjs:ArcEdgeStyle><yjs:ArcEdgeStyle.targetArrow><yjs:Arrow scale="1"/></yjs:ArcEdgeStyle.targetArrow></yjs:ArcEdgeStyle>'
					)
				].join(''),
				shared
			),
			'A~B:2 B>A:3 A>B:1'
		],
		[
			file(
				'<node id="A"><data key="d"><y:NodeLabel>h=6</y:NodeLabel><y:NodeLabel>A</y:NodeLabel></data></node>'
			),
			'A h(A)=6'
		],
		[
			file(`${online(0, 1)}${online(1, 2)}${online(2, 2)}
				<edge source="0" target="1" isDirect="true" weight="3" useWeight="true"/>
				<edge vertex1="1" vertex2="2" isDirect="false" weight="0" useWeight="false" text="8"/>`),
			'1>2:3 2~2 (2):1'
		],
		[file(`${nodes}<edge source="A" target="B" weight="4"/>`), 'A>B:4']
	]);

	test("yEd Live's labels and centres, but not those of a port", async () => {
		const label = (text) => `<data key="l"><x:List><y:Label Text="${text}"/></x:List></data>`;
		const box = '<data key="g"><y:RectD X="10" Y="20" Width="30" Height="40"/></data>';
		const { nodes } = await graphOf(
			file(`<node id="n0"><port>${label('p')}</port>${label('S')}${box}</node>`)
		);
		expect([nodes.label[0], nodes.x[0], nodes.y[0]]).toEqual(['S', 25, -40]);
	});
});

describe("OpenStreetMap's rules hold in each of its forms", () => {
	const points = [0, 1, 2].map((lat) => ({ lat, lon: 0 }));
	const ways = (tags) => [
		{ stops: [0, 1], tags: { highway: 'path' } },
		{ stops: [1, 2], tags }
	];
	const geoJson = (tags, wrap = (it) => it) =>
		json({
			type: 'FeatureCollection',
			features: ways(tags).map(({ stops, tags }) => ({
				properties: wrap(tags),
				geometry: { type: 'LineString', coordinates: stops.map((at) => [0, at]) }
			}))
		});
	const overpass = (tags) =>
		json({
			elements: ways(tags).map(({ stops, tags }) => ({
				type: 'way',
				nodes: stops.map((at) => at + 1),
				geometry: stops.map((at) => points[at]),
				tags
			}))
		});
	const packed = ({ highway, ...rest }) => ({
		highway,
		other_tags: Object.entries(rest)
			.map(([key, value]) => `"${key}"=>"${value}"`)
			.join()
	});
	const shapeOf = async (file) => (await read(file)).replace(/:[\d.]+/g, '');

	test.each([
		[{ highway: 'primary', junction: 'roundabout' }, '1~2 2>3'],
		[{ highway: 'motorway' }, '1~2 2>3'],
		[{ highway: 'primary', oneway: '-1' }, '1~2 3>2'],
		[{ highway: 'primary', direction: 'forward' }, '1~2 2~3'],
		[{ highway: 'proposed' }, '1~2'],
		[{ waterway: 'river' }, '1~2']
	])('%j', async (tags, expected) => {
		const files = [
			geoJson(tags),
			geoJson(tags, (tags) => ({ tags })),
			geoJson(tags, packed),
			overpass(tags)
		];
		for (const file of files) expect(await shapeOf(file)).toBe(expected);
	});

	test.each([
		[{ fclass: 'primary', oneway: 'F' }, '1>2 2>3'],
		[{ fclass: 'primary', oneway: 'T' }, '2>1 3>2'],
		[{ fclass: 'motorway', oneway: 'B' }, '1~2 2~3'],
		[{ oneway: 'T' }, '1>2 2>3'],
		[{ oneway: 'TF' }, '2>1 3>2']
	])('%j', async (properties, expected) => {
		expect(await shapeOf(geoJson({}, () => properties))).toBe(expected);
	});

	test('Overpass JSON with a bad position is refused', async () => {
		expect(await read(overpass({}).replace('"lat":0', '"lat":NaN'))).toMatch(/the lat "NaN"/);
	});

	test('what is no street is named, and so is a cost that was not used', async () => {
		expect(await notesOf(geoJson({ waterway: 'river' }))).toMatch(/1 other line.*"waterway"/);
		expect(await read(geoJson({}, () => ({ cost: 1.125 })))).toBe('1~2:1.125 2~3:1.125');
		expect(await notesOf(geoJson({}, () => ({ minutes: 2 })))).toMatch(/--cost minutes/);
	});
});

describe('a format that is not read is named', () => {
	checkCases([
		['<?xml version="1.0"?><gexf/>', /GEXF/],
		['<mxfile host="x"><diagram/></mxfile>', /draw\.io/],
		['<!DOCTYPE html><html></html>', /HTML/],
		['graph [\n  name "g"\n  node [ id 0 ]\n]', /GML/],
		['%%MatrixMarket matrix coordinate real general\n3 3 1\n1 2 5', /Matrix Market/],
		['1 S\n2 G\n#\n1 2', /Trivial Graph Format/],
		['nodedef>name VARCHAR\nA\nedgedef>node1,node2', /GDF/],
		['NAME: a\nTYPE: TSP\nDIMENSION: 2', /TSPLIB/],
		['>>graph6<<Cw', /graph6/],
		['{"type": "Topology", "arcs": [[[0, 0], [1, 1]]]}', /TopoJSON/],
		['graph LR\n  A[Start] --> B((End))', 'A>B:1'],
		['flowchart LR\n  A -->|3| B', 'A>B:3']
	]);

	test.each([
		['\x80\x04\x95\x10\0\0', /pickle/],
		['\x93NUMPY\x01\0', /NumPy/],
		['\xd0\xcf\x11\xe0', /\.xlsx/]
	])('%j', async (head, name) => {
		expect(await read(Buffer.from(head, 'latin1'))).toMatch(name);
	});
});
