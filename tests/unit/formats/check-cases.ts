import { expect, test } from 'vitest';
import { read } from './summary.ts';
import type { Case } from './summary.ts';

/** Every case's text so far, for the test that runs those that are Python. */
export const CHECKED_TEXTS: string[] = [];

export function checkCases(cases: Case[]): void {
	for (const [text, expected, options] of cases) {
		CHECKED_TEXTS.push(text);
		test(
			JSON.stringify(text).slice(0, 150) + (options ? JSON.stringify(options) : ''),
			async () => {
				const found = await read(text, options);
				if (typeof expected === 'string') expect(found, found).toBe(expected);
				else expect(found, found).toMatch(new RegExp(`^refused: .*${expected.source}`));
			}
		);
	}
}
