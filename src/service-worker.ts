/// <reference lib="webworker" />
// Keeps the whole site for use offline. Pages come from the network while there is one, so a new
// release shows at once.
import { base, build, files, prerendered, version } from '$service-worker';

const worker = self as unknown as ServiceWorkerGlobalScope;

/** Several copies of the site can share an origin, each under its own path. */
const PREFIX = `pathstep ${base}/ `;
const CACHE = PREFIX + version;
/** Share makes its self-contained file from this, which is built after the list of files is. */
const ELEMENT = `${base}/pathstep.js`;
/** Python and the editor are kept only for those who have used them: see lib/sandbox/download.ts. */
const PYTHON_CACHE = 'pathstep-python';
const isForPython = (path: string): boolean => path.includes('/_app/immutable/python/');
/** Lecture-hall wifi often hangs, and does not fail. */
const PATIENCE_MS = 3000;

worker.addEventListener('install', (event) => {
	event.waitUntil(keepSite().then(() => worker.skipWaiting()));
});

worker.addEventListener('activate', (event) => {
	event.waitUntil(forgetOldReleases().then(() => worker.clients.claim()));
});

worker.addEventListener('message', (event) => {
	if (event.data === 'keep python') event.waitUntil(keepEditor());
	if (event.data === 'keep writer') event.waitUntil(keepWriter());
});

worker.addEventListener('fetch', (event) => {
	const { request } = event;
	// Map tiles come from elsewhere, and may not be kept.
	if (request.method !== 'GET' || new URL(request.url).origin !== worker.location.origin) return;
	event.respondWith(
		request.url.includes('/_app/immutable/') ? keptFirst(request) : freshFirst(request)
	);
});

async function keepSite(): Promise<void> {
	const cache = await caches.open(CACHE);
	const fresh = (path: string): Request => new Request(path, { cache: 'no-cache' });
	// The rest are only redirects, from /compare to /compare/.
	const pages = prerendered.filter((path) => /\/$|\.\w+$/.test(path));
	const scripts = build.filter((path) => !isForPython(path));
	await cache.addAll([...scripts, ...[...files, ...pages].map(fresh)]);
	await cache.add(fresh(ELEMENT)).catch(() => {});
	if (await caches.has(PYTHON_CACHE)) await keepEditor();
}

async function keepEditor(): Promise<void> {
	const cache = await caches.open(CACHE);
	for (const path of build.filter((it) => isForPython(it) && it.endsWith('.js'))) {
		if (!(await cache.match(path))) await cache.add(path);
	}
}

/** Only an author needs these, so they are kept when one comes to /write. */
async function keepWriter(): Promise<void> {
	await keepEditor();
	const [cache, script] = [await caches.open(CACHE), `${base}/pathstep-lesson.js`];
	if (!(await cache.match(script))) await cache.add(new Request(script, { cache: 'no-cache' }));
}

/** The release before this one stays, since a tab that is still open may yet load a part of it. */
async function forgetOldReleases(): Promise<void> {
	const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
	await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
}

async function keptFirst(request: Request): Promise<Response> {
	return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

async function freshFirst(request: Request): Promise<Response> {
	const fresh = fetch(request);
	const kept = await keptFor(new URL(request.url)).catch(() => undefined);
	if (!kept) return fresh;
	const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
	return Promise.race([fresh.then((it) => (it.status < 500 ? it : kept)).catch(() => kept), late]);
}

async function keptFor({ origin, pathname }: URL): Promise<Response | undefined> {
	const cache = await caches.open(CACHE);
	const find = (path: string): Promise<Response | undefined> =>
		cache.match(origin + path, { ignoreVary: true });
	// A page's own links are relative to its folder, so /compare has to become /compare/.
	if (await find(`${pathname}/`)) return Response.redirect(`${origin}${pathname}/`);
	return find(pathname.replace(/index\.html$/, ''));
}
