import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import cssInScript from 'vite-plugin-css-injected-by-js';
import element from './vite.element.config.ts';
import { listings } from './vite.listings.ts';

const NOTICE =
	'/*! Pathstep (MIT). Includes Leaflet (BSD-2-Clause, (c) Volodymyr Agafonkin, CloudMade), Comlink (Apache-2.0), Svelte, marked and fflate (MIT), D3 modules and idb (ISC). */';

/** The script of an exported lesson. Like the element, it is one classic script, beside the site. */
export default defineConfig({
	...element,
	plugins: [
		svelte({ configFile: false, compilerOptions: { runes: true, discloseVersion: false } }),
		cssInScript(),
		listings
	],
	build: {
		...element.build,
		license: { fileName: 'licenses-lesson.md' },
		lib: {
			entry: 'src/exported/index.ts',
			formats: ['iife'],
			name: 'pathstep',
			fileName: () => 'pathstep-lesson.js'
		},
		rolldownOptions: { checks: { bundlerTimings: false }, output: { postBanner: NOTICE } }
	}
});
