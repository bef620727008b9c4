// A student who knows no algorithm, and has only the graph and the printed rules. Each sentence is
// understood as it reads, and one that is not in this list stops the student.

const cheaper = (path, old) => path.g < old.g;
const TIE_WORDS = {
	'the one with the lower h': (a, b) => a.h - b.h,
	'the one that comes first in the alphabet': (a, b) => a.node.localeCompare(b.node),
	'the one whose whole path, read from the start, comes first in the alphabet': (a, b) =>
		a.nodes.join('').localeCompare(b.nodes.join('')),
	'the older one': (a, b) => a.age - b.age,
	'the newer one': (a, b) => b.age - a.age
};
const onOwnPath = (path) => path.nodes.slice(0, -1).includes(path.node);

const SENTENCES = [
	[/Take the entry with the least f = g \+ h\./, () => ({ rank: (it) => it.g + it.h })],
	[/Take the entry with the least (g|h)\./, (key) => ({ rank: (it) => it[key] })],
	[/Take the entry that has waited longest\./, () => ({ rank: (it) => it.age })],
	[
		/Take the top of the stack\. Push its neighbours so that the first is on top\./,
		() => ({ rank: (it) => -it.step })
	],
	[/Look at neighbours in alphabetical order\./, () => ({ arrange: (all) => all })],
	[
		/Look at neighbours in reverse alphabetical order\./,
		() => ({ arrange: (all) => all.reverse() })
	],
	[
		/Look at neighbours from the least h up, and equals in alphabetical order\./,
		() => ({ arrange: (all) => all.sort((a, b) => a.h - b.h) })
	],
	[
		/Of two entries that tie, take ([^.]+)\./,
		(words) => ({ ties: words.split(', and then ').map((it) => TIE_WORDS[it]) })
	],
	[/An improved entry counts as new\./, () => ({ improved: 'new' })],
	[/A waiting node whose g falls keeps its place\./, () => ({ improved: 'in place' })],

	[
		/Keep one entry a node, and replace it when a cheaper path is found\./,
		() => ({
			replaces: true,
			skips: (path, { pushed, closed }, { reopens }) =>
				pushed.some((old) => !cheaper(path, old)) || (closed.length > 0 && !reopens)
		})
	],
	[/A closed node that is reached more cheaply is expanded again\./, () => ({ reopens: true })],
	[/A closed node is never expanded again\./, () => ({ reopens: false })],
	[
		/Queue a node only the first time that it is reached\./,
		() => ({ skips: (_, { pushed }) => pushed.length > 0 })
	],
	[
		/Do not push a closed node\. Pushing one that is on the stack takes its old entry off\./,
		() => ({
			replaces: true,
			skips: (_, { closed }) => closed.length > 0
		})
	],
	[
		/Queue every path\. When its turn comes, drop one whose node is closed(, unless it is cheaper than the path that closed it)?, and do not list it\./,
		(unless) => ({
			skips: () => false,
			drops: (path, { closed }) => closed.length > 0 && !(unless && cheaper(path, closed.at(-1)))
		})
	],
	[/There is no closed set, and no check for repeated nodes\./, () => ({ skips: () => false })],
	[
		/There is no closed set, but a path never returns to one of its own nodes\./,
		() => ({ skips: onOwnPath })
	],

	[
		/Test for the goal when a node is taken, so G is the last in your list\./,
		() => ({ goal: 'taken' })
	],
	[
		/Stop as soon as G is generated, so G itself is not in your list\./,
		() => ({ goal: 'generated' })
	],
	[
		/Expand the goal like any node, and go on until the queue is empty\./,
		() => ({ goal: 'expanded' })
	],
	[
		/Taking the goal makes its g the best cost\. List the goal each time, do not expand it, and go on until the stack is empty\./,
		() => ({ goal: 'noted' })
	],
	[
		/When its turn comes, drop an entry whose g \+ h is the best cost or more, and do not list it\./,
		() => ({
			drops: (path, { best }) => path.g + path.h >= (best?.g ?? Infinity)
		})
	],

	[
		/A path of more than (\d+) edges? is cut off: it is not pushed\./,
		(limit) => ({ measure: (it) => it.depth, bound: () => Number(limit) })
	],
	[
		/The first bound is depth 0\. A path of more edges than the bound is cut off: it is not pushed\./,
		() => ({ measure: (it) => it.depth, bound: () => 0 })
	],
	[
		/The first bound is h at the start\. A path whose f = g \+ h is above the bound is cut off: it is not pushed\./,
		() => ({ measure: (it) => it.g + it.h, bound: (start) => start.h })
	],
	[
		/When the stack is empty, start again with the bound one higher\. List every round\./,
		() => ({ nextBound: (bound) => bound + 1 })
	],
	[
		/When the stack is empty, start again\. The new bound is the least f that the round cut off\. List every round\./,
		() => ({
			nextBound: (_, cut) => Math.min(...cut.map((it) => it.g + it.h))
		})
	],
	[
		/Do not push a path if one with as few edges has been pushed to its node\./,
		() => ({
			skips: (path, { pushed }) => pushed.some((old) => old.depth <= path.depth)
		})
	],
	[
		/Do not push a path if any round so far has pushed (?:a cheaper one|one with fewer edges) to its node, or this round one (as cheap|with as few)\. A path that was cut off has not reached its node\./,
		(words) => {
			const key = words === 'as cheap' ? 'g' : 'depth';
			return {
				skips: (path, { pushed, ever }) =>
					ever.some((old) => old[key] < path[key]) || pushed.some((old) => old[key] <= path[key])
			};
		}
	],
	[/A cheaper path to a node on the stack takes the old one off\./, () => ({ replaces: true })],
	[
		/A path that was cut off does not count towards the next bound if any round has pushed a cheaper one to its node by then\./,
		() => ({
			counts: (path, { ever }) => !ever.some((old) => cheaper(old, path))
		})
	],

	[
		/Finish each level before the next, and within a level take the least h\./,
		() => ({ rank: (it) => it.depth * 1000 + it.h })
	],
	[
		/When a level has no entry left to expand, keep only the first (\d+) of the next, by h and then by the tie rule\./,
		(width) => ({ width: Number(width) })
	],
	[
		/Take the neighbour with the least h, the first of equals, and forget the others\./,
		() => ({ rank: (it) => it.h, forgets: true })
	],
	[
		/Queue only the neighbours whose h is below the current node’s\. If there is none, the search is stuck\./,
		() => ({
			skips: (path) => path.h >= path.parent.h
		})
	],

	[
		/Run Dijkstra’s algorithm from the start and, with a queue and a closed set of its own, backward from the goal\./,
		() => ({ starts: ['S', 'G'] })
	],
	[
		/Take the least g from either side, and list both sides’ nodes in one order\. The entry for the start is older than that for the goal\./,
		() => ({ rank: (it) => it.g })
	],
	[
		/The sides meet at a node that both have reached; of equal meetings, the first stays the best\. Stop when the least g of the two sides add up to the best meeting or more, or when either queue is empty\./,
		() => ({ goal: 'met' })
	]
];

