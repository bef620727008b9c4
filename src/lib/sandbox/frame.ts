import { Refusal } from '../base/refusal.ts';
import { LIMIT_MEMORY } from '../code/runner.ts';
import type { Python } from '../code/runner.ts';
import THREAD from './thread.js?raw';

/** The frame has no origin, and so no storage. This leaves it, and its worker, no network. */
const POLICY =
	"default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob: data:; worker-src blob: data:";

/** It only starts the worker. A module worker from a blob: address does not load here. */
const PAGE = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
onmessage = ({ source, data, ports: [page, alarm] }) => {
	if (source !== parent) return;
	self.worker = new Worker('data:text/javascript,' + encodeURIComponent(data.thread), { type: 'module' });
	worker.onerror = ({ message }) => alarm.postMessage({ error: message ?? 'its worker did not load' });
	worker.postMessage(data, [page, ...Object.values(data.files)]);
};
</script>`;

/** Pyodide says nothing if its WebAssembly cannot be started. */
const PATIENCE_MS = 120_000;

interface Start {
	files: Record<string, ArrayBuffer>;
	boot: string;
	env: Record<string, string>;
}

/** Python in a worker in a sandboxed frame. Aborting ends it, as `terminate` does. */
export async function startInFrame(start: Start, signal: AbortSignal): Promise<Python> {
	signal.throwIfAborted();
	const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: PAGE });
	frame.setAttribute('sandbox', 'allow-scripts');
	const [talk, alarm] = [new MessageChannel(), new MessageChannel()];

	let hear: (message: { text?: unknown; error?: unknown }) => void;
	talk.port1.onmessage = alarm.port1.onmessage = ({ data }) => hear(data);
	const reply = (): Promise<string> =>
		new Promise((resolve, reject) => {
			hear = ({ text, error }) =>
				typeof text === 'string' ? resolve(text) : reject(new Error(String(error)));
		});
	const terminate = (): void => {
		frame.remove();
		for (const { port1 } of [talk, alarm]) port1.close();
		hear({ error: 'it was ended' });
	};

	const ready = reply();
	signal.addEventListener('abort', terminate);
	const timer = setTimeout(() => hear({ error: 'it took too long' }), PATIENCE_MS);
	frame.onload = () => {
		const given = [talk.port2, alarm.port2, ...Object.values(start.files)];
		frame.contentWindow!.postMessage({ ...start, thread: LIMIT_MEMORY + THREAD }, '*', given);
	};
	document.body.append(frame);
	try {
		await ready;
	} catch (error) {
		terminate();
		const why = (error as Error).message.trim().split('\n').at(-1);
		throw new Refusal(
			`Python could not start in this browser: ${why}. Reload the page, or try another browser.`
		);
	} finally {
		clearTimeout(timer);
	}
	return {
		call(request) {
			talk.port1.postMessage(request);
			return reply();
		},
		terminate
	};
}
