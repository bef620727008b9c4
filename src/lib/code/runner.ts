import { mend } from './mend.ts';
import type { Answers, Job } from './protocol.ts';

/** A Python in a thread of its own, which has evaluated the boot program. */
export interface Python {
	/** Calls the function that the boot program gave: JSON in, JSON out. */
	call(request: string): Promise<string>;
	/** Ends the thread, whatever it is doing. */
	terminate(): void;
}

/**
 * Starts a Python: `(await loadPyodide({ env })).runPython(boot)` gives the function to call.
 * Its thread runs `LIMIT_MEMORY` first.
 */
export type StartPython = (boot: string, env: Record<string, string>) => Promise<Python>;

/**
 * A script that refuses WebAssembly more than 512 MB, as a full machine would. Python then raises
 * MemoryError. With no limit, Pyodide goes on past 2 GB, where its answers come back garbled.
 */
export const LIMIT_MEMORY = `{
	const { grow } = WebAssembly.Memory.prototype;
	WebAssembly.Memory.prototype.grow = function (pages) {
		if (this.buffer.byteLength + pages * 2 ** 16 > 2 ** 29) throw new RangeError('out of memory');
		return grow.call(this, pages);
	};
}`;

/** Python was ended in the middle of a job: by the watchdog, by `stop`, or by its own failure. */
export class Stopped extends Error {
	override name = 'Stopped';
	reason: 'time' | 'asked' | 'failed';

	constructor(reason: Stopped['reason'], cause?: unknown) {
		super(`Python was stopped: ${reason}.`, { cause });
		this.reason = reason;
	}
}

/** The observer stops a run by itself well before this, unless the time goes inside one line. */
export const WATCHDOG_SECONDS = 30;

/** To start Python again takes longer than this, so a job that nobody wants may have this long. */
const GRACE_MS = 1000;

const OUT_OF_MEMORY = /"limit": ?"memory"/;

/** A fixed seed makes the order of sets repeatable. */
const ENV = { PYTHONHASHSEED: '0' };

/** Gives Python one job at a time, under a watchdog, and starts it again after it was ended. */
export class Runner {
	#start: StartPython;
	#seconds: number;
	#python?: Promise<Python>;
	#last: Promise<unknown> = Promise.resolve();
	#waiting = new Set<(why: Stopped) => void>();
	/** Brings forward the watchdog of the job that is running. */
	#hurry?: () => void;
	/** Rises when jobs are abandoned, so that those from before are never begun. */
	#era = 0;
	/** A program that has filled Python's memory. Another must not be blamed for the lack of it. */
	#hoarder?: string;

	constructor(start: StartPython, watchdogSeconds = WATCHDOG_SECONDS) {
		this.#start = start;
		this.#seconds = watchdogSeconds;
	}

	/** Loads Python, unless it is loaded. A load that failed is tried again by the next call. */
	ready(): Promise<Python> {
		if (this.#python) return this.#python;
		const python = import('./boot.ts').then(({ BOOT }) => this.#start(BOOT, ENV));
		python.catch(() => this.#python === python && (this.#python = undefined));
		return (this.#python = python);
	}

	ask<J extends Job>(job: J): Promise<Answers[J['job']]> {
		const era = this.#era;
		return new Promise((resolve, reject) => {
			this.#waiting.add(reject);
			const turn = async (): Promise<void> => {
				if (!this.#waiting.has(reject)) return;
				const request = JSON.stringify({ ...job, source: mend(job.source).text });
				if (this.#hoarder !== job.source && this.#hoarder !== undefined) this.#endPython();
				await this.#call(request, era).then((text) => {
					if (OUT_OF_MEMORY.test(text)) this.#hoarder = job.source;
					resolve(JSON.parse(text));
				}, reject);
				this.#waiting.delete(reject);
			};
			this.#last = this.#last.then(turn).catch(reject);
		});
	}

	/** Nobody wants the jobs so far. If the running one is slow, it is ended, and Python with it. */
	abandon(): void {
		this.#era++;
		this.#hurry?.();
	}

	/** Ends Python. Jobs that are running or waiting reject with `Stopped`. */
	stop(why = new Stopped('asked')): void {
		for (const reject of this.#waiting) reject(why);
		this.#waiting.clear();
		this.#endPython();
		this.#last = Promise.resolve();
	}

	#endPython(): void {
		this.#python?.then((python) => python.terminate()).catch(() => {});
		this.#python = this.#hoarder = undefined;
	}

	async #call(request: string, era: number): Promise<string> {
		const loading = this.ready();
		const python = await loading;
		const end = (why: Stopped): Stopped => {
			if (this.#python === loading) this.stop(why);
			return why;
		};
		if (this.#python !== loading || era !== this.#era) throw new Stopped('asked');
		const graceEnds = Date.now() + GRACE_MS;
		let watchdog = setTimeout(() => end(new Stopped('time')), this.#seconds * 1000);
		const hurry = (this.#hurry = (): void => {
			clearTimeout(watchdog);
			watchdog = setTimeout(() => end(new Stopped('asked')), Math.max(0, graceEnds - Date.now()));
		});
		const disarm = (): void => {
			clearTimeout(watchdog);
			if (this.#hurry === hurry) this.#hurry = undefined;
		};
		this.#waiting.add(disarm);
		try {
			return await python.call(request);
		} catch (error) {
			throw end(new Stopped('failed', error));
		} finally {
			disarm();
			this.#waiting.delete(disarm);
		}
	}
}
