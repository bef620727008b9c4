import { GraphBuilder } from '../../maps/graph-builder.ts';
import type { GraphFacts } from '../../maps/graph-builder.ts';
import { LIMITS } from '../../maps/model.ts';
import type { GraphMap } from '../../maps/model.ts';
import { NumberList } from '../../base/number-list.ts';
import { Refusal } from '../../base/refusal.ts';
import { counted } from '../context.ts';
import type { Context } from '../context.ts';
import {
	accountForDirection,
	accountForEdges,
	accountForMissingH,
	accountForNodes
} from './account.ts';
import type { Direction } from './account.ts';
import { Attributes, byRow } from './attributes.ts';
import type { Cell, Column } from './attributes.ts';
import { chooseCost } from './choose-cost.ts';
import { unitIn } from './column-names.ts';
import { nodeFacts } from './node-facts.ts';
import { readNumbers } from './numbers.ts';
import { directionColumn, readWays } from './one-way.ts';
import type { Way } from './one-way.ts';
import { streetColumn, streetName } from './street-column.ts';

/**
 * A graph as its file has it. Readers put in all that it says of nodes and edges, and `build` works
 * out what the values mean, and names in notes what it guessed or had no use for.
 */
export class Draft {
	readonly nodes = new Attributes();
	readonly edges = new Attributes();
	/** Passed on to the map. `directed` is what an edge is unless it says otherwise. */
	readonly facts: GraphFacts = {};
	/** Set by a reader whose notation implies the direction, though `facts.directed` does not. */
	direction?: Direction;
	/** The attribute in which this format keeps the cost. */
	usualCost?: string;
	/** The nodes' attributes that hold h values, the likeliest first, where names do not tell. */
	estimates?: string[];
	/** The units of attributes whose names do not tell them. */
	units?: Map<string, string>;
	/** Whether edges are rows of a table, where a column gives the direction and no cost is blank. */
	isTable = false;
	delimiter?: string;

	#context: Context;
	#builder = new GraphBuilder();
	#ids: string[] = [];
	#nodeLines: number[] = [];
	#from = new NumberList(Int32Array);
	#to = new NumberList(Int32Array);
	#ways: (Way | undefined)[] = [];
	#edgeLines = new NumberList(Int32Array);

	constructor(context: Context) {
		this.#context = context;
	}

	get ids(): readonly string[] {
		return this.#ids;
	}

	get edgeCount(): number {
		return this.#from.length;
	}

	has(id: string): boolean {
		return this.#builder.has(id);
	}

	/** Adds the node if it is new, and returns its row in `nodes`. */
	node(id: string, line: number): number {
		if (id === '') throw new Refusal(`Line ${line} has a node with no name.`);
		const node = this.#builder.node(id);
		if (node === this.#ids.length) {
			this.#ids.push(id);
			this.#nodeLines.push(line);
		}
		return node;
	}

	/** Records a value of a node. A fault in it is reported at this line. */
	describe(id: string, line: number, name: string, cell: Cell | undefined): void {
		const node = this.node(id, line);
		this.#nodeLines[node] = line;
		this.nodes.set(node, name, cell);
	}

	/** Adds an edge, and returns its row in `edges`. */
	edge(from: string, to: string, line: number, way?: Way): number {
		if (this.edgeCount === LIMITS.edges) {
			throw new Refusal(
				`The map has more than ${counted(LIMITS.edges, 'edge')}, which is the limit.`
			);
		}
		this.#from.push(this.node(from, line));
		this.#to.push(this.node(to, line));
		this.#ways.push(way);
		this.#edgeLines.push(line);
		return this.edgeCount - 1;
	}

	edgeAt(edge: number): { from: string; to: string; line: number } {
		const [from, to] = [this.#from, this.#to].map((ends) => this.#ids[ends.at(edge)]);
		return { from, to, line: this.#edgeLines.at(edge) };
	}

	/** Whether an edge ends where another starts, which a table of other things rarely has. */
	get hasPath(): boolean {
		const starts = new Set(this.#from.view);
		return this.#to.view.some((node, edge) => starts.has(node) && node !== this.#from.at(edge));
	}

	build(): GraphMap {
		const [builder, ids, context] = [this.#builder, this.#ids, this.#context];
		const style = { lineOf: (node: number) => this.#nodeLines[node], delimiter: this.delimiter };
		const factsOf = nodeFacts(this.nodes, style, context, this.estimates);
		ids.forEach((id, node) => builder.node(id, factsOf(node, id)));

		const costColumn = chooseCost(this.edges.columns, context, this.usualCost);
		const { costs, unit } = this.#costs(costColumn);
		const wayColumn = this.isTable ? directionColumn(this.edges) : undefined;
		const ways = wayColumn ? readWays(wayColumn, (edge) => this.#edgeLines.at(edge)) : this.#ways;
		const [lineColumn, colorColumn] = [this.edges.playing('line'), this.edges.playing('color')];
		const lines = byRow(lineColumn, lineColumn?.cells.map(String));
		const colors = byRow(colorColumn, colorColumn?.cells.map(String));
		const named = streetColumn(this.edges);
		const streets = byRow(named, named?.cells.map(streetName));
		this.edges.use(costColumn?.name, wayColumn?.name, lineColumn?.name, named?.name);
		if (lineColumn) this.edges.use(colorColumn?.name);
		accountForEdges(this.edges, costColumn, costColumn?.name === this.usualCost, context);
		accountForNodes(this.nodes, ids, context);

		const usualWay = this.facts.directed ? 'forward' : 'both';
		let oneWayCount = 0;
		this.#from.view.forEach((from, edge) => {
			const [to, way, line] = [this.#to.at(edge), ways[edge] ?? usualWay, lines[edge]];
			const color = /^#?([\da-f]{6})$/i.exec(colors[edge] ?? '');
			if (line !== undefined && color) builder.line(line, `#${color[1]}`);
			const facts = { cost: costs[edge], directed: way !== 'both', line, street: streets[edge] };
			if (way === 'backward') builder.join(to, from, facts);
			else builder.join(from, to, facts);
			if (facts.directed) oneWayCount++;
		});
		const directed = this.edgeCount > 0 ? oneWayCount * 2 > this.edgeCount : this.facts.directed;
		const name = this.facts.name || context.name;
		const map = builder.build({ ...(unit && { unit }), ...this.facts, name, directed });
		const isStated = this.facts.directed !== undefined || wayColumn || !ways.includes(undefined);
		const direction = this.direction ?? (isStated ? 'stated' : 'unknown');
		accountForMissingH(map, context);
		if (context.direction === undefined) accountForDirection(map, direction, context);
		return map;
	}

	#costs(column: Column | undefined): { costs: (number | undefined)[]; unit?: string } {
		if (!column) return { costs: [] };
		const lineOf = (edge: number): number => this.#edgeLines.at(edge);
		const style = { noun: 'cost', lineOf, delimiter: this.delimiter };
		const { values, unit } = readNumbers(column, style, this.#context);
		const costs = byRow(column, values);
		const missing = this.edgeCount - column.rows.length;
		if (missing > 0) {
			const line = lineOf(this.#from.view.findIndex((_, edge) => costs[edge] === undefined));
			if (this.isTable) throw new Refusal(`Line ${line} has no cost, and other rows have one.`);
			this.#context.note(
				`A missing cost was taken as 1, for ${counted(missing, 'edge')}. The first is on line ${line}.`
			);
		}
		return { costs, unit: unit ?? this.units?.get(column.name) ?? unitIn(column.name) };
	}
}
