import type { SearchMap } from '../maps/model.ts';
import type { Run } from '../maps/run.ts';
import type { Scenario } from './scenario.ts';

/** What the setup controls read and change: a session, a comparison, or one run of a comparison. */
export interface Setup {
	readonly scenario: Scenario;
	readonly run: Run | undefined;
	readonly map: SearchMap | undefined;
	notice: string | undefined;
	open(scenario: Scenario): Promise<boolean>;
	change(patch: Scenario): Promise<boolean>;
}
