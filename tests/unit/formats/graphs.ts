import fc from 'fast-check';
import { GraphBuilder } from '../../../src/lib/maps/graph-builder.ts';

const WORDS = `A B H h a n w 0 1 12 1.5 e3 inf km m start goal nodes node edges from to source target cost id name x type octile graph digraph directed heuristic Week Room p sp c and Edges roads are flowchart LR pie start_state & – → Total __proto__ é 東 - -- -> > : , ; = # // | ( ) [ ] { } " ' “ ” \\ . * %`;
const piece = fc.constantFrom(...WORDS.split(' '), ' ', ' ', ' ', '\n', '\t', '\u00a0', '\u0301');
const name = fc.oneof(
	{
		weight: 5,
		arbitrary: fc.array(piece, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''))
	},
	{ weight: 2, arbitrary: fc.tuple(piece, piece).map((parts) => parts.join(' ')) },
	{ weight: 1, arbitrary: fc.string({ unit: 'binary', minLength: 1 }) }
);
const amount = fc.oneof(
	fc.constantFrom(1, 1, 1, 0, 1.125, Infinity),
	fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)
);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** Small graphs whose names could be taken for anything else. */
export const graph = fc.uniqueArray(name, { minLength: 1, maxLength: 6 }).chain((ids) => {
	const id = fc.constantFrom(...ids);
	const edge = fc.record({
		from: id,
		to: id,
		cost: amount,
		directed: fc.boolean(),
		line: maybe(name)
	});
	const h = fc.array(maybe(amount), { maxLength: ids.length });
	const trip = fc.record({ start: maybe(id), goals: maybe(fc.uniqueArray(id, { minLength: 1 })) });
	return fc
		.tuple(fc.array(edge, { maxLength: 5 }), h, trip, fc.boolean())
		.map(([edges, h, trip, nodesFirst]) => {
			const builder = new GraphBuilder();
			if (nodesFirst || edges.length === 0) for (const id of ids) builder.node(id);
			for (const { from, to, ...facts } of edges) builder.edge(from, to, facts);
			for (const id of [trip.start ?? [], trip.goals ?? []].flat()) builder.node(id);
			h.forEach((value, at) => builder.node(ids[at], { h: value }));
			return builder.build(trip);
		});
});
