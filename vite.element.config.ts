import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { lazyComponents } from './src/element/lazy-plugin.ts';
import { packClassicScripts } from './src/element/packing-plugin.ts';

/** What the site loads on demand, but pathstep.js should have with no other file beside it. */
const CORE = /leaflet-camera|content\/maps\/(romania|tree|detour)/;

const own = (name: string): string =>
	fileURLToPath(new URL(`src/element/${name}`, import.meta.url));

/** The `<path-step>` element. It is built after the site, into the same folder. */
export default defineConfig({
	publicDir: false,
	plugins: [
		lazyComponents(['SetupBar', 'MapTools', 'NodeActions']),
		svelte({ configFile: false, compilerOptions: { discloseVersion: false } }),
		{
			name: 'drop-leaflet-icons',
			enforce: 'pre',
			transform: (css, id) =>
				id.endsWith('leaflet.css') ? css.replace(/url\(images.*?\)/g, 'none') : undefined
		},
		packClassicScripts((id) => CORE.test(id))
	],
	resolve: {
		alias: [{ find: './worker.ts?worker', replacement: own('inline-worker.ts') }]
	},
	define: { 'process.env.NODE_ENV': '"production"' },
	build: {
		outDir: 'build',
		emptyOutDir: false,
		cssCodeSplit: true,
		cssTarget: ['chrome123', 'firefox128', 'safari18'],
		lib: {
			entry: {
				element: own('index.ts'),
				core: own('core-worker.ts'),
				full: 'src/lib/playback/worker.ts'
			},
			formats: ['cjs']
		},
		rolldownOptions: {
			output: { exports: 'named', chunkFileNames: '[name].js', comments: false }
		}
	}
});
