import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import type { Draft } from '../draft/draft.ts';
import { isSymbol } from '../draft/plausible.ts';
import { linesOf } from '../text-lines.ts';
import { TypedLine, isNumber } from './names.ts';
import { statementsOf } from './statement.ts';
import type { Statement } from './statement.ts';
import { TargetReader } from './targets.ts';

/** How many statements there were of each kind, and how many edges had a cost. */
export type Tally = Record<Statement['kind'] | 'costs', number>;

/** Adds typed edges and adjacency lists to the draft. */
export function readStatements(body: string, draft: Draft, context: Context): Tally {
	const reader = new TargetReader();
	for (const statement of statementsIn(body)) reader.learn(statement);

	const tally: Tally = { arrow: 0, dash: 0, list: 0, bare: 0, costs: 0 };
	// A last word may end a name or be a cost. What the other edges do decides if that is a fault.
	let looseCost: Refusal | undefined;
	let wordForCost: Refusal | undefined;
	let hasLooseCosts = false;
	for (const statement of statementsIn(body, context)) {
		const { line, kind, way } = statement;
		const from = line.name(statement.from);
		draft.node(from, line.number);
		tally[kind]++;
		for (const { id, cost, lineName, isLoose } of reader.targets(statement)) {
			const isNew = !reader.isHead(id);
			const isStray = kind === 'list' || kind === 'bare' || statement.targets.length > 1;
			if (isStray && isNew && cost === undefined && isNumber(id) && !isNumber(from)) {
				throw new Refusal(
					`Line ${line.number}: ${quote(id)} could be a node, a cost or an h value. Write ${from} -> ${id}, ${from} -> B: ${id} or h(${from}) = ${id}.`
				);
			}
			if (isLoose && isNew && !isSymbol(id)) {
				looseCost ??= line.fault(`has ${quote(`${id} ${cost}`)}: a name, or a name and a cost`);
			}
			const mayEndInCost = kind === 'bare' ? from.includes('-') : isNew && id.includes(' ');
			if (cost === undefined && mayEndInCost && !line.text.includes('\0')) {
				wordForCost ??= line.fault('does not end in a number, as other edges do');
			}
			hasLooseCosts ||= isLoose === true;
			const edge = draft.edge(from, id, line.number, way);
			draft.edges.set(edge, 'cost', cost);
			draft.edges.set(edge, 'line', lineName);
			if (cost !== undefined) tally.costs++;
		}
	}
	if (looseCost && tally.costs * 2 < draft.edgeCount) throw looseCost;
	if (wordForCost && hasLooseCosts) throw wordForCost;
	if (tally.list > 0) draft.direction = 'as listed';
	else if (tally.bare === 0 && /--|[<↔]/.test(body)) draft.direction ??= 'stated';
	return tally;
}

function* statementsIn(body: string, context?: Context): Generator<Statement> {
	for (const { line, text, done } of linesOf(body)) {
		const typed = new TypedLine(text, line);
		if (!/^[-=_* ]*$/.test(typed.text)) yield* statementsOf(typed);
		context?.progress(done);
	}
}
