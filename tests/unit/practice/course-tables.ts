// Tables as courses set them. «right¦wrong» marks a place where an error is planted.
import { readMap } from '../../../src/lib/formats/read-map.ts';

const edges = (text: string, joint = '--', more = '') =>
	readMap(
		`${text.replace(/(\S+) (\S+) ?(\d*)(?:, |$)/g, (_, a, b, cost) => `${a} ${joint} ${b}: ${cost || 1}\n`)}${more}`
	);

export const towns = await edges('K M 9, K R 2, R M 4, R L 11, M L 3, L T 5, M T 7');
const routers = await edges('u v 2, u w 5, u x 1, v w 3, v x 2, x w 3, x y 1, w y 1, w z 5, y z 2');
const numbered = await edges('1 2 7, 1 3 9, 1 6 14, 2 3 10, 2 4 15, 3 4 12, 3 6 2, 4 5 6, 5 6 9');
const indexed = await edges(
	'v1 v2 3, v1 v4 1, v2 v5 9, v4 v3 4, v4 v5 6, v4 v6 9, v3 v6 3, v7 v6 1',
	'->'
);
const letters = await edges('a b 4, a c 2, b c 1, b d 5, c d 8, c e 10, d e 2, d z 6, e z 3');
const forest = await edges('u v, u x, v y, y x, x v, w y, w z, z z', '->');
const ring = await edges('s r, s w, r v, w t, w x, t u, x y');
export const guided = await edges(
	'S A 2, S B 5, A B 2, A C 6, B C 2, B D 9, C G 3',
	'->',
	'h: S = 7, A = 6, B = 4, C = 2, D = 8, G = 0\nstart: S\ngoal: G'
);

const K = [towns, { algorithm: 'dijkstra', from: 'K' }];
const KT = [towns, { algorithm: 'dijkstra', from: 'K', to: ['T'] }];
const U = [routers, { algorithm: 'dijkstra', from: 'u', ties: 'any' }];
const ONE = [numbered, { algorithm: 'dijkstra', from: '1' }];
const V1 = [indexed, { algorithm: 'dijkstra', from: 'v1' }];
const A = [letters, { algorithm: 'dijkstra', from: 'a' }];
const DFS = [forest, { algorithm: 'dfs', from: 'u', restart: 'yes' }];
const BFS = [ring, { algorithm: 'bfs', from: 's' }];
const STAR = [guided, {}];

/** The distances from K, with each cell written in some style. */
const styled = (cell: (distance: string, from: string) => string, far = '∞') =>
	`Visit | L | M | R | T
K | ${far} | ${cell('9', 'K')} | ${cell('2', 'K')} | ${far}
R | ${cell('«13¦12»', 'R')} | ${cell('6', '«R¦K»')} | | «${far}¦13»
M | ${cell('9', 'M')} | | | ${cell('13', 'M')}
L | | | | ${cell('13', 'M')}
T | | | |`;

