import { defineConfig } from 'vite';

/** The library and the command line. Runtime dependencies stay outside the bundle. */
export default defineConfig({
	publicDir: false,
	logLevel: 'warn',
	// Only its version is read. The package has Pyodide's files in the site.
	ssr: { noExternal: ['pyodide'] },
	build: {
		ssr: true,
		target: 'es2022',
		outDir: 'dist',
		rolldownOptions: {
			checks: { bundlerTimings: false },
			input: { index: 'src/lib/index.ts', cli: 'src/cli/main.ts' },
			output: { chunkFileNames: 'chunks/[name]-[hash].js' }
		}
	}
});
