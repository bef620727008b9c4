import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

const require = createRequire(import.meta.url);
const bytesOf = (name: string): Buffer => readFileSync(require.resolve(`pyodide/${name}`));

const FILES = [
	'pyodide.mjs',
	'pyodide.asm.mjs',
	'pyodide.asm.wasm',
	'python_stdlib.zip',
	'pyodide-lock.json'
];
/** All that only Python needs goes in here, so that the service worker can leave it out. */
const FOLDER = '_app/immutable/python';
const PYODIDE = `${FOLDER}/${require('pyodide/package.json').version}`;
const FOR_PYTHON =
	/\/src\/lib\/(code|sandbox|ui\/code)\/|\/src\/routes\/code\/[A-Z]|\/@(codemirror|lezer)\//;
const LIST = 'virtual:pyodide-files';

/** Serves Pyodide's files from its npm package, as they are, and lists them in a module. */
export function python(): Plugin {
	return {
		name: 'python',
		resolveId: (id) => (id === LIST ? `\0${LIST}` : undefined),
		load(id) {
			if (id !== `\0${LIST}`) return;
			const { mode, config } = this.environment;
			const files = FILES.map((name) => {
				const [fileName, source] = [`${PYODIDE}/${name}`, bytesOf(name)];
				const url =
					mode === 'build' && config.consumer === 'client'
						? `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', fileName, source })}`
						: `'/${fileName}'`;
				return `{ name: '${name}', size: ${source.length}, url: ${url} }`;
			});
			return `export default [${files.join()}];`;
		},
		configureServer({ middlewares }) {
			for (const name of FILES) {
				middlewares.use(`/${PYODIDE}/${name}`, (_, response) => response.end(bytesOf(name)));
			}
		},
		outputOptions({ chunkFileNames: usual, ...options }) {
			if (typeof usual !== 'string' || !usual.startsWith('_app/')) return;
			return {
				...options,
				chunkFileNames: ({ moduleIds }) =>
					moduleIds.some((id) => FOR_PYTHON.test(id.replaceAll('\\', '/')))
						? `${FOLDER}/[hash].js`
						: usual
			};
		}
	};
}
