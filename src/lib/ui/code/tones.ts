import type { Finding, Verdict } from '../../code/types.ts';

const GOOD = { tone: 'good', icon: 'check' } as const;
const BAD = { tone: 'bad', icon: 'warning' } as const;
const UNSURE = { tone: 'unsure', icon: 'help' } as const;

/** The class and the icon of each verdict, and of each finding's result. */
export const TONES = {
	correct: GOOD,
	wrong: BAD,
	crashed: BAD,
	endless: BAD,
	unsure: UNSURE,
	right: GOOD,
	'not-judged': UNSURE
} satisfies Record<Verdict['verdict'] | Finding['result'], unknown>;
