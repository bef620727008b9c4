// Works out what each column is from how well its values fit each role.
import type { Run } from '../../maps/run.ts';
import { Arcs } from '../../search/space.ts';
import { ROLES, rolesFor } from '../../teach/tables/roles.ts';
import type { Role } from '../../teach/tables/roles.ts';
import { judgeSeries } from '../details/details.ts';
import type { Judging, Verdict } from '../details/verdicts.ts';
import type { Content, Mention, Said } from './answer.ts';
import { grows, onlyNode, seriesOf } from './frame.ts';
import type { Frame, Meant } from './frame.ts';

/** A role, and the share of a column's cells that are right in it. */
export interface Fit extends Meant {
	fit: number;
	/** The share of its cells that say anything. */
	share: number;
}

/** What a column's heading says that it is meant to be. */
export interface Hint {
	/** It is this, whatever it holds. */
	is?: Meant;
	/** If it is about one node, it is about this one. */
	node?: Mention;
}

const SAMPLE = 30;
const MOST_NODES = 40;
/** Below this share a column is left unchecked: it may be something that we do not know. */
const ENOUGH = 0.5;
const ENOUGH_OF_LIST = 0.6;
/** What a perfect fit counts for if another column has the role already. */
const AGAIN = 0.65;
/** These say the same, so a table seldom has two of them. */
const SAME_AS: Partial<Record<Meant['role'], Role>> = {
	final: 'g',
	distance: 'g',
	taken: 'closed'
};

const slotOf = ({ role, node }: Meant): string =>
	node ? `${role} ${node.place} ${node.line}` : (SAME_AS[role] ?? role);

export function guessRoles(
	judging: Judging,
	frame: Frame,
	headings: string[],
	hints: Hint[]
): Fit[] {
	const rows = frame.used.slice(0, SAMPLE);
	const fitOf = (at: number, meant: Meant): Fit => {
		if (
			meant.role === 'ignored' ||
			(meant.role === 'node' && frame.keys.has(at)) ||
			/^(?:from|to)$/.test(meant.role)
		)
			return { ...meant, fit: 1, share: 0 };
		const series = seriesOf(rows, at, meant, headings[at]);
		const judged = judgeSeries(judging, [series]).verdicts.filter(isEvidence);
		const sum = judged.reduce((total, it) => total + credit(judging.run, meant, it), 0);
		return { ...meant, fit: sum / (judged.length || 1), share: judged.length / (rows.length || 1) };
	};
	const roles: (Fit | undefined)[] = hints.map(({ is }, at) => {
		const known = is ?? frame.keys.get(at);
		return known && fitOf(at, known);
	});
	const columns = hints.map((_, at) => rows.map((row) => row[at].content));
	const mayBeNodes = frame.rowsAre === 'steps' && columns.filter(falls).length > 1;
	const options = hints.flatMap((hint, at) => {
		if (roles[at]) return [];
		const fits: (Fit & { at: number })[] = [];
		for (const meant of candidates(judging.run, frame, columns[at], hint, { at, mayBeNodes })) {
			fits.push({ ...fitOf(at, meant), at });
			// A column of costs may need its second choice, as g and f can be equal. These do not.
			const isPlain = /^(?:open|closed)$/.test(meant.role) || (meant.role === 'step' && at === 0);
			if (fits.at(-1)!.fit === 1 && (meant.node ? hint.node : isPlain)) break;
		}
		const isNearList = ({ role, fit }: Fit): boolean =>
			ROLES[role as Role].kind === 'nodes' && fit < 1;
		const isOther =
			fits.some(isNearList) &&
			isNeighbors(
				judging.run,
				rows.map((row) => row[at])
			);
		// Lists that have little in common still share a node or two.
		return fits.filter((it) => !isNearList(it) || (!isOther && it.fit >= ENOUGH_OF_LIST));
	});

	const taken = new Set(roles.flatMap((it) => (it ? [slotOf(it)] : [])));
	const worth = (it: Fit & { at: number }): number => {
		if (taken.has(slotOf(it))) return it.fit === 1 && !it.node ? AGAIN : 0;
		// A column that a node heads, and the only one with costs, are those even if most of it is wrong.
		if (it.node && hints[it.at].node)
			return it.role === 'distance' || it.fit >= ENOUGH ? ENOUGH + it.fit / 2 : 0;
		// Elsewhere than at the left, 0, 1, 2 are more likely costs.
		if (it.role === 'step' && it.at > 0) return it.fit >= ENOUGH ? it.fit * ENOUGH : 0;
		// A search that goes by costs seldom shows its depths, which other counts easily match.
		if (it.role === 'depth' && judging.run.algorithm.priority) return it.fit === 1 ? ENOUGH : 0;
		return it.fit >= ENOUGH || /^(?:g|f|finished)$/.test(it.role) ? it.fit : 0;
	};
	for (;;) {
		const open = options.filter((it) => !roles[it.at] && worth(it) > 0);
		if (open.length === 0) break;
		const best = open.reduce((a, b) => (worth(b) > worth(a) ? b : a));
		roles[best.at] = best;
		taken.add(slotOf(best));
	}
	// One such column, with no name over it, is more likely chance than a node's.
	const isAlone = roles.filter((it) => it?.node).length === 1;
	return roles.map((it, at) =>
		it && !(it.node && isAlone && !hints[at].node && !hints[at].is && it.fit < 1)
			? it
			: { role: 'ignored', fit: 0, share: 0 }
	);
}

