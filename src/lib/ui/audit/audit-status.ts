import type { Run } from '../../maps/run.ts';
import { auditOf } from '../../workers/analyses.ts';
import { isTooLargeToAudit } from '../../teach/audit/audit.ts';
import type { Audit } from '../../teach/audit/audit.ts';
import { verdictOf } from '../../teach/audit/verdict.ts';
import type { IconName } from '../../views/Icon.svelte';

/** How a run's heuristic stands with the audit, whether or not there is a result. */
export interface AuditStatus {
	/** A word or two, and the same in full. */
	short: string;
	verdict: string;
	tone: 'good' | 'fair' | 'bad' | 'unknown';
	icon: IconName;
	audit?: Audit;
	/** Why there is no audit. */
	reason?: string;
}

export function auditStatusOf(run: Run): AuditStatus {
	const { world, goals } = run.space;
	if (goals.length === 0) return unknown('Not checked', 'h estimates the cost to a goal. Set one.');
	if (isTooLargeToAudit(world.map)) {
		return unknown('Not checked', 'This map is too large to work out every true cost here.');
	}
	const { value: audit, fault } = auditOf(run);
	if (fault) return { ...unknown('Not valid', fault), tone: 'bad', icon: 'warning' };
	if (!audit) return unknown('Checking…', 'Working out the true cost from every node.');
	const verdict = verdictOf(audit);
	if (!audit.admissible) return { audit, verdict, short: verdict, tone: 'bad', icon: 'close' };
	if (!audit.consistent)
		return { audit, verdict, short: 'Inconsistent', tone: 'fair', icon: 'warning' };
	return { audit, verdict, short: 'Consistent', tone: 'good', icon: 'check' };
}

function unknown(verdict: string, reason: string): AuditStatus {
	return { short: verdict, verdict, reason, tone: 'unknown', icon: 'help' };
}
