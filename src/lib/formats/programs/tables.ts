import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { someOf } from '../draft/account.ts';
import type { Draft } from '../draft/draft.ts';
import { requireDistinct } from '../literal/collections.ts';
import { Dict, List, cellOf, isContainer, itemsOf, nameOf } from '../literal/values.ts';
import type { Value } from '../literal/values.ts';
import { cannotTell, requireUnchanged, whyUnread } from './changes.ts';
import { bare, isBookkeeping, roleOf } from './names.ts';
import type { Program, Variable } from './program.ts';

/** A number for each of some nodes. */
interface Table {
	variable: Variable;
	ids: string[];
	values: Value[];
	/** Whether its name, or that of its function, says that it holds h. */
	isNamed: boolean;
}

/** Gives the draft every table of numbers by node, and tells it which are likely to be h values. */
export function addTables(
	others: Variable[],
	program: Program,
	draft: Draft,
	context: Context
): void {
	const tables = others.flatMap((variable) => tableIn(variable, draft) ?? []);
	const named = tables.filter(({ isNamed }) => isNamed);
	const likely = named.length > 0 ? named : tables.filter((table) => looksLikeH(table, draft));
	const titles = new Map<Table, string>();
	const taken = new Set<string>();
	for (const table of tables) {
		const { name, line } = table.variable;
		const title = taken.has(bare(name)) ? `${bare(name)}:${line}` : bare(name) || 'h';
		taken.add(title);
		titles.set(table, title);
	}
	draft.estimates = likely.map((table) => titles.get(table)!);

	const wanted = context.options.estimates?.toLowerCase();
	const used = wanted ? tables.find((it) => titles.get(it)!.toLowerCase() === wanted) : likely[0];
	for (const [{ ids, values, variable }, title] of titles) {
		ids.forEach((id, at) => {
			const value = values[at];
			if (draft.has(id))
				draft.describe(id, variable.line, title, isContainer(value) ? '[…]' : cellOf(value));
		});
	}
	if (used) accountForTable(used, program, draft, context);
	else if (wanted === undefined) accountForCode(program, others, context);
}

function tableIn(variable: Variable, draft: Draft): Table | undefined {
	const { name, value, line, scope, hasWords } = variable;
	const isCalled = roleOf(name) === 'estimates';
	const isNamed =
		isCalled || (name === '' && !variable.isInline) || roleOf(scope ?? '') === 'estimates';
	const items = itemsOf(value);
	const isPairs = items.length > 0 && items.every((item) => itemsOf(item).length === 2);
	const isAmount = (each: Value): boolean => each === null || typeof each === 'number';
	let [keys, values]: Value[][] = [[], items];
	if (value instanceof Dict) [keys, values] = [value.keys, value.values];
	else if (isPairs && isNamed)
		[keys, values] = [0, 1].map((at) => items.map((it) => itemsOf(it)[at]));
	else if (items.length === draft.ids.length && roleOf(name) !== 'nodes') {
		// A list of numbers follows the nodes' numbers, if they have them, and else their order.
		const isNumbered = items.every((_, at) => draft.has(String(at)));
		keys = items.map((_, at) => (isNumbered ? at : draft.ids[at]));
	} else if (
		isCalled &&
		items.length === draft.ids.length + 1 &&
		items.every((_, at) => draft.has(`${at}`) === at > 0)
	) {
		// Nodes numbered from 1 leave the first place empty.
		[keys, values] = [[...items.keys()].slice(1), items.slice(1)];
	} else if (isCalled && items.length > 0 && items.every(isAmount) && scope === undefined) {
		throw new Refusal(
			`Line ${line}: ${quote(name)} has ${items.length} h values, and the graph has ${draft.ids.length} nodes.`
		);
	}
	const isSound =
		isCalled && !(hasWords && scope) ? !values.every(isContainer) : values.every(isAmount);
	const isName = (key: Value): boolean =>
		key !== null && typeof key !== 'boolean' && !(key instanceof Dict);
	if (keys.length === 0 || !isSound || !keys.every(isName) || values.every((it) => it === null))
		return undefined;
	const ids = keys.map((key) => nameOf(key, line));
	const isOfGraph = ids.some((id) => draft.has(id)) || (isCalled && !hasWords);
	return isOfGraph ? { variable, ids, values, isNamed } : undefined;
}

/** A value for most nodes, 0 at a goal, and not the nodes' mere numbering. */
function looksLikeH({ variable, ids, values }: Table, draft: Draft): boolean {
	return (
		!isBookkeeping(variable.name) &&
		!(variable.value instanceof List) &&
		ids.length >= draft.ids.length &&
		values.includes(0) &&
		values.some((value, at) => value !== at) &&
		values.some((value) => value !== 0 && value !== Infinity && value !== null)
	);
}

function accountForTable(table: Table, program: Program, draft: Draft, context: Context): void {
	const { variable, ids, values } = table;
	const { name, line } = variable;
	requireDistinct(ids, () => line);
	requireUnchanged(variable, program, context);
	const strays = ids.filter((id) => !draft.has(id));
	if (strays.length > 0 && (program.codeLine === undefined || strays.length === ids.length))
		throw new Refusal(`Line ${line} names ${quote(strays[0])}, which is not a node of the graph.`);
	if (strays.length > 0)
		context.note(`The h of ${someOf(strays)} was left out: the graph has no such node.`);
	const blank = ids.filter((_, at) => values[at] === null);
	if (blank.length > 0) context.note(`${quote(name)} has None for ${someOf(blank)}.`);
}

/** With no table read, says so if the program has h values all the same. */
function accountForCode(program: Program, others: Variable[], context: Context): void {
	const isOfH = ({ name }: { name: string }): boolean => roleOf(name) === 'estimates';
	const isOuter = (it: { name: string; scope?: string }): boolean => isOfH(it) && !it.scope;
	const mistyped = program.unread.find(
		(it) => it.isMistyped && (isOfH(it) || isOfH({ name: it.scope ?? '' }))
	);
	if (mistyped) throw whyUnread(mistyped, program);
	const change = program.changes.find((it) => isOuter(it) && it.isFixed);
	if (change) throw cannotTell(`Line ${change.line} fills in ${quote(change.name)}.`, program);
	const code =
		program.unread.find(isOuter) ??
		program.changes.find(isOuter) ??
		program.definitions.find(isOfH) ??
		others.find((it) => isOuter(it) && isContainer(it.value));
	if (!code) return;
	const text = `No h values were read: ${quote(code.name)} on line ${code.line} is not a table of numbers by node.`;
	context.note(text, { needsRun: program.isPython && program.statements.length > 0 });
}
