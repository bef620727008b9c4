import { Refusal, listed, quote } from '../base/refusal.ts';
import { compile } from './expression.ts';
import type { Formula } from './expression.ts';
import { trueCosts } from './true-costs.ts';
import type { Estimator, World } from './world.ts';
import { isGraphWorld } from './worlds/graph.ts';

/** Where a trip ends: as places, and as the nodes at them. */
export interface Goals {
	places: number[];
	nodes: number[];
}

/** The heuristics on offer for these goals: titles by name. */
export function heuristicChoices(world: World, goals: number[]): Map<string, string> {
	const choices = new Map<string, string>();
	if (isGraphWorld(world) && tableApplies(world, goals)) {
		choices.set('table', world.map.heuristicTitle ?? 'The map’s own values');
	}
	for (const [name, { title }] of world.heuristics) choices.set(name, title);
	return choices.set('zero', 'Zero').set('perfect', 'Perfect');
}

export function defaultHeuristic(world: World, goals: number[]): string {
	return tableApplies(world, goals) ? 'table' : world.safeHeuristic();
}

/** h by node: a named heuristic or an `=expression`, the least over the goals, with overrides. */
export function createHeuristic(
	world: World,
	goals: Goals,
	name: string,
	overrides: string[]
): Formula {
	const base = baseHeuristic(world, goals, name);
	if (overrides.length === 0) return base;
	const own = readOverrides(world, overrides);
	return (node) => own.get(world.placeOf(node)) ?? base(node);
}

/** The `h` option, as values by place. */
export function readOverrides(world: World, pairs: string[]): Map<number, number> {
	const overrides = pairs.map((pair): [number, number] => {
		const at = pair.lastIndexOf('=');
		if (at < 0) throw new Refusal(`h should be written NODE=VALUE, not ${quote(pair)}.`);
		const [name, text] = [pair.slice(0, at), pair.slice(at + 1)];
		const value = text.trim() === '' ? NaN : Number(text);
		if (value >= 0) return [world.find(name, 'The node with its own h'), value];
		const fault = value < 0 ? 'negative' : 'not a number';
		throw new Refusal(`h at ${quote(name)} is ${quote(text)}, which is ${fault}.`);
	});
	return new Map(overrides);
}

function baseHeuristic(world: World, goals: Goals, name: string): Formula {
	let costs: Float64Array | undefined;
	const overall = new Map<string, Formula>([
		['zero', () => 0],
		['perfect', (node) => (costs ??= trueCosts(world, goals.nodes))[node]]
	]);
	if (goals.places.length === 0) overall.set('perfect', () => 0);
	if (tableApplies(world, goals.places)) overall.set('table', tableOf(world));
	else if (/^table$|^=.*\btable\b/i.test(name)) throw whyNoTable(world);
	if (overall.has(name)) return overall.get(name)!;

	const byNode = (towards: Estimator, goal: number): Formula => {
		const byPlace = towards(goal);
		return world.size === world.placeCount ? byPlace : (node) => byPlace(world.placeOf(node));
	};
	const towardsGoal = (goal: number): Formula => {
		const named = world.heuristics.get(name);
		if (named) return byNode(named.towards, goal);
		if (!name.startsWith('=')) throw whyUnknown(world, goals.places, name);
		const names = new Map<string, Formula>();
		for (const [key, towards] of Object.entries(world.offsets ?? {})) {
			names.set(key, byNode(towards, goal));
		}
		for (const [key, { towards }] of world.heuristics) names.set(key, byNode(towards, goal));
		return compile(name.slice(1), new Map([...names, ...overall]));
	};

	if (goals.places.length === 0) {
		// There is nothing to estimate, but a misspelt name is still worth refusing.
		towardsGoal(world.firstPlace());
		return () => 0;
	}
	return goals.places
		.map(towardsGoal)
		.reduce((first, second) => (node) => Math.min(first(node), second(node)));
}

function tableApplies(world: World, goals: number[]): boolean {
	if (!isGraphWorld(world) || !world.map.nodes.h) return false;
	const named = world.map.goals;
	if (!named?.length) return true;
	return goals.length > 0 && goals.every((goal) => named.includes(world.id(goal)));
}

/** A node that the table leaves out has h = 0. */
function tableOf(world: World): Formula {
	if (!isGraphWorld(world)) return () => 0;
	return (node) => (world.map.nodes.h![world.placeOf(node)] || 0) * world.scale;
}

function whyNoTable(world: World): Refusal {
	if (!isGraphWorld(world) || !world.map.nodes.h) {
		return new Refusal('This map has no table of h values.');
	}
	const goals = listed(world.map.goals!.map(quote));
	return new Refusal(
		`This map’s table estimates the cost to ${goals} only. Choose another heuristic.`
	);
}

function whyUnknown(world: World, goals: number[], name: string): Refusal {
	const choices = listed([...heuristicChoices(world, goals).keys(), 'an =expression'], 'or');
	const needs = name === 'great-circle' ? 'a latitude and longitude' : 'a position';
	const isDistance = /^(great-circle|euclidean|manhattan|chebyshev|octile)$/.test(name);
	const fault =
		isDistance && isGraphWorld(world)
			? `needs ${needs} for every node`
			: 'is not one of this map’s';
	return new Refusal(`The heuristic ${quote(name)} ${fault}. Choose ${choices}.`);
}