export const TABLES = [
	[
		'what each step updates',
		K,
		'trace',
		`Step | Node | Dist | Updates
① | K | 0 | M=9, R=2
② | R | 2 | M=6, L=«13¦12»
③ | M | 6 | L=9, T=13
④ | L | 9 | none
⑤ | T | 13 | none`
	],
	[
		'changes shown by arrows, and the route in a sentence',
		KT,
		'final',
		`Node | Status | Distance | Previous
K | permanent | 0 | None
L | permanent | 13 → 9 | R → M
M | permanent | 9 → «6¦5» | K → R
R | permanent | 2 | K
T | permanent | 13 | M

The shortest path is K → R → M → T with a length of «13¦14».`
	],
	[
		'link-state, with capitals run together',
		K,
		'link-state',
		`Step | N' | L | M | R | T
0 | K | ∞ | 9,K | 2,K | ∞
1 | KR | 13,R | 6,R | | ∞
2 | «KRM¦KM» | 9,M | | | 13,M
3 | KRML | | | | 13,«M¦L»
4 | KRMLT | | | |`
	],
	[
		'link-state, blank once settled',
		U,
		'link-state',
		`step\tN'\tD(v),p(v)\tD(w),p(w)\tD(x),p(x)\tD(y),p(y)\tD(z),p(z)
0\tu\t2,u\t5,u\t1,u\t∞\t∞
1\tux\t2,u\t«4¦5»,x\t\t2,x\t∞
2\tuxy\t2,u\t3,«y¦x»\t\t\t4,y
3\t«uxyv¦uxyw»\t\t3,y\t\t\t4,y
4\tuxyvw\t\t\t\t\t«4¦8»,y
5\tuxyvwz\t\t\t\t\t`
	],
	[
		'link-state, typed with spaces',
		U,
		'link-state',
		`Step  N'      v     w     x     y     z
0     u       2,u   5,u   1,u   inf   inf
1     ux      2,u   4,x         2,x   inf
2     uxy     2,u   «3¦2»,y               4,y
3     uxyv          3,y               4,y
4     uxyvw                           4,«y¦w»
5     uxyvwz`
	],
	[
		'link-state, D and p apart',
		K,
		'link-state',
		`Iter,Tree,D(L),p(L),D(M),p(M),D(R),p(R),D(T),p(T)
Init,{K},inf,-,9,K,2,K,inf,-
1,"{K,R}",13,R,6,«R¦K»,2,K,inf,-
2,"{K,R,M}",«9¦13»,M,6,R,2,K,13,M
3,"{K,R,M,L}",9,M,6,R,2,K,13,M
4,"{K,R,M,L,T}",9,M,6,R,2,K,13,M`
	],
	[
		'two rows of headings',
		K,
		'distances',
		`| | L | | M | | R | | T | |
| take | cost | via | cost | via | cost | via | cost | via |
| K | - | - | 9 | K | 2 | K | - | - |
| R | 13 | «R¦M» | 6 | R | 2 | K | - | - |
| M | 9 | M | 6 | R | 2 | K | «13¦14» | M |
| L | 9 | M | 6 | R | 2 | K | 13 | M |
| T | 9 | M | 6 | R | 2 | K | 13 | M |`
	],
	[
		'working values',
		KT,
		'boxes',
		`Vertex | Order of labelling | Final label | Working values
K | 1 | 0 |
L | «4¦5» | 9 | «13 9¦13 10»
M | 3 | «6¦9» | «9 6¦6»
R | 2 | 2 | 2
T | «5¦4» | 13 | 13 («14¦15»)`
	],
	[
		'boxes after a colon',
		K,
		'boxes',
		`K: 1 | 0 | -
M: 3 | 6 | 9, 6
R: 2 | 2 | 2
L: 4 | 9 | «13¦12», 9
T: 5 | 13 | 13`
	],
	[
		'boxes sideways',
		K,
		'boxes',
		`\tK\tL\tM\tR\tT
Temporary labels\t0\t«13, 9¦13»\t«9¦8», 6\t2\t13
Permanent label\t0\t«9¦10»\t6\t2\t13
Order\t1st\t4th\t3rd\t2nd\t5th`
	],
	[
		'boxes of numbered nodes',
		ONE,
		'boxes',
		`Node;Order;Final;Working
1;1;0;0
2;2;7;7
3;3;9;9
4;6;21;22, «21¦20»
5;5;«20¦19»;20
6;4;11;14, 11`
	],
	[
		'd and f',
		DFS,
		'times',
		`v | v.d | v.f | v.π
u | 1 | 8 | NIL
v | 2 | «7¦8» | u
w | 9 | 12 | NIL
x | «4¦5» | 5 | «y¦u»
y | 3 | 6 | v
z | 10 | 11 | w`
	],
	[
		'd/f, and the edges',
		DFS,
		'times',
		`Vertex\td/f
u\t1/8
v\t2/7
y\t3/«6¦5»
x\t4/5
w\t9/12
z\t10/11

Edge\tType
(u,v)\ttree
(u,x)\t«forward¦cross»
(v,y)\tTree
(y,x)\ttree
(x,v)\t«back¦tree»
(w,y)\tcross
(w,z)\ttree
(z,z)\tback`
	],
	[
		'pre and post, sideways',
		DFS,
		'times',
		`     u   v   w   x   y   z
pre  1   2   9   4   3   10
post 8   7   12  «5¦6»   6   11`
	],
	[
		'breadth-first d and π',
		BFS,
		'final',
		`| | r | s | t | u | v | w | x | y |
|-|-|-|-|-|-|-|-|-|
| d | 1 | 0 | 2 | «3¦2» | 2 | 1 | 2 | 3 |
| π | s | nil | w | t | r | s | «w¦t» | x |`
	],
	[
		'a queue and what is visited',
		BFS,
		'trace',
		`Sacar | Cola | Vistos
s | r w | s r w
r | w v | s r w v
w | v t «x¦u» | s r w v t x
v | t x | s r w v t x
t | x u | s r w v t x «u¦y»
x | u y | s r w v t x u y
u | y | s r w v t x u y
y | | s r w v t x u y`
	],
	[
		'labels L(v), with the set S',
		A,
		'link-state',
		`k | S | L(a) | L(b) | L(c) | L(d) | L(e) | L(z)
0 | ∅ | 0 | ∞ | ∞ | ∞ | ∞ | ∞
1 | {a} | 0 | 4 | 2 | ∞ | ∞ | ∞
2 | {a, c} | 0 | «3¦4» | 2 | 10 | 12 | ∞
3 | {a, c, b} | 0 | 3 | 2 | 8 | 12 | «∞¦14»
4 | {a, b, c, d} | 0 | 3 | 2 | 8 | 10 | 14
5 | {a, b, c, d, e} | 0 | 3 | 2 | 8 | 10 | «13¦14»
6 | {a, b, c, d, e, z} | 0 | 3 | 2 | 8 | 10 | 13`
	],
	[
		'known, dv and pv',
		V1,
		'final',
		`v    known  dv   pv
v1   T      0    0
v2   T      3    v1
v3   «T¦F»      5    v4
v4   T      1    v1
v5   T      «7¦9»    v4
v6   T      8    «v3¦v4»
v7   F      ∞    0`
	],
	[
		'crossed-out values',
		K,
		'final',
		`| Node | Visited | Shortest distance from K | Previous node |
|---|---|---|---|
| K | ✓ | 0 | |
| L | ✓ | ~~∞~~ ~~«13¦12»~~ 9 | ~~R~~ M |
| M | ✓ | ~~∞~~ ~~9~~ «6¦7» | ~~K~~ «R¦L» |
| R | ✓ | ~~∞~~ 2 | K |
| T | ✓ | ∞ 13 | M |`
	],
	[
		'A* by node',
		STAR,
		'final',
		`Node | Distance from start | Heuristic | Total | Previous
A | 2 | 6 | 8 | S
B | 4 | 4 | «8¦9» | A
C | «6¦8» | 2 | 8 | B
D | 13 | «8¦7» | 21 | B
G | 9 | 0 | 9 | «C¦B»
S | 0 | 7 | 7 | none`
	],
	[
		'A* with sums and paths',
		STAR,
		'trace',
		`Schritt;Knoten;Bewertung;Pfad;Offen
1;S;0+7=7;S;A(8) B(9)
2;A;2+6=8;S-A;B(8) C(«10¦9»)
3;B;«4+4=8¦5+4=9»;«S-A-B¦S-B»;C(8) D(21)
4;C;6+2=8;S-A-B-C;G(9) D(21)
5;G;9+0=9;S-A-B-C-G;`
	],
	[
		'the unvisited set',
		K,
		'trace',
		`u | Q | K | L | M | R | T
- | K L M R T | 0 | ∞ | ∞ | ∞ | ∞
K | L M R T | 0 | ∞ | 9 | 2 | ∞
R | L «M¦R» T | 0 | 13 | 6 | 2 | ∞
M | L T | 0 | «9¦8» | 6 | 2 | 13
L | T | 0 | 9 | 6 | 2 | 13
T | | 0 | 9 | 6 | 2 | 13`
	],
	[
		'the next node at the end of the row',
		K,
		'distances',
		`L | M | R | T | 选择
∞ | 9 | 2* | ∞ | R
13 | 6* | | ∞ | «M¦L»
9* | | | 13 | L
| | | | «13¦14»* | T`.replace(/^(?!\|)/gm, '| ')
	],
	[
		'a row a node and a column a step',
		K,
		'distances',
		`Sommet\t0\t1\t2\t3\t4
K\t0\t0\t0\t0\t0
L\t∞\t∞\t13\t«9¦10»\t9
M\t∞\t9\t6\t6\t6
R\t∞\t2\t2\t2\t2
T\t∞\t∞\t«∞¦9»\t13\t13`
	],
	[
		'numbered nodes',
		ONE,
		'distances',
		`Шаг | w | 2 | 3 | 4 | 5 | 6
1 | 1 | 7 (1) | 9 (1) | ∞ | ∞ | 14 (1)
2 | 2 | 7 (1) | 9 (1) | 22 («2¦3») | ∞ | 14 (1)
3 | 3 | 7 (1) | 9 (1) | 21 (3) | ∞ | «11¦12» (3)
4 | 6 | 7 (1) | 9 (1) | 21 (3) | 20 (6) | 11 (3)
5 | 5 | 7 (1) | 9 (1) | 21 (3) | 20 (6) | 11 (3)
6 | 4 | 7 (1) | 9 (1) | 21 (3) | 20 (6) | 11 (3)`
	],
	[
		'numbered nodes, final',
		ONE,
		'final',
		`vertex dist prev
1 0 -1
2 7 1
3 9 1
4 21 «3¦2»
5 «20¦26» 6
6 11 3`
	],
	[
		'nonsense over the nodes',
		K,
		'distances',
		`zig | zag | wib | wob | foo | bar
K | ∞ | 9/K | 0 | 2/K | ∞
R | ∞ | 6/R | 0 | 2/K | «13¦11»/R
M | 13/M | 6/R | 0 | 2/K | 9/M
L | 13/«M¦L» | 6/R | 0 | 2/K | 9/M
T | 13/M | 6/R | 0 | 2/K | 9/M`
	],
	[
		'steps from the bottom up',
		K,
		'trace',
		`n,Knoop,Afstand,Wachtrij
5,T,13,
4,L,9,T
3,M,«6¦9»,L T
2,R,2,M L
1,K,0,R M`
	],
	[
		'LaTeX with subscripts',
		K,
		'distances',
		String.raw`\begin{tabular}{|c||*{4}{c|}} \toprule
$v$ & $L$ & $M$ & $R$ & $T$ \\ \midrule
$K$ & $\infty$ & $9_K$ & $\boxed{2_{K}}$ & $+\infty$ \\[2pt]
$R$ & $13_R$ & $\cancel{9_K}\,\mathbf{«6¦5»_R}$ & \checkmark & $\infty$ \\ \cline{2-5}
$M$ & $9_{«M¦R»}$ & -- & -- & $13^{M}$ \\
$L$ & & & & \textcolor{red}{13 (M)} \\
$T$ & & & & \\ \bottomrule
\end{tabular}`
	],
	[
		'Markdown with mathematics',
		K,
		'final',
		String.raw`Here is my table:

| $v$ | $d(v)$ | $\pi(v)$ |
|:-:|:-:|:-:|
| $T$ | **13** | $M$ |
| $K$ | $0$ | $\emptyset$ |
| $M$ | $«6¦7»$ | $R$ |
| $L$ | $9$ | $«M¦R»$ |
| $R$ | $2$ | $K$ |`
	],
	[
		'a box drawn round it, with paths',
		K,
		'final',
		`┌──────┬──────┬───────────┐
│ 頂点 │ 距離 │ 経路      │
├──────┼──────┼───────────┤
│ L    │ 9    │ «K→R→M→L¦K→M→L»   │
│ M    │ 6    │ K→R→M     │
│ R    │ 2    │ K→R       │
│ T    │ «13¦14»   │ K→R→M→T   │
└──────┴──────┴───────────┘`
	],
	[
		'with the route under it',
		KT,
		'final',
		`Node,Best
K,0
L,9 (M)
M,6 («R¦K»)
R,2 (K)
T,13 (M)
Shortest path: «K-R-M-T¦K-M-T»
Length: «13¦14»`
	],
	['no headings at all', K, 'final', 'K 0 -\nL «9¦8» M\nM 6 R\nR 2 «K¦M»\nT 13 M'],
	['a dictionary', K, 'final', "{'K': 0, 'L': 9, 'M': «6¦9», 'R': 2, 'T': 13}"],
	[
		'pairs after names',
		K,
		'final',
		'K: (0, None), L: (9, M), M: (6, «R¦K»), R: (2, K), T: («13¦12», M)'
	],
	['a row of names over a row of numbers', K, 'final', 'K\tL\tM\tR\tT\n0\t9\t«6¦7»\t2\t13'],
	...[
		(d, p) => `${d}_${p}`,
		(d, p) => `${d}${p}`,
		(d, p) => `${d}(${p})`,
		(d, p) => `(${d},${p})`,
		(d, p) => `(${p}, ${d})`,
		(d, p) => `${d}/${p}`,
		(d, p) => `${p}/${d}`,
		(d, p) => `${p}-${d}`,
		(d, p) => `${d} via ${p}`,
		(d, p) => `[${d}, ${p}]`,
		(d, p) => `${d}<sub>${p}</sub>`,
		(d, p) => `$${d}_{${p}}$`
	].map((style, at) => [
		style('6', 'R'),
		K,
		'distances',
		styled(style, ['∞', 'inf', '-', 'INF', '∞,-', 'oo'][at % 6])
	])
];
