import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';
import { listings } from './vite.listings.ts';
import { python } from './vite.python.ts';

/** On a slow machine, every build would print where its time went. */
const rolldownOptions = { checks: { bundlerTimings: false } };

const TESTS = 'tests/{unit,full}/**/*.test.ts';
/** These replace a module or a global, or load other test files. */
const MOCKING = [
	'properties',
	'session/run-set',
	'session/drawn-grid',
	'ui/practice',
	'ui/state',
	'workers/layouts',
	'views/explored',
	'views/tags',
	'practice/own-tables'
].map((name) => `tests/{unit,full}/${name}.test.ts`);

export default defineConfig({
	plugins: [sveltekit(), python(), listings],
	server: { fs: { allow: ['content'] } },
	// Leaflet's source modules import one another in a ring, which breaks if it is cut into chunks.
	optimizeDeps: { exclude: ['leaflet'] },
	worker: { format: 'es', rolldownOptions },
	build: {
		// The first versions with light-dark() and relative colours, which the theme is written in.
		cssTarget: ['chrome123', 'firefox128', 'safari18'],
		rolldownOptions
	},
	test: {
		testTimeout: 60_000,
		maxWorkers: '100%',
		projects: [
			// Sharing modules spares each file from loading the engine again.
			{
				extends: true,
				test: { name: 'shared', include: [TESTS], exclude: MOCKING, isolate: false }
			},
			{ extends: true, test: { name: 'isolated', include: MOCKING } }
		]
	}
});
