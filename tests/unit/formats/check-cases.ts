import { expect, test } from 'vitest';
import { read } from './summary.ts';
import type { Case } from './summary.ts';

export function checkCases(cases: Case[]): void {
	for (const [text, expected, options] of cases) {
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
