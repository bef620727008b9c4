import { expose, wrap } from 'comlink';
import { MISSING_SCRIPT } from '../base/missing-script.ts';
import { Refusal } from '../base/refusal.ts';
import type { Jobs, Serve } from './serve-jobs.ts';

export interface Oversight {
	signal?: AbortSignal;
	onProgress?: (done: number) => void;
}

/** Runs a job in a worker. Aborting ends the worker at once, and rejects with the signal's reason. */
export type JobRunner<Served extends Jobs> = <Name extends keyof Served & string>(
	job: Name,
	args: Parameters<Served[Name]>,
	oversight?: Oversight
) => Promise<Awaited<ReturnType<Served[Name]>>>;

interface Connection extends Pick<Oversight, 'onProgress'> {
	worker: Worker;
	serve: Serve;
}

/** The page's end of a worker that calls `serveJobs`. Jobs that overlap get a worker each. */
export function jobRunner<Served extends Jobs>(JobWorker: new () => Worker): JobRunner<Served> {
	/** A worker that has finished is kept, since its code is loaded and warm. */
	let idle: Connection | undefined;

	return async (job, args, { signal, onProgress } = {}) => {
		// A job that is replaced straight away should not cost a warm worker.
		await Promise.resolve();
		signal?.throwIfAborted();
		const connection = Object.assign(idle ?? connect(new JobWorker()), { onProgress });
		idle = undefined;
		let abort!: () => void;
		const interrupted = new Promise<never>((_, reject) => {
			abort = () => reject(signal!.reason);
			signal?.addEventListener('abort', abort);
			// A script that fails to load gives a bare event, and one that crashes gives a message.
			connection.worker.onerror = ({ message }) =>
				reject(new Refusal(message ? `The background work failed. ${message}` : MISSING_SCRIPT));
		});
		try {
			const result = await Promise.race([connection.serve(job, args), interrupted]);
			if (idle) connection.worker.terminate();
			else idle = connection;
			return result as never;
		} catch (error) {
			connection.worker.terminate();
			// An error crosses from a worker with its name, but not its class.
			throw (error as Error).name === 'Refusal' ? new Refusal((error as Error).message) : error;
		} finally {
			signal?.removeEventListener('abort', abort);
		}
	};
}

function connect(worker: Worker): Connection {
	const connection: Connection = { worker, serve: wrap<Serve>(worker) };
	expose((done: number) => connection.onProgress?.(done), worker);
	return connection;
}
