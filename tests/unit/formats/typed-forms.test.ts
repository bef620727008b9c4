import { describe, expect, test } from 'vitest';
import { checkCases } from './check-cases.ts';
import { graphOf, notesOf } from './summary.ts';

const [TWO_WAY, ONE_WAY] = ['S~A:3 A~G:4 S~G:9', 'S>A:3 A>G:4 S>G:9'];
const MATRIX = 'S>A:3 S>G:9 A>G:4';
const H = 'h(S)=6 h(A)=4 h(G)=0';
const tex = String.raw;

describe('dashes for "no edge"', () =>
	checkCases([
		...['-', '–', '—', '--', '−'].flatMap((dash) =>
			[
				'| | S | A | G |\n|---|---|---|---|\n| S | ~ | 3 | 9 |\n| A | ~ | ~ | 4 |\n| G | ~ | ~ | ~ |',
				'\tS\tA\tG\nS\t~\t3\t9\nA\t~\t~\t4\nG\t~\t~\t~',
				'  S A G\nS ~ 3 9\nA ~ ~ 4\nG ~ ~ ~',
				'~,S,A,G\nS,~,3,9\nA,~,~,4\nG,~,~,~'
			].map((text) => [text.replaceAll('~', dash), MATRIX])
		),
		['– 3 9\n– – 4\n1 – –', '0>1:3 0>2:9 1>2:4 2>0:1'],
		['|From|To|km|\n|-|-|-|\n|S|A|3|\n|S|G|–|', 'S~A:3 G'],
		['| | S | A |\n|-|-|-|\n| S | – | far |\n| A | – | – |', /Line 3.*"far"/],
		['0 - 1\n1 - 2\n2 - 0', '0~1:1 1~2:1 2~0:1']
	]));

describe('h in a table of the graph', () =>
	checkCases([
		[',S,A,G,h\nS,,3,9,6\nA,,,4,4\nG,,,,0', `${MATRIX} ${H}`],
		['  S A G h(n)\nS - 3 9 6\nA - - 4 4\nG - - - 0', `${MATRIX} ${H}`],
		['Node,S,A,G\nS,,3,9\nA,,,4\nG,,,\nh,6,4,0', `${MATRIX} ${H}`],
		[',F,G,H\nF,,1,2\nG,,,3', 'F>G:1 F>H:2 G>H:3'],
		['from,to,cost,h\nS,A,3,4\nA,G,4,0\nS,G,9,0', `${TWO_WAY} h(A)=4 h(G)=0`],
		['from,to,km,h(from),h(to)\nS,A,3,6,4\nA,G,4,4,0\nS,G,9,6,0', `${TWO_WAY} ${H}`],
		['from,to,cost,h\nS,A,3,1\nA,G,4,2', 'S~A:3 A~G:4']
	]));

describe('an edge in one cell', () =>
	checkCases([
		['| Edge | Weight |\n|-|-|\n| S→A | 3 |\n| A -> G | 4 |\n| S → G | 9 |', ONE_WAY],
		['| Edge | Cost |\n|-|-|\n| S-A | 3 |\n| (A, G) | 4 |\n| SG | 9 |', TWO_WAY],
		['| Strecke | km |\n|-|-|\n| S – A | 3 |\n| A – G | 4 |\n| S – G | 9 |', TWO_WAY],
		['Cost\tArc\n3\tS→A\n4\tG←A\n9\tS↔G', 'S>A:3 A>G:4 S~G:9'],
		['| # | Edge | Cost |\n|-|-|-|\n| 1 | $S \\to A$ | $3$ |', 'S>A:3'],
		['Road,Town,km\nA-1,Lugo,3\nA-2,Vigo,4', 'A-1~Lugo:3 A-2~Vigo:4'],
		['Edge,Weight\nS-A,3\nA-G,4\nS-G,9', TWO_WAY],
		['Edge Weight\nS-A 3\nA-G 4\nS-G 9', TWO_WAY],
		['| Edge | SA | AG | SG |\n|-|-|-|-|\n| Weight | 3 | 4 | 9 |', TWO_WAY],
		['|Edge|Cost|Edge|Cost|\n|-|-|-|-|\n|S–A|3|A–G|4|\n|S–G|9|||', TWO_WAY],
		['from,to,cost,from,to,cost\nS,A,3,A,G,4\nS,G,9', TWO_WAY],
		['|Road|km|\n|-|-|\n|Baden-Baden – Köln|3|', 'Baden-Baden~Köln:3'],
		[
			'|Edge|Cost|\n|-|-|\n|S→A|3|\n|A→G|4|\n|S→G|9|\n\n|Node|h|\n|-|-|\n|S|6|\n|A|4|\n|G|0|',
			`${ONE_WAY} ${H}`
		],
		['|Edge|Cost|\n|-|-|\n|S→A|3|\n|A→G|4|\n|S→|9|', /Line 5.*"S→"/]
	]));

