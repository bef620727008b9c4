// Holds one cell against the value that its role gives.
import { quote } from '../../base/refusal.ts';
import type { Run } from '../../maps/run.ts';
import { compareCosts } from '../../search/costs.ts';
import { NONE } from '../../search/space.ts';
import { tableDecimals } from '../../teach/decimals.ts';
import { Moment } from '../../teach/moment.ts';
import { typedName } from '../../teach/naming.ts';
import { brief } from '../../teach/numbers.ts';
import { ROLES, takenEntry } from '../../teach/tables/roles.ts';
import type { Kind, Role, Spot, Value } from '../../teach/tables/roles.ts';
import { cellOf } from '../../teach/tables/table.ts';
import { priorityInWords } from '../../teach/take-sentence.ts';
import type { Content, Distance, Mention, Said, Series, Written } from '../answer/answer.ts';
import { written } from '../answer/notes.ts';
import { couldFit, isMeasure, isRounded } from './numbers.ts';
import { afterStep, claimsOf, means, rowStep, spotOfMention, spotOfRow } from './verdicts.ts';
import type { Belief, Fault, Judging, Reading, Verdict } from './verdicts.ts';

/** A cell, and all that it is held against. */
interface Case {
	judging: Judging;
	role: Role;
	content: Content;
	spot: Spot;
	value: Value;
	reading: Reading;
	/** Whether it stands in a table of nodes. */
	isFinal: boolean;
}

/** Whether a cell that is not blank is right, and if it is not, what kind of fault it has. */
type Test = (it: Case) => Fault['diagnosis'] | undefined;

const TESTS: Record<Kind, Test> = {
	number: (it) =>
		numbersOf(it).some((way) => isRightNumber(it, way)) ? undefined : 'wrong-number',
	numbers: (it) => (numbersOf(it).some((way) => areWorking(it, way)) ? undefined : 'wrong-number'),
	node: (it) => (isRightNode(it) ? undefined : it.role === 'node' ? 'wrong-queue' : 'wrong-route'),
	nodes: (it) => (isRightPath(it) ? undefined : 'wrong-route'),
	flag: ({ content, value }) =>
		(content.flag ?? { 0: false, 1: true }[content.text]) === value.numbers.length > 0
			? undefined
			: 'wrong-closed',
	distance(it) {
		const ways = (it.content.distances ?? []).filter((way) => isRightDistance(it, way));
		if (ways.length === 0) return 'wrong-number';
		return ways.some((way) => hasRightPredecessor(it, way.at(-1)!)) ? undefined : 'wrong-route';
	}
};

const MEASURES: Partial<Record<Role, Belief['measure']>> = {
	g: 'g',
	final: 'g',
	distance: 'g',
	h: 'h',
	f: 'f'
};

/** What a role's cells are called together: "the distances". */
export function partOf({ algorithm }: Run, role: Role): string {
	return `the ${ROLES[role === 'g' && algorithm.priority === 'g' ? 'distance' : role].plural}`;
}