/** What the sentences say, as a table of habits. Within one text, no two may say different things. */
export function understand(text: string) {
	const rules = {};
	for (const [pattern, meaning] of SENTENCES) {
		text = text.replace(pattern, (_, word) => {
			for (const [name, value] of Object.entries(meaning(word))) {
				if (name in rules && rules[name] !== value) throw new Error(`Two rules for "${name}".`);
				rules[name] = value;
			}
			return '';
		});
	}
	if (text.trim()) throw new Error(`The student does not understand: ${text.trim()}`);
	return rules;
}

/** Works a map file by the rules: the order, the queue after each step, and the route. */
export function work({ nodes, edges, directed }, rules) {
	const h = Object.fromEntries(nodes.map((it) => [it.id, it.h ?? 0]));
	const [order, queues, ever] = [[], [], []];
	let [open, pushed, closed, cut, age, best, meeting] = [[], [], [], [], 0];
	const pathTo = (node, parent, cost = 0) => ({
		node,
		parent,
		side: parent?.side ?? node,
		nodes: [...(parent?.nodes ?? []), node],
		depth: parent?.nodes.length ?? 0,
		g: (parent?.g ?? 0) + cost,
		h: h[node],
		step: order.length
	});
	const known = (path, side = path.side) => {
		const at = (list) => list.filter((it) => it.node === path.node && it.side === side);
		return { pushed: at(pushed), closed: at(closed), ever: at(ever), open: at(open), best };
	};
	const compare = (a, b) => {
		const verdicts = [rules.rank(a) - rules.rank(b), ...(rules.ties ?? []).map((it) => it(a, b))];
		return verdicts.find(Boolean) ?? a.age - b.age;
	};
	const isDropped = (path) => rules.drops?.(path, known(path));
	const push = (path) => {
		const [old] = rules.replaces ? known(path).open : [];
		if (old && rules.ties && !rules.improved) throw new Error('Is an improved entry old or new?');
		path.age = old && rules.improved === 'in place' ? old.age : age++;
		open = [...open.filter((it) => it !== old), path];
		for (const list of [pushed, ever]) list.push(path);
		const other = rules.goal === 'met' && known(path, path.side === 'S' ? 'G' : 'S').pushed.at(-1);
		if (!other || path.g + other.g >= (meeting?.g ?? Infinity)) return;
		const [from, to] = path.side === 'S' ? [path, other] : [other, path];
		meeting = { g: from.g + to.g, nodes: [...from.nodes, ...to.nodes.toReversed().slice(1)] };
	};
	const expand = (parent) => {
		const ways = edges.flatMap(({ from, to, cost }) =>
			from === parent.node || (to === parent.node && !directed)
				? pathTo(from === parent.node ? to : from, parent, cost)
				: []
		);
		for (const path of rules.arrange(ways.sort((a, b) => a.node.localeCompare(b.node)))) {
			if (rules.skips(path, known(path), rules)) continue;
			if (rules.measure?.(path) > bound) cut.push(path);
			else push(path);
			if (rules.goal === 'generated' && open.at(-1)?.node === 'G') return open.at(-1);
		}
	};
	const end = (route) => ({ order, queues, path: route?.nodes, cost: route?.g });

	let bound = rules.bound?.(pathTo('S'));
	for (const start of rules.starts ?? ['S']) push(pathTo(start));
	while (order.length < 100) {
		open.sort(compare);
		while (open.length > 0 && isDropped(open[0])) open.shift();
		if (rules.goal === 'met') {
			const [a, b] = rules.starts.map((side) => open.find((it) => it.side === side)?.g ?? Infinity);
			if (a + b >= (meeting?.g ?? Infinity)) return end(meeting);
		}
		if (open.length === 0) {
			if (!rules.nextBound) break;
			bound = rules.nextBound(
				bound,
				cut.filter((it) => rules.counts?.(it, known(it)) ?? true)
			);
			[pushed, closed, cut] = [[], [], []];
			push(pathTo('S'));
		}

		const path = open.shift();
		order.push(path.node);
		closed.push(path);
		if (path.node === 'G' && rules.goal !== 'met') best = path;
		const stays = path.node === 'G' && ['taken', 'noted'].includes(rules.goal);
		if (rules.forgets && !stays) open = [];
		const found = stays ? rules.goal === 'taken' && path : expand(path);
		open.sort(compare);
		if (rules.width && !found && open.every((it) => it.depth > path.depth || isDropped(it))) {
			const fallen = open.filter((it) => it.depth > path.depth).slice(rules.width);
			open = open.filter((it) => !fallen.includes(it));
		}
		queues.push(open.map(({ node }) => node));
		if (found) return end(found);
	}
	return end(best);
}
