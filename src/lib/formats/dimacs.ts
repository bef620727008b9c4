import { GraphBuilder } from '../maps/graph-builder.ts';
import { LIMITS } from '../maps/model.ts';
import type { GraphMap } from '../maps/model.ts';
import { Refusal, quote } from '../base/refusal.ts';
import { counted } from './context.ts';
import type { Context } from './context.ts';
import { strictNumber } from './draft/numbers.ts';
import { linesOf } from './text-lines.ts';

/** A graph of the DIMACS challenges: `p sp N M` with `a` arcs, or `p edge N M` with `e` edges. */
export function readDimacs(source: string, context: Context): GraphMap {
	const builder = new GraphBuilder();
	let [promised, directed] = [-1, true];
	let unit: string | undefined;
	for (const { line, text, done } of linesOf(source)) {
		const [kind, ...fields] = text.toLowerCase().split(/\s+/);
		if (kind.startsWith('c')) {
			if (/(cost|weight|length|distance)s?\b.{0,40} in met(er|re)s/i.test(text)) unit = 'm';
		} else if (kind === 'p' && promised < 0) {
			if (fields[0] === 'aux')
				throw new Refusal(
					'This DIMACS file has no arcs. Open its .gr file, and give a .co file with --nodes.'
				);
			const nodes = readCount(fields[1], 'nodes', line);
			promised = readCount(fields[2], 'edges', line);
			directed = fields[0] === 'sp';
			for (let node = 1; node <= nodes; node++) builder.node(String(node));
		} else if (kind === (directed ? 'a' : 'e') && fields.length >= 2 && fields.length <= 3) {
			const [from, to, cost] = fields;
			const stray = [from, to].find((id) => !builder.has(id));
			if (stray)
				throw new Refusal(
					`Line ${line} names node ${quote(stray)}, and the nodes are 1 to ${builder.nodeCount}.`
				);
			builder.edge(from, to, { cost: !directed && !cost ? 1 : strictNumber(cost, 'cost', line) });
			context.progress(done);
		} else {
			throw new Refusal(
				`Line ${line} has ${quote(text)}, where an arc such as "a 1 2 7" should be.`
			);
		}
	}
	if (builder.edgeCount !== promised) {
		throw new Refusal(
			`The "p" line promises ${counted(promised, 'edge')}, and the file has ${builder.edgeCount}.`
		);
	}
	return builder.build({ name: context.name, directed, unit });
}

/** A `.co` file, as a map with no edges. */
export function readDimacsCoordinates(source: string, context: Context): GraphMap {
	const points: [id: string, x: number, y: number][] = [];
	for (const { line, text } of linesOf(source)) {
		const [kind, id, x, y] = text.toLowerCase().split(/\s+/);
		if (kind === 'v') points.push([id, strictNumber(x, 'x', line), strictNumber(y, 'y', line)]);
		else if (!/^[cp]/.test(kind))
			throw new Refusal(
				`Line ${line} has ${quote(text)}, where a position such as "v 1 30 40" should be.`
			);
	}
	// The road networks are in millionths of a degree. Generated graphs start near the origin.
	const isRoads = points.every(
		([, x, y]) => Math.abs(x) <= 180e6 && Math.abs(y) <= 90e6 && Math.hypot(x, y) > 1e6
	);
	if (isRoads) context.note('The coordinates were read as millionths of a degree.');
	const builder = new GraphBuilder();
	for (const [id, x, y] of points)
		builder.node(id, isRoads ? { lon: x / 1e6, lat: y / 1e6 } : { x, y });
	return builder.build();
}

function readCount(text: string | undefined, things: 'nodes' | 'edges', line: number): number {
	if (!/^\d+$/.test(text ?? ''))
		throw new Refusal(`Line ${line} should be like "p sp 5 8": nodes, then arcs.`);
	if (Number(text) <= LIMITS[things]) return Number(text);
	throw new Refusal(
		`The map has more than ${LIMITS[things].toLocaleString('en')} ${things}, which is the limit.`
	);
}
