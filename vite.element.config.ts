import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import type { Plugin } from 'vite';
import cssInScript from 'vite-plugin-css-injected-by-js';

const NOTICE =
	'/*! Pathstep (MIT). Includes Leaflet (BSD-2-Clause, (c) Volodymyr Agafonkin, CloudMade), Comlink (Apache-2.0), Svelte, Papa Parse and fflate (MIT), D3 modules, idb and saxes (ISC). See licenses.md. */';

/** Vite lists the licences of a bundle, but not those of its worker. */
const workerLicenses: Plugin = {
	name: 'worker-licenses',
	writeBundle() {
		for (const name of ['d3-dispatch', 'd3-force', 'd3-quadtree', 'd3-timer']) {
			const text = readFileSync(`node_modules/${name}/LICENSE`, 'utf8');
			appendFileSync('build/licenses.md', `\n## ${name} (ISC)\n\n${text}`);
		}
	}
};

/** Without this mark a classic script is decoded as its page is, and that need not be UTF-8. */
const markAsUtf8: Plugin = {
	name: 'mark-as-utf-8',
	writeBundle() {
		writeFileSync('build/pathstep.js', `\uFEFF${readFileSync('build/pathstep.js', 'utf8')}`);
	}
};

/**
 * The `<path-step>` element, built after the site into the same folder. It is one classic script,
 * since a page on file:// may load neither modules nor a worker's file.
 */
export default defineConfig({
	publicDir: false,
	logLevel: 'warn',
	plugins: [
		svelte({
			configFile: false,
			compilerOptions: { runes: true, discloseVersion: false }
		}),
		cssInScript({ injectCode: (css) => `self[Symbol.for('pathstep.css')] = ${css};` }),
		workerLicenses,
		markAsUtf8
	],
	resolve: { alias: { './worker.ts?worker': './worker.ts?worker&inline' } },
	define: { 'process.env.NODE_ENV': '"production"' },
	build: {
		outDir: 'build',
		emptyOutDir: false,
		license: { fileName: 'licenses.md' },
		cssTarget: ['chrome123', 'firefox128', 'safari18'],
		lib: {
			entry: 'src/element/index.ts',
			formats: ['iife'],
			name: 'pathstep',
			fileName: () => 'pathstep.js'
		},
		rolldownOptions: {
			checks: { bundlerTimings: false },
			output: { postBanner: NOTICE }
		}
	}
});
