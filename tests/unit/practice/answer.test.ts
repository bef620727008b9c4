import { expect, test } from 'vitest';
import { loadMap } from '../../../src/lib/maps/built-in.ts';
import { readAnswer } from '../../../src/lib/practice/answer/read.ts';
import { prepareCheck } from '../../../src/lib/practice/options.ts';
import { chain } from '../teach/graphs.ts';

function read(map, text: string): string[] {
	const { fresh, leeway } = prepareCheck(map, {});
	return readAnswer(fresh, text, { leeway }).steps.map(({ place }) => fresh.space.world.id(place));
}

const romania = await loadMap('romania-textbook');

test.each([
	'Arad, Sibiu, Rimnicu Vilcea',
	'arad sibiu rimnicu vilcea',
	'Arad->Sibiu → Rîmnicu-Vîlcea.',
	'Arad; Sibiu => RimnicuVilcea;',
	'Arad - Sibiu - Rimnicu Vilcea',
	'Arad\r\nSibiu\r\n\r\nRimnicu Vilcea\r\n',
	'1. Arad\n2. Sibiu\n3. Rimnicu Vilcea',
	'1) Arad 2) Sibiu 3) Rimnicu Vilcea',
	'1 Arad\n2 Sibiu\n3 Rimnicu Vilcea',
	'Step 0: Arad\nStep 1: Sibiu\nStep 2: Rimnicu Vilcea',
	'- Arad\n- Sibiu\n- Rimnicu Vilcea',
	`['Arad', "Sibiu", 'Rimnicu Vilcea']`,
	"order = ['Arad','Sibiu','Rimnicu Vilcea']",
	'Expanded: Arad, Sibiu, Rimnicu Vilcea',
	'Arad(366), Sibiu (140+253=393), Rimnicu Vilcea(413)',
	'Arad f=366\nSibiu (g=140, h=253)\nRimnicu Vilcea: f = 413',
	"[('Arad', 366), ('Sibiu', 393.5), ('Rimnicu Vilcea', 413)]",
	'A S R',
	'ASR',
	'A-S-R',
	'A--S--R',
	'$Arad \\to Sibiu \\rightarrow Rimnicu$',
	'The nodes are expanded in the order Arad, Sibiu, Rimnicu.',
	'A* search: Arad Sibiu Rimnicu',
	'(b) Arad, Sibiu, Rimnicu - goal!',
	'1,Arad\n2,Sibiu\n3,Rimnicu',
	'a, sib, rim',
	'Arad Sibiu RV',
	'Arad Sibiu R. Vilcea',
	'Arad Sibiu Rimnicu',
	'Ar. -> Sib. -> Rimnicu V.',
	'1 Arad 2 Sibiu 3 Rimnicu Vilcea',
	'Arad, Arad-Sibiu, Arad-Sibiu-Rimnicu',
	'A, AS, ASR',
	'(A) (A S) (A S R)',
	'expanded_states: "Arad Sibiu Rimnicu"',
	'Visited: Arad\nVisited: Sibiu\nVisited: Rimnicu Vilcea',
	'Solution: Arad, Sibiu\nOrder of expansion: Arad, Sibiu, Rimnicu Vilcea',
	'Arad (start), Sibiu (via Arad), Rimnicu Vilcea (220, Sibiu)',
	'Arad, then Sibiu and Rimnicu Vilcea',
	'Visiting Arad\nVisiting Sibiu\nExpanding node: Rimnicu Vilcea',
	'Arad, Sibiu, Rimnicu Vilcea\nPath: Arad -> Sibiu\nTotal cost: 418'
])('reads %j', (text) => {
	expect(read(romania, text)).toEqual(['Arad', 'Sibiu', 'Rimnicu Vilcea']);
});

test.each([
	[['1', '2', '12'], '1, 2, 12'],
	[['1', '2', '12'], '1 2 12'],
	[['2', '1', '12'], '1. 2\n2. 1\n3. 12'],
	[['1', '2', '3'], '1(3), 2(1), 3(0)'],
	[['A', 'A(1)', 'then', 'B'], 'A, A(1) then B'],
	[['Path', 'Cost', 'Level 1', 'Route 66'], 'Path\nCost\nLevel 1\nRoute 66'],
	[['Node', 'Open', 'Queue', 'State'], 'Node, Open\nQueue, State'],
	[['Bank', 'Bankside'], 'Bank, Banks'],
	[['A', 'B', 'AB'], 'A B AB'],
	[['S', 'A', 'G'], 'S-A-G'],
	[['S', 'A', 'G'], 'SAG'],
	[['a', 'A', "A'"], "a A A'"],
	[['New', 'York', 'New York'], 'New, York, New York'],
	[['Washington', 'Washington, D.C.', 'X'], 'Washington, Washington, D.C., X'],
	[
		["King's Cross", 'Road (Bakerloo)', 'Elephant & Castle'],
		'kings cross, Road (Bakerloo), elephant and castle'
	],
	[["King's Cross", 'Bromley-by-Bow'], `["King's Cross", 'bromley by bow']`],
	[['(0, 0)', '(0, 1)'], '[(0, 0), (0, 1)]'],
	[['osm:1', '__proto__', '+', '北京'], 'osm:1 __proto__ + 北京']
])('among %j reads %j', (ids, text) => {
	expect(read(chain(ids), text)).toEqual(ids);
});

test.each([
	'3,4 0,1',
	'3,4, 0,1',
	'[(3, 4), (0, 1)]',
	"['3,4', '0,1']",
	'1. 3 4\n2. 0 1',
	'(3,4)->(0,1)'
])('reads the cells %j', async (text) => {
	expect(read(await loadMap('field'), text)).toEqual(['3,4', '0,1']);
});

test.each([
	'142658730, 012345678',
	'142 658 730\n_12/345/678',
	'[(1,4,2,6,5,8,7,3,0), (0,1,2,3,4,5,6,7,8)]'
])('reads the boards %j', async (text) => {
	expect(read(await loadMap('8-puzzle'), text)).toEqual(['142658730', '012345678']);
});

test('refuses a name by its position, with a suggestion', async () => {
	expect(() => read(romania, 'Arad Sibiu Rimnicu Vilca Fagaras')).toThrow(
		/Name 3 of the answer, "Rimnicu Vilca".*Did you mean "Rimnicu Vilcea"/
	);
	expect(() => read(chain(['Sibiu', 'Sinaia']), 'Sib, Si')).toThrow(
		/Name 2 of the answer, "Si", could be "Sibiu" or "Sinaia"/
	);
	expect(() => read(chain(['N1', 'N25']), 'N1 N2')).toThrow(/Name 2 .* is not on this map/);
	expect(() => read(romania, ' , [] ')).toThrow(/names no node/);
	const field = await loadMap('field');
	expect(() => read(field, '1,1 2')).toThrow(/Name 2 .* not a cell/);
	expect(() => read(field, '1,1 99,2')).toThrow(/Name 2 .* off the map/);
});