describe('LaTeX tables', () => {
	const table = (rows) => tex`\begin{tabular}{|l|p{2cm}|r|}` + `\n${rows}\n` + tex`\end{tabular}`;
	checkCases([
		[table(tex`\hline From & To & km \\ \hline S & A & 3 \\ A & G & 4 \\ S & G & 9`), TWO_WAY],
		[
			tex`\documentclass{article} % sheet 2
\begin{document}
Find the route.
\begin{table}[h]\centering
\caption{Roads}
${table(tex`\toprule
\textbf{Edge} & \textbf{Cost} \\ \midrule
$S \to A$ & $3$ \\
$A \rightarrow G$ & 4 \\[2pt] % new
% A & B & 7 \\
$S\to G$ & 9 \\ \bottomrule`)}
${table(tex`Node & S & A & G \\ $h(n)$ & 6 & 4 & 0`)}
\end{table}
\end{document}`,
			`${ONE_WAY} ${H}`
		],
		[table(tex` & S & A & G \\ S & -- & 3 & 9 \\ A & $\infty$ & -- & 4 \\ G & --- & & 0`), MATRIX],
		[tex`\[ \begin{pmatrix} 0 & 2 \\ 2 & 0 \end{pmatrix} \]`, '0>1:2 1>0:2'],
		[table(tex`K\"oln & R\&D & 1{,}5 \\ R\&D & $v_{1}$ & 2`), 'Köln~R&D:1.5 R&D~v_1:2'],
		[table(tex`From & To & km \\ \multirow{2}{*}{S} & A & 3 \\ & G & 9`), 'S~A:3 S~G:9'],
		[table(tex`\town{S} & A & 3`), /Line 2.*LaTeX command/],
		['S & A & 3 \\\\\nA & G & 4 \\\\\nS & G & 9', TWO_WAY],
		[table('from & to & cost \\\\\n\\hline\nS & A & 3 \\\\\nA & G & far'), /Line 5.*"far"/],
		[tex`\begin{tabular}{ll} S & A`, /line 1 has no \\end/]
	]);
});

describe('several edges on a line', () =>
	checkCases([
		['S–A 3    A–G 4\nS–G 9', TWO_WAY],
		['S-A 3 A-G 4 S-G 9', TWO_WAY],
		['S -> A: 3\tA -> G: 4\tS -> G: 9', ONE_WAY],
		['S→A (3)  A→G (4)  S→G (9)', ONE_WAY],
		['S -3-> A   A -4-> G   S -9-> G', ONE_WAY],
		['S,A,3  A,G,4\nS,G,9', TWO_WAY],
		['S–A 3 | A–G 4 | S–G 9', TWO_WAY],
		['S A 3    A G 4\nS G 9', TWO_WAY],
		['Edges: S–A  A–G', 'S~A:1 A~G:1'],
		['1–2 5   2–3 1,5', '1~2:5 2~3:1.5'],
		[
			'Arad–Rimnicu Vilcea 80   Rimnicu Vilcea–"A, b" 9',
			'Arad~Rimnicu Vilcea:80 Rimnicu Vilcea~A, b:9'
		],
		['S–A 3    A–G\nS–G 9', /Line 1/]
	]));

describe('a list that ends with "and"', () =>
	checkCases([
		['SA (3), AG (4) and SG (9)', TWO_WAY],
		['SA 3, AG 4 and SG 9.', TWO_WAY],
		['The edges are S-A 3, A-G 4, and S-G 9.', TWO_WAY],
		['S→A (3), A→G (4) and\nS→G (9).', ONE_WAY],
		['(S, A, 3), (A, G, 4) and (S, G, 9)', TWO_WAY],
		['S to A 3, A to G 4 and S to G 9', TWO_WAY],
		['S: A 3 and G 9\nA: G 4\nh: S = 6, A = 4 and G = 0.', `${MATRIX} ${H}`],
		['S: A, B and C\ngoals: A and B', 'S>A:1 S>B:1 S>C:1 goals=A+B'],
		['Bank: Oval 3, Elephant and Castle 2', 'Bank>Oval:3 Bank>Elephant and Castle:2']
	]));

