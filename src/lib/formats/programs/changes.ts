import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { NeedsRun } from '../notes.ts';
import { lineOfIndirectChange } from './indirect-changes.ts';
import { bare } from './names.ts';
import type { Program, Unread, Variable } from './program.ts';

/** A refusal of what only running the program could tell. */
export function cannotTell(reason: string, { isPython }: Program): Refusal {
	return isPython
		? new NeedsRun(`${reason} Code is never run unasked.`)
		: new Refusal(`${reason} Code is never run: write the whole value in one place.`);
}

export function whyUnread(
	{ name, line, fault, isData, isMistyped }: Unread,
	program: Program
): Refusal {
	if (isMistyped) return fault;
	const detail = isData ? ` ${fault.message}` : '';
	return cannotTell(`Line ${line} works out ${quote(name)} with code.${detail}`, program);
}

/**
 * Skipping a line that alters a value would give a map other than the program's. One in another
 * function may never be called, and a search marks the cells of its maze, so those are only named.
 */
export function requireUnchanged(
	variable: Variable,
	program: Program,
	context: Context,
	isMaze = false
): void {
	const name = bare(variable.name);
	const isSame = (other: { name: string }): boolean => bare(other.name) === name;
	const assigned = [...program.variables, ...program.unread].filter(isSame);
	const shadowed = new Set(assigned.map(({ scope }) => scope));
	const isBeside = ({ scope, line }: { scope?: string; line: number }): boolean =>
		scope === variable.scope && (line >= variable.line || variable.madeBy !== undefined);
	const changes = program.changes.filter(isSame);
	const sure =
		changes.find((change) => isBeside(change) && (change.isFixed || !isMaze)) ??
		program.variables.find((it) => it !== variable && it.madeBy && isSame(it) && isBeside(it));
	const line = sure?.line ?? (isMaze ? undefined : lineOfIndirectChange(variable, program));
	if (line !== undefined) throw cannotTell(`Line ${line} changes ${quote(name)}.`, program);

	const possible =
		changes.find((change) => isBeside(change) || (!isMaze && !shadowed.has(change.scope))) ??
		program.unread.find(
			(it) => isSame(it) && it.scope === variable.scope && it.line > variable.line
		);
	if (!possible || variable.madeBy) return;
	context.note(
		`Line ${possible.line} may change ${quote(name)}, which was read as first written.`,
		{
			needsRun: program.isPython
		}
	);
}
