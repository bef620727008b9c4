import FILES from 'virtual:pyodide-files';
import { Refusal } from '../base/refusal.ts';

/** Apart from the site's own cache, so that it outlasts a release. The service worker knows it. */
const CACHE = 'pathstep-python';

export const PYTHON_BYTES = FILES.reduce((sum, { size }) => sum + size, 0);

/** Pyodide's files by name: from this browser if it has kept them, and else from the site. */
export async function pythonFiles(
	onProgress: (fraction: number) => void,
	signal: AbortSignal
): Promise<Record<string, ArrayBuffer>> {
	// There is no cache on plain HTTP, nor in some private windows.
	const cache = await globalThis.caches?.open(CACHE).catch(() => undefined);
	let loaded = 0;
	const count = (bytes: number): void => onProgress((loaded += bytes) / PYTHON_BYTES);

	const files = await Promise.all(
		FILES.map(async ({ name, size, url }) => {
			const kept = await (await cache?.match(url))?.arrayBuffer();
			if (kept?.byteLength === size) {
				loaded += size;
				return [name, kept];
			}
			const bytes = await download(url, count, signal).catch(() => undefined);
			// A login page in a file's place would leave Pyodide hanging.
			if (bytes?.byteLength !== size) {
				throw new Refusal('Python could not be downloaded. Check the connection, and try again.');
			}
			cache?.put(url, new Response(bytes)).catch(() => {});
			return [name, bytes];
		})
	);
	if (cache) keepForOffline(cache).catch(() => {});
	return Object.fromEntries(files);
}

async function download(
	url: string,
	count: (bytes: number) => void,
	signal: AbortSignal
): Promise<ArrayBuffer> {
	const counter = new TransformStream<Uint8Array, Uint8Array>({
		transform(chunk, output) {
			count(chunk.length);
			output.enqueue(chunk);
		}
	});
	const { body } = await fetch(url, { signal });
	return new Response(body!.pipeThrough(counter)).arrayBuffer();
}

/** Drops this site's older versions of Python, and has the editor's scripts kept too. */
async function keepForOffline(cache: Cache): Promise<void> {
	const [version, versions] = ['.', '..'].map((up) => new URL(up, FILES[0].url).href);
	for (const { url } of await cache.keys()) {
		if (url.startsWith(versions) && !url.startsWith(version)) await cache.delete(url);
	}
	(await navigator.serviceWorker.ready).active?.postMessage('keep python');
}