export function judgeCell(judging: Judging, series: Series, said: Said, reading: Reading): Verdict {
	const { run, isOurs } = judging;
	const { content } = said;
	const role = series.role as Role;
	const [row, isFinal] = [rowStep(judging, said), said.step === undefined];
	const spot = series.isOfNode
		? spotOfMention(
				judging,
				said.node!,
				Math.min(Math.max(0, row - (reading.lag ?? 0)), run.length)
			)
		: role === 'node' && !isFinal
			? spotOfRow(judging, { ...said, node: undefined })
			: spotOfRow(judging, said);
	const value = valueAt(run, role, spot, row, reading);
	const it: Case = { judging, role, content, spot, value, reading, isFinal };
	const place = run.space.world.placeOf(spot.node);
	const step = isFinal ? value.since || Number(spot.entry === 0) || run.length : row;
	const verdict: Verdict = { said, part: partOf(run, role), status: 'right', step, place };
	const passedOver = (part = ''): Verdict => ({ ...verdict, status: 'unchecked', part });

	let diagnosis: Fault['diagnosis'] | undefined;
	const isEmpty =
		value.entries.length === 0 && value.numbers.every((number) => number === Infinity);
	if (series.isOfNode && (content.isBlank || (content.flag && !content.list?.mentions.length))) {
		// A node's column is left blank, or ticked, once it is settled. A blank may also mean "as above".
		const isSettled = takenEntry(run, spot.node, Math.min(row + 1, run.length)) !== NONE;
		const isNew = !isEmpty && value.since === spot.step && spot.entry !== 0;
		if (content.isBlank ? isNew : !isSettled || (isNew && !reading.lag)) diagnosis = 'wrong-number';
		else if (judging.isPrinted) diagnosis = 'wrong-number';
		else if (content.isBlank && !isEmpty) return passedOver();
	} else if (content.isBlank) {
		// By hand, the start often has no working value and no path.
		const isSpared =
			spot.entry === 0 && ((row === 0 && role !== 'step') || role === 'values' || role === 'path');
		// Recursion gives a node its predecessor only when it is discovered.
		const isPushed =
			role === 'parent' &&
			run.frontier === 'stack' &&
			takenEntry(run, spot.node, spot.step) === NONE;
		if (isEmpty || isSpared || isPushed) return { ...verdict, part: '' };
		// Many give a distance only once it is final.
		const isWaiting = role === 'g' && takenEntry(run, spot.node, spot.step) === NONE;
		if (isFinal && isWaiting && !isOurs) return passedOver();
		if (!isFinal && !isOurs) return passedOver(role === 'step' ? '' : 'the empty cells');
		diagnosis = TESTS[ROLES[role].kind](it) ?? 'wrong-route';
	} else if (role === 'step' && !isOurs && numbersOf(it).length === 0) return passedOver();
	else diagnosis = TESTS[ROLES[role].kind](it);

	verdict.beliefs = beliefsIn(it, place, series.isOfNode ? spot.step : undefined);
	if (role === 'node' && !diagnosis) {
		const about = { said, step, entry: spot.entry, where: '' };
		verdict.claims = claimsOf(content.list?.ends[0]?.numbers ?? [], 'again', about);
	}
	if (!diagnosis) return role === 'step' || role === 'node' ? { ...verdict, part: '' } : verdict;
	const fault = (): Fault => faultIn(it, diagnosis, series.isOfNode);
	return { ...verdict, status: 'wrong', slip: slipOf(it, place), fault };
}

function valueAt(run: Run, role: Role, spot: Spot, row: number, { offset, as }: Reading): Value {
	// A node finishes long after the step that has its row, and a step may be counted past the last.
	const step = role === 'finished' ? run.length : role === 'step' ? row : spot.step;
	const at = role === 'node' && row === 0 ? { ...spot, entry: NONE } : { ...spot, step };
	const value = ROLES[role].value(run, at, Infinity);
	if (as === 'f' && spot.entry !== NONE) return { ...value, numbers: [run.order.f(spot.entry)] };
	return offset ? { ...value, numbers: value.numbers.map((it) => it + offset) } : value;
}

function numbersOf({ role, content }: Case): Written[][] {
	const count = role === 'step' && /^\D*(\d+)\D*$/.exec(content.text);
	return count ? [[written(count[1])]] : (content.numbers ?? []);
}

/** The value that stands, and those crossed out before it. "2 + 4" stands for its sum. */
function standing(numbers: Written[]): { last: Written; earlier: Written[]; working: Written[] } {
	const terms = numbers.filter(({ label }) => label === 'term');
	const whole = numbers.filter(({ label }) => label !== 'term');
	const sum = terms.reduce((total, { value }) => total + value, 0);
	const last = whole.pop() ?? written(sum.toFixed(Math.max(...terms.map((it) => it.decimals))));
	const isOwn = ({ label }: Written): boolean => label === '' || label === last.label;
	return {
		last,
		earlier: whole.filter(isOwn),
		working: [...terms, ...whole.filter((it) => !isOwn(it))]
	};
}