/** A blank says nothing, unless something is missing there. */
function isEvidence({ said, status, part }: Verdict): boolean {
	if (!said) return false;
	return status === 'wrong' || (status === 'right' ? !said.content.isBlank : part !== '');
}

/** How much one cell speaks for a role. */
function credit(run: Run, { role, node: own }: Meant, { said, status, fit = 0 }: Verdict): number {
	const { content, node } = said!;
	if (status === 'unchecked') return ENOUGH;
	if (status === 'right')
		return ROLES[role as Role]?.kind === 'number' && content.numbers![0]?.length > 1 ? 0.95 : 1;
	const named =
		role === 'parent' && !own && content.list?.mentions.length === 1 && content.list.mentions[0];
	return named && node && named.numbers.length === 0 && placesBeside(run, named).has(node.place)
		? 0.6
		: fit;
}

function placesBeside({ space }: Run, from: Mention): Set<number> {
	const arcs = new Arcs();
	for (const node of space.world.nodesAt(from.place)) space.neighbors(node, arcs, 0);
	return new Set(arcs.list().map(({ to }) => space.world.placeOf(to)));
}

/** A column of each node's neighbours, or of those not yet taken, is much like a queue but is none. */
function isNeighbors(run: Run, rows: Said[]): boolean {
	const steps = rows.filter(({ node, content }) => node && !content.isBlank);
	const areAll = (leavesOutTaken: boolean): boolean =>
		steps.every(({ node, content }, at) => {
			const beside = placesBeside(run, node!);
			if (leavesOutTaken) for (const it of steps.slice(0, at)) beside.delete(it.node!.place);
			const given = content.list?.ends ?? [];
			return given.length === beside.size && given.every(({ place }) => beside.has(place));
		});
	return steps.length > 1 && (areAll(false) || areAll(true));
}

/** A node's distance never rises, but for a slip. */
function falls(cells: Content[]): boolean {
	const values = cells.flatMap(({ distances }) => distances![0]?.at(-1)!.value.value ?? []);
	return values.length > 0 && values.filter((value, at) => value > values[at - 1]).length <= 1;
}

/** The roles that such cells could have, the likeliest first. */
function* candidates(
	run: Run,
	frame: Frame,
	cells: Content[],
	hint: Hint,
	{ at, mayBeNodes }: { at: number; mayBeNodes: boolean }
): Generator<Meant> {
	const filled = cells.filter(({ isBlank }) => !isBlank);
	const mostly = (test: (cell: Content) => unknown): boolean =>
		filled.length > 0 && filled.filter(test).length >= filled.length / 2;
	const { rowsAre } = frame;
	if (rowsAre === 'edges') return;
	const hasNames = mostly(({ list }) => list);
	const hasBareNames = mostly(({ list }) =>
		list?.mentions.every(({ numbers }) => numbers.length === 0)
	);
	const hasDistances =
		mostly(({ distances, flag }) => distances!.length > 0 || flag) &&
		filled.some((it) => it.distances!.length > 0);
	const ofNodes = function* (nodes: Mention[]): Generator<Meant> {
		for (const node of rowsAre === 'steps' ? nodes : []) {
			if (hasDistances) yield { role: 'distance', node };
			if (hasBareNames) yield { role: 'parent', node };
		}
	};
	if (hint.node) yield* ofNodes([hint.node]);

	const hasNumbers = mostly(({ numbers }) => numbers!.length > 0);
	const mayBe = {
		number: hasNumbers,
		numbers: hasNumbers,
		node: hasBareNames || (hasNames && mostly(onlyNode)),
		nodes: hasNames,
		distance: hasDistances && filled.some(({ distances }) => distances![0]?.at(-1)!.predecessor),
		flag:
			filled.length > 0 &&
			filled.every(({ flag, text }) => flag !== undefined || /^[01]$/.test(text))
	};
	const hasNode = [...frame.keys.values()].some(({ role }) => role === 'node');
	for (const role of rolesFor(run, rowsAre)) {
		if (role === 'node' && hasNode) continue;
		if ((role === 'open' || role === 'added') && filled.length > 3 && grows(filled)) continue;
		if (
			role === 'path' &&
			!mostly(({ list }) =>
				[0, -1].some((end) => list?.mentions.at(end)?.place === run.space.startPlace)
			)
		)
			continue;
		if (mayBe[ROLES[role].kind] || (role === 'step' && at === 0)) yield { role };
	}
	const { placeCount, map } = run.space.world;
	if (!mayBeNodes || !(falls(cells) || mostly(onlyNode))) return;
	if (hint.node || map.kind !== 'graph' || placeCount > MOST_NODES) return;
	yield* ofNodes(Array.from({ length: placeCount }, (_, place) => ({ place, numbers: [] })));
}
