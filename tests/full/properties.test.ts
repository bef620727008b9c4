// Runs again, on all their cases, the unit tests that `npm test` runs on a sample.
import { readFileSync } from 'node:fs';
import { afterAll, describe, vi } from 'vitest';

const IS_SAMPLED = /import \{[^}]*\b(samples|holds|holdsForRuns)\b[^}]*\} from '(?!.*\/src\/)/;

vi.stubEnv('ALL_SAMPLES', 'yes');
afterAll(() => vi.unstubAllEnvs());

for (const [path, load] of Object.entries(import.meta.glob('../unit/**/*.test.ts'))) {
	if (IS_SAMPLED.test(readFileSync(new URL(path, import.meta.url), 'utf8')))
		describe(path, async () => void (await load()));
}