function isRightNumber(it: Case, numbers: Written[]): boolean {
	const { judging, role, spot, value } = it;
	const { run } = judging;
	const { last, earlier, working } = standing(numbers);
	if (role === 'h' && spot.entry === NONE) return isRounded(last, run.estimate(spot.node));
	if (value.numbers.length === 0) return last.value === Infinity;
	const hadOnce = (number: Written): boolean =>
		number.value === Infinity ||
		run.queuedFor(spot.node, spot.step).some((entry) => fits(it, number, entry));
	return (
		(isRounded(last, value.numbers[0]) || fits(it, last, spot.entry)) &&
		earlier.every(hadOnce) &&
		(working.length === 0 || (spot.entry !== NONE && couldFit(run, working, spot.entry, spot.step)))
	);
}

/** Whether a number is an entry's g or f, whichever the column has. */
function fits({ judging, role, reading }: Case, number: Written, entry: number): boolean {
	const measure = reading.as === 'f' ? 'f' : role === 'values' ? 'g' : MEASURES[role];
	return entry !== NONE && measure !== undefined && isMeasure(judging, number, entry, measure);
}

/** Working values fall. One that does not may be written too, if some neighbour did offer it. */
function areWorking(it: Case, numbers: Written[]): boolean {
	const { run } = it.judging;
	const { g } = run.trace;
	const given = numbers.filter(({ label, value }) => label !== 'term' && value !== Infinity);
	const queued = run.queuedFor(it.spot.node, it.spot.step);
	let next = 0;
	for (const number of given) {
		if (next < queued.length && fits(it, number, queued[next])) next++;
		else if (next === 0 || number.value < g[queued[next - 1]]) return false;
		else if (!offersTo(it).some(({ g }) => isRounded(number, g))) return false;
	}
	// Where every path is queued, those that improve nothing may be left out.
	return queued.slice(next).every((entry) => next > 0 && g[entry] >= g[queued[next - 1]]);
}

/** The paths to the cell's node through each node that had been taken. */
function offersTo({ judging: { run }, spot }: Case): { entry: number; g: number }[] {
	return [...run.trace.taken.subarray(1, spot.step + 1)].flatMap((entry) => {
		const moves = run.movesFrom(entry).list();
		const g = run.search.costSoFar(entry);
		return moves.flatMap(({ to, cost }) => (to === spot.node ? [{ entry, g: g + cost }] : []));
	});
}

function isRightNode(it: Case): boolean {
	const { judging, role, content, spot, value } = it;
	const names = (role === 'node' ? content.list?.ends : content.list?.mentions) ?? [];
	if (role === 'node') {
		if (value.entries.length === 0) return names.length === 0;
		return names.length === 1 && means(judging, names[0], value.entries[0]);
	}
	const { run } = judging;
	const wasParent = (name: Mention): boolean =>
		run
			.queuedFor(spot.node, spot.step)
			.some((entry) => entry !== 0 && means(judging, name, run.trace.parent[entry]));
	// Any word may stand for "none", and so may 0 and -1.
	if (names.length === 0)
		return value.entries.length === 0 && /^(?:\D*|0|[-−]1)$/.test(content.text);
	if (names.some(({ numbers }) => numbers.length > 0)) return false;
	return isPredecessor(it, names.at(-1)!) && names.slice(0, -1).every(wasParent);
}

function isPredecessor(it: Case, name: Mention): boolean {
	const { judging, spot, value, isFinal } = it;
	const { run, anyTies, isPrinted } = judging;
	// By hand, the start is often its own predecessor.
	if (value.entries.length === 0)
		return !isPrinted && spot.entry !== NONE && means(judging, name, spot.entry);
	if (means(judging, name, value.entries[0])) return true;
	const isAsCheap = ({ entry, g }: { entry: number; g: number }): boolean =>
		means(judging, name, entry) &&
		compareCosts(g, run.trace.g[spot.entry]) === 0 &&
		run.trace.onPath(entry, spot.node) === NONE;
	return (judging.anyParent ?? (isFinal && anyTies)) && offersTo(it).some(isAsCheap);
}