describe('a test of CS188', () => {
	const graph = 'start_state: S\ngoal_states: G A\nS 0:S->A A 3.0\nA Right G 4.0\nS 1 G 9.0';
	checkCases([
		[graph, `${ONE_WAY} start=S goals=G+A`],
		[
			`class: "GraphSearchTest"\nalgorithm: "aStarSearch"\n\ndiagram: """\n*S --> A\n |\nNote: [G] is the goal.\n"""\n# <start> <action> <end> <cost>\ngraph: """\n${graph}\n"""\nheuristic: """\nS 6.0\nA 4.0\nG 0\n"""\n`,
			`${ONE_WAY} ${H} start=S goals=G+A`
		],
		['start_state: S\ngoal_states: G\nS go G', 'S>G:1 start=S goals=G'],
		[`${graph}\nA G`, /Line 6.*an action/]
	]);
});

describe('Mermaid', () => {
	checkCases([
		['graph LR\nS((Home)) -- 3 --> A[Shop]\nA -->|4| G{Work}\nS == 9 ==> G', ONE_WAY],
		['flowchart TD;S---|3|A;A <-- 4 --> G;S -. "cost 9" .- G;', TWO_WAY],
		['graph TD\nA & B --> C --> D & E', 'A>C:1 B>C:1 C>D:1 C>E:1'],
		['graph TD\nA-->B-.->C==>D--oE--xF\nF ~~~ A', 'A>B:1 B>C:1 C>D:1 D>E:1 E>F:1'],
		[
			`---\ntitle: Roads\n---\n%%{init: {"theme": "dark"}}%%\nflowchart LR\n%% S --> X\nsubgraph one [The north]\ndirection TB\nS(["S<br>h=6"]):::start -->|3| A[("A (h=4)")]\nend\nA e1@-->|"4"| G@{ shape: circle, label: "G h=0" }\ne1@{ animate: true }\nS --9--> G %% long\nclassDef start fill:#f9f,stroke:#333;\nclass S start\nstyle G fill:#bbf\nlinkStyle 0 stroke:red\nclick S "https://example.org"`,
			`${ONE_WAY} ${H}`
		],
		['Here:\n```mermaid\ngraph LR\n  new-york["a --> b; [c]"] --> B\n```', 'new-york>B:1'],
		['graph LR\nNew York --> B\ngoal: B', 'New York>B:1 goals=B'],
		['graph LR\nA -> B: 3', 'A>B:3'],
		['graph LR\nA[Home --> B', /Line 2 of the Mermaid.*\[Home/],
		['graph LR\nA -->', /Line 2 of the Mermaid.*a node/],
		['graph LR\nsubgraph one\nA\nend\nB --> one', /subgraph "one"/],
		['stateDiagram-v2\nA --> B', /Mermaid "stateDiagram"/],
		['%% x\nsequenceDiagram\nA->>B: 3', /Mermaid "sequenceDiagram"/],
		['```mermaid\nmindmap\n  A\n    B\n```', /Mermaid "mindmap"/]
	]);

	test('a shape gives its node a label', async () => {
		const { nodes } = await graphOf('graph LR\nH((Home)) --> W[/Work/]\nH --> X>"Tom #amp; Jo"]');
		expect(nodes.label).toEqual(['Home', 'Work', 'Tom & Jo']);
	});
});

describe('what Graphviz writes', () =>
	checkCases([
		['graph [\n  version 2\n  directed 1\n  node [\n    id 0\n  ]\n]', /GML/],
		['graph 1 0.75 1.5\nnode a 0.3 1.2 0.75 0.5 a solid ellipse black lightgrey\nstop', /-Tplain/]
	]));

describe('a square of 0 and 1 with numbered rows and columns', () => {
	const text = ',0,1,2,3\n0,0,0,1,1\n1,0,1,1,0\n2,1,0,1,0\n3,0,1,0,1';
	checkCases([
		[text, '0>2:1 0>3:1 1>1:1 1>2:1 2>0:1 2>2:1 3>1:1 3>3:1'],
		[text, '..##/.##./#.#./.#.#', { shape: 'grid' }]
	]);
});

test('a cost of null among numbers is a blocked edge, and is said to be', async () => {
	const file = (...costs) =>
		JSON.stringify({
			pathstep: 1,
			nodes: [{ id: 'A' }],
			edges: costs.map((cost) => ({ from: 'A', to: 'A', cost }))
		});
	expect([...(await graphOf(file(2, Infinity))).edges.cost]).toEqual([2, Infinity]);
	expect(await notesOf(file(2, Infinity))).toMatch(/null.*edge 2/);
	expect([...(await graphOf(file(null))).edges.cost]).toEqual([1]);
});
