import { pathToFileURL } from 'node:url';
import createGraph from 'ngraph.graph';
import ngraph from 'ngraph.path';
import PF from 'pathfinding';
import { routeProblem, solve } from 'pathstep';
import type { GridMap } from '../src/lib/maps/model.ts';
import { bareAStar } from './bare.ts';
import type { Network } from './networks.ts';
import { OTHER_BUILD } from './other-build.ts';

const other: { solve: typeof solve; routeProblem: typeof routeProblem } | undefined =
	OTHER_BUILD && (await import(pathToFileURL(`${OTHER_BUILD}/dist/index.js`).href));

/** Does what need not be timed, and returns the query. That returns a way to ask for its cost. */
export type Contender = (start: number, goal: number) => () => () => number;

export function contendersOn(network: Network): Map<string, Contender> {
	const { map, id, estimate } = network;
	const bare = bareAStar(network);
	const contenders = new Map<string, Contender>();
	contenders.set('Pathstep', (start, goal) => () => {
		const { cost } = solve(routeProblem(map, { from: id(start), to: id(goal) }));
		return () => cost ?? Infinity;
	});
	if (other) {
		return contenders.set('other build', (start, goal) => () => {
			const { cost } = other.solve(other.routeProblem(map, { from: id(start), to: id(goal) }));
			return () => cost ?? Infinity;
		});
	}
	contenders.set('bare', (start, goal) => () => {
		const path = bare(start, goal, estimate);
		return () => costOf(network, path);
	});
	const graph = asNgraph(network);
	contenders.set('ngraph A*', withNgraph(network, graph, ngraph.aStar));
	contenders.set('ngraph NBA*', withNgraph(network, graph, ngraph.nba));
	if (map.kind === 'grid') contenders.set('PathFinding.js', withPathFinding(network, map));
	return contenders;
}

export function costOf({ first, head, cost }: Network, path: number[]): number {
	let total = path.length === 0 ? Infinity : 0;
	for (let at = 1; at < path.length; at++) {
		let least = Infinity;
		for (let arc = first[path[at - 1]]; arc < first[path[at - 1] + 1]; arc++) {
			if (head[arc] === path[at]) least = Math.min(least, cost[arc]);
		}
		total += least;
	}
	return total;
}

type Graph = ReturnType<typeof createGraph<unknown, number>>;

/** A grid's moves all go both ways, so it gets one link for each pair, which ngraph is faster on. */
function asNgraph({ map, size, first, head, cost }: Network): Graph {
	const graph = createGraph<unknown, number>({ multigraph: map.kind === 'graph' });
	for (let node = 0; node < size; node++) {
		for (let arc = first[node]; arc < first[node + 1]; arc++) {
			if (map.kind === 'graph' || node < head[arc]) graph.addLink(node, head[arc], cost[arc]);
		}
	}
	return graph;
}

function withNgraph(network: Network, graph: Graph, create: typeof ngraph.aStar): Contender {
	const { estimate, map } = network;
	const finder = create(graph, {
		oriented: map.kind === 'graph',
		distance: (_from, _to, link) => link.data,
		heuristic: (from, to) => estimate(from.id as number, to.id as number)
	});
	return (start, goal) => () => {
		const path = finder.find(start, goal);
		return () => costOf(network, path.map((node) => node.id as number).reverse());
	};
}

/** It writes on its grid, so each query needs a fresh copy. The copying is not timed. */
function withPathFinding(network: Network, { width, height, cells }: GridMap): Contender {
	const grid = new PF.Grid(width, height);
	cells.forEach((cell, at) => grid.setWalkableAt(at % width, Math.floor(at / width), cell !== 0));
	const finder = new PF.AStarFinder({
		diagonalMovement: PF.DiagonalMovement.OnlyWhenNoObstacles,
		heuristic: PF.Heuristic.octile
	});
	return (start, goal) => {
		const ends = [start, goal].flatMap((cell) => [cell % width, Math.floor(cell / width)]);
		const fresh = grid.clone();
		return () => {
			const path: number[][] = finder.findPath(...ends, fresh);
			return () =>
				costOf(
					network,
					path.map(([x, y]) => y * width + x)
				);
		};
	};
}