function isRightPath({ judging, content, value }: Case): boolean {
	const names = content.list?.mentions ?? [];
	const isPath = (entries: number[]): boolean =>
		names.length === entries.length && names.every((name, at) => means(judging, name, entries[at]));
	return isPath(value.entries) || isPath(value.entries.toReversed());
}

function isRightDistance(it: Case, way: Distance[]): boolean {
	const { judging, spot } = it;
	const { run } = judging;
	const hadOnce = ({ value, predecessor }: Distance): boolean =>
		value.value === Infinity ||
		run
			.queuedFor(spot.node, spot.step)
			.filter((entry) => fits(it, value, entry))
			.some((entry) => !predecessor || means(judging, predecessor, run.trace.parent[entry]));
	const { value } = way.at(-1)!;
	const isRight = spot.entry === NONE ? value.value === Infinity : fits(it, value, spot.entry);
	return isRight && way.slice(0, -1).every(hadOnce);
}

function hasRightPredecessor(it: Case, { predecessor }: Distance): boolean {
	const { judging, spot, value } = it;
	if (!predecessor) return !judging.isOurs || value.entries.length === 0;
	// Some courses give every node the start as its predecessor, to begin with.
	if (spot.entry === NONE) return !judging.isOurs && means(judging, predecessor, 0);
	return isPredecessor(it, predecessor);
}

function beliefsIn({ role, content, reading }: Case, place: number, step?: number): Belief[] {
	const measure = reading.as === 'f' ? 'f' : MEASURES[role];
	const distance = measure && content.distances?.[0]?.at(-1);
	if (!distance) return [];
	return [{ place, step, measure, number: distance.value, parent: distance.predecessor?.place }];
}

/** A count that is out by the same amount again, or a node's value that is copied down, is one slip. */
function slipOf(it: Case, place: number): string {
	const { role, content, value } = it;
	const count = numbersOf(it)[0]?.at(-1)?.value;
	const isTime = role === 'discovered' || role === 'finished';
	if (count === undefined || !(isTime || role === 'step'))
		return `${role} ${place} ${content.text}`;
	return `${isTime ? 'time' : role} ${count - value.numbers[0]}`;
}

function faultIn(it: Case, diagnosis: Fault['diagnosis'], isOfNode?: boolean): Fault {
	const { judging, role, content, spot, value } = it;
	const { run } = judging;
	const typed = Math.min(content.distances?.[0]?.at(-1)?.value.decimals ?? 0, 9);
	const decimals = Math.max(tableDecimals(run), typed);
	const known = role === 'h' ? { ...value, numbers: [run.estimate(spot.node)] } : value;
	const right = cellOf(run, role, known, (number) => brief(number, decimals)).text;
	const [name, { heading, kind }] = [typedName(run, spot.node), ROLES[role]];
	const given = /^[\p{L}\d.∞]+$/u.test(content.text) ? content.text : quote(content.text);
	const not = content.isBlank ? ', which is left out' : `, not ${given}`;
	const noun = role === 'parent' ? 'predecessor' : heading.toLowerCase();
	const where = isOfNode ? `In the distances ${afterStep(spot.step)}, ` : '';

	const sentence = (): string => {
		if (role === 'step' || role === 'bound') return `The ${noun} here is ${right}${not}.`;
		if (role === 'node') return `This step takes ${right || 'nothing'}${not}.`;
		if (kind === 'flag') return `${name} ${right ? 'has' : 'has not'} been taken.`;
		if (spot.entry === NONE && role !== 'h')
			return `${where}${name} has not been reached, so it has ${right || `no ${noun}`}${not}.`;
		if (!right) return `${where}${name} has no ${noun}${not}.`;
		if (role === 'f' && run.algorithm.priority === 'f' && decimals === 0)
			return `${name} has ${priorityInWords(new Moment(run, spot.step), spot.entry)}${not}.`;
		if (role === 'discovered' || role === 'finished')
			return `${name} is ${noun} at ${right}${not}.`;
		return `${where}${name} has ${noun.length === 1 ? `${noun} =` : `the ${noun}`} ${right}${not}.`;
	};
	return { diagnosis, explanation: sentence(), right };
}
