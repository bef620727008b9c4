import type { Run } from '../../maps/run.ts';
import { NONE } from '../../search/space.ts';
import { LAYOUTS } from './layouts.ts';
import type { LayoutName } from './layouts.ts';
import { ROLES, spotOfNode } from './roles.ts';
import type { Role } from './roles.ts';
import { classedEdges } from './times.ts';

type Field = string | number | number[] | null | undefined;
type Fields = Record<string, Field>[];

/** The roles that are fields of their own, under the same names. The names are public. */
const FIELDS: Role[] = ['h', 'f', 'depth', 'order', 'values', 'discovered', 'finished'];

/** A table of nodes as `pathstep run` adds it to its JSON. A table of steps adds nothing. */
export function reportTable(run: Run, name: LayoutName): { table?: Fields; edges?: Fields } {
	const { rowsAre, columns, hasEdges } = LAYOUTS[name];
	if (rowsAre !== 'nodes') return {};
	const { trace, space } = run;
	const { id, placeOf } = space.world;
	const fields = columns(run.algorithm, run.settings).filter((it) => FIELDS.includes(it as Role));
	const nodes = [...new Set(trace.node.subarray(0, trace.size))];
	const table = nodes
		.sort((a, b) => placeOf(a) - placeOf(b) || a - b)
		.map((node) => spotOfNode(run, node, run.length))
		.map((spot) => {
			const parent = trace.parent[spot.entry];
			const own = (fields as Role[]).map((role) => {
				const { numbers } = ROLES[role].value(run, spot, Infinity);
				return [role, ROLES[role].kind === 'numbers' ? numbers : (numbers[0] ?? null)];
			});
			return {
				node: space.id(spot.node),
				line: space.line(spot.node),
				g: trace.g[spot.entry],
				parent: parent === NONE ? null : space.id(trace.node[parent]),
				...Object.fromEntries(own)
			};
		});
	if (!hasEdges) return { table };
	const edges = classedEdges(run).map((it) => ({
		from: id(it.from),
		to: id(it.to),
		class: it.class ?? null
	}));
	return { table, edges };
}
