import type { NodeFacts } from '../../maps/graph-builder.ts';
import { quote } from '../../base/refusal.ts';
import { Ambiguity } from '../ambiguity.ts';
import type { Context } from '../context.ts';
import { NO_ESTIMATES } from '../reading-options.ts';
import { byRow } from './attributes.ts';
import type { Attributes, Column } from './attributes.ts';
import { plays } from './column-names.ts';
import { isMostlyNumeric, readNumbers } from './numbers.ts';
import type { NumberStyle } from './numbers.ts';

const NOUNS = { h: 'h value', x: 'x', y: 'y', lat: 'latitude', lon: 'longitude' } as const;
const NO_VALUE = /^(nan|n\/?a|null|none|[-–—?])$/i;

/** Picks h, positions, labels and zones out of whatever a file says about its nodes. */
export function nodeFacts(
	nodes: Attributes,
	style: Omit<NumberStyle, 'noun'>,
	context: Context,
	suggested: string[] = []
): (node: number, id: string) => NodeFacts {
	const [h, x, y, lat, lon] = (['h', 'x', 'y', 'lat', 'lon'] as const).map((role) => {
		const found = role === 'h' ? chooseEstimates(nodes, suggested, context) : nodes.playing(role);
		if (!found) return [];
		nodes.use(found.name);
		const column = withoutBlanks(found);
		return byRow(column, readNumbers(column, { ...style, noun: NOUNS[role] }, context).values);
	});
	const labelColumn = nodes.columns.find(({ name }) => name === 'label') ?? nodes.playing('label');
	const [labels, zones] = [labelColumn, nodes.playing('zone')].map((column) => {
		nodes.use(column?.name);
		return byRow(column, column?.cells.map(String));
	});
	const finite = (value?: number): number | undefined => (value === Infinity ? undefined : value);
	return (node, id) => ({
		h: h[node],
		x: finite(x[node]),
		y: finite(y[node]),
		lat: lat[node],
		lon: lon[node],
		label: labels[node] === id ? undefined : labels[node],
		zone: zones[node]
	});
}

function chooseEstimates(
	nodes: Attributes,
	suggested: string[],
	context: Context
): Column | undefined {
	const { estimates } = context.options;
	const known = new Set(suggested);
	const likely = nodes.columns.filter(({ name }) => known.has(name) || plays(name, 'h'));
	if (estimates === undefined) {
		const [first, ...others] = likely.map(({ name }) => name);
		if (others.length > 0) {
			const text = `Of ${likely.length} sets of h values, ${quote(first)} was used.`;
			context.guess(text, 'estimates', others);
			for (const name of others) nodes.use(name);
		} else if (known.has(first) && !plays(first, 'h')) {
			context.guess(`The h values are ${quote(first)}.`, 'estimates', [NO_ESTIMATES]);
		}
		return likely[0];
	}
	const chosen = nodes.columns.find(({ name }) => name.toLowerCase() === estimates.toLowerCase());
	if (chosen || estimates === NO_ESTIMATES || context.hasNodeTable) return chosen;
	const choices = nodes.columns.filter(isMostlyNumeric).map(({ name }) => name);
	const reason = `No node has a value for ${quote(estimates)}.`;
	throw new Ambiguity(reason, 'estimates', [...choices, NO_ESTIMATES]);
}

function withoutBlanks({ name, rows, cells }: Column): Column {
	const isKept = cells.map((cell) => !NO_VALUE.test(String(cell)));
	return {
		name,
		rows: rows.filter((_, at) => isKept[at]),
		cells: cells.filter((_, at) => isKept[at])
	};
}
