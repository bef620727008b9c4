import { Refusal } from '../../base/refusal.ts';
import { touching } from '../adjacency.ts';
import { WALK } from '../model.ts';
import type { GraphMap } from '../model.ts';
import { memoize } from '../../base/memoize.ts';

/** A trace holds a node in 32 bits. */
const MOST_STATES = 2 ** 31 - 1;

/**
 * Numbers each pair of a station and a line that can be the last one ridden there. A walk keeps the
 * line, so a cluster of stations joined by walks shares its lines. That can make billions of pairs,
 * so none is stored: a number is worked out when it is asked for, and every thread gets the same.
 */
class LineStates {
	/** By station: its first state, which is "no line yet". One more holds the count of states. */
	readonly first: Int32Array;
	readonly cluster: Int32Array;
	/** How many moves on foot there are, over all states. */
	readonly walkCount: number = 0;
	#map: GraphMap;
	/** By cluster, its lines in the order of their states. */
	#lines: number[][] = [];
	/** By edge, how far its line's state is from the first, at its `from` and at its `to`. */
	#atFrom: Int32Array;
	#atTo: Int32Array;

	constructor(map: GraphMap) {
		const count = map.nodes.id.length;
		this.#map = map;
		this.#atFrom = new Int32Array(map.edges.from.length);
		this.#atTo = new Int32Array(map.edges.from.length);
		this.cluster = new Int32Array(count).fill(-1);
		this.first = new Int32Array(count + 1);
		for (let station = 0; station < count; station++) {
			if (this.cluster[station] < 0) this.walkCount += this.#addCluster(station);
			const next = this.first[station] + this.#lines[this.cluster[station]].length;
			if (next > MOST_STATES) {
				throw new Refusal(
					'Walks join so many stations and lines that they make more than two billion pairs, which is the limit. Leave out the lines, or some of the walks.'
				);
			}
			this.first[station + 1] = next;
		}
	}

	get size(): number {
		return this.first.at(-1)!;
	}

	stationOf(state: number): number {
		let [low, high] = [0, this.cluster.length - 1];
		while (low < high) {
			const middle = (low + high + 1) >>> 1;
			if (this.first[middle] <= state) low = middle;
			else high = middle - 1;
		}
		return low;
	}

	lineOf(state: number): number {
		const station = this.stationOf(state);
		return this.#lines[this.cluster[station]][state - this.first[station]];
	}

	/** The state of being on an edge's line at one of its ends. For a walk, the first state. */
	aboard(edge: number, station: number): number {
		const offsets = this.#map.edges.from[edge] === station ? this.#atFrom : this.#atTo;
		return this.first[station] + offsets[edge];
	}

	/** Returns the number of moves on foot that the cluster's states have. */
	#addCluster(seed: number): number {
		const { first, edge: edgeAt, other } = touching(this.#map);
		const { from, line } = this.#map.edges;
		const offsets = new Map([[WALK, 0]]);
		const members = [seed];
		let walks = 0;
		this.cluster[seed] = this.#lines.length;
		for (const station of members) {
			for (let slot = first[station]; slot < first[station + 1]; slot++) {
				const edge = edgeAt[slot];
				if (!offsets.has(line![edge])) offsets.set(line![edge], offsets.size);
				(from[edge] === station ? this.#atFrom : this.#atTo)[edge] = offsets.get(line![edge])!;
				if (line![edge] !== WALK) continue;
				walks++;
				if (this.cluster[other[slot]] < 0) members.push(other[slot]);
				this.cluster[other[slot]] = this.#lines.length;
			}
		}
		this.#lines.push([...offsets.keys()]);
		return walks * offsets.size;
	}
}

export const statesOf = memoize((map: GraphMap) => new LineStates(map));
