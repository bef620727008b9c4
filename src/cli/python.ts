import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { version } from 'pyodide/package.json';
import { LIMIT_MEMORY, Runner } from '../lib/code/runner.ts';
import type { StartPython } from '../lib/code/runner.ts';

/** As text, so that it is the same in the source and in the bundle. It is no sandbox. */
const THREAD = `
import { parentPort, workerData } from 'node:worker_threads';
${LIMIT_MEMORY}
const { pyodide, indexURL, boot, env } = workerData;
const { loadPyodide } = await import(pyodide);
const quiet = { stdin: () => null, stdout() {}, stderr() {} };
const call = (await loadPyodide({ env, indexURL, ...quiet })).runPython(boot);
parentPort.on('message', (request) => parentPort.postMessage(call(request)));
parentPort.postMessage('ready');
`;

/**
 * The package holds Pyodide once, in the site. A clone that has not built the site has npm's copy.
 * In Node, Pyodide imports `ws`, which is why that is among our dependencies.
 */
function findPyodide(): string {
	const { resolve } = createRequire(import.meta.url);
	const root = dirname(resolve('pathstep/package.json'));
	const inSite = join(root, 'build/_app/immutable/python', version, 'pyodide.mjs');
	return existsSync(inSite) ? inSite : resolve('pyodide/pyodide.mjs');
}

export const startPython: StartPython = async (boot, env) => {
	const path = findPyodide();
	const thread = new Worker(new URL(`data:text/javascript,${encodeURIComponent(THREAD)}`), {
		workerData: { pyodide: pathToFileURL(path).href, indexURL: dirname(path), boot, env },
		stdout: true,
		stderr: true
	});
	const ended = once(thread, 'exit').then(() => Promise.reject(new Error('Python has exited.')));
	const reply = async (): Promise<string> =>
		(await Promise.race([once(thread, 'message'), ended]))[0];
	await reply();
	return {
		call(request) {
			thread.postMessage(request);
			return reply();
		},
		terminate: () => void thread.terminate()
	};
};

/** Python lasts for as long as the work does. */
export async function withPython<T>(work: (runner: Runner) => Promise<T>): Promise<T> {
	const runner = new Runner(startPython);
	try {
		return await work(runner);
	} finally {
		runner.stop();
	}
}
