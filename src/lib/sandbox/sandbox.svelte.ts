import WARM_UP from '../../../content/listings/dijkstra.py?raw';
import { Runner, Stopped } from '../code/runner.ts';
import type { Python } from '../code/runner.ts';
import type { Answers, Job } from '../code/protocol.ts';
import { debugAll } from '../code/searches.ts';
import { PYTHON_BYTES, pythonFiles } from './download.ts';
import { startInFrame } from './frame.ts';

export interface Activity {
	text: string;
	fraction?: number;
}

/** The page's Python. It does one piece of work at a time, and says what that is. */
export class Sandbox extends Runner {
	#loading = $state.raw<Activity>();
	/** The work last asked for. Earlier work ends at its next job. */
	#latest = $state.raw<Activity>();
	#current?: Activity;
	#turn: Promise<unknown> = Promise.resolve();
	#life?: AbortController;
	/** So that each key does not try the download again. */
	#hasFailed = false;

	constructor() {
		super((boot, env) => this.#start(boot, env));
	}

	get activity(): Activity | undefined {
		return this.#latest && (this.#loading ?? this.#latest);
	}

	/** Starts Python before it is needed, and runs nothing of the user's. A failure is told by the next work. */
	prepare(): void {
		if (!this.#hasFailed) this.ready().catch(() => (this.#hasFailed = true));
	}

	/** Does work in place of any that is under way, which rejects with `Stopped`. */
	work<T>(text: string, work: () => Promise<T>): Promise<T> {
		this.abandon();
		const mine = (this.#latest = { text });
		const turn = async (): Promise<T> => {
			this.#current = mine;
			try {
				this.#checkTurn();
				return await work();
			} finally {
				if (this.#latest === mine) this.#latest = undefined;
			}
		};
		const result = this.#turn.then(turn);
		this.#turn = result.catch(() => {});
		return result;
	}

	/** Ends the work under way, and keeps Python if that work was quick. */
	giveUp(): void {
		this.abandon();
		this.#latest = undefined;
	}

	/** Ends the work under way at once, and Python with it, since it may be stuck. */
	cancel(): void {
		if (!this.#latest) return;
		this.#latest = this.#loading = undefined;
		this.stop();
		this.#life?.abort();
	}

	override async ask<J extends Job>(job: J): Promise<Answers[J['job']]> {
		this.#checkTurn();
		return super.ask(job).finally(() => this.#checkTurn());
	}

	#checkTurn(): void {
		if (this.#current !== this.#latest) throw new Stopped('asked');
	}

	/** Python's first run is three times as slow, so a program of ours takes it, until somebody waits. */
	async #warmUp(python: Python): Promise<void> {
		const call = (request: string): Promise<string> =>
			this.#latest ? Promise.reject(new Stopped('asked')) : python.call(request);
		await debugAll(new Runner(async () => ({ call, terminate() {} })), WARM_UP).catch(() => {});
	}

	async #start(boot: string, env: Record<string, string>): Promise<Python> {
		const { signal } = (this.#life = new AbortController());
		let isOver = false;
		const say = (activity?: Activity): void => {
			if (!signal.aborted && !isOver) this.#loading = activity;
		};
		const text = `Downloading Python, once (${Math.round(PYTHON_BYTES / 1e6)} MB)`;
		try {
			say({ text: 'Loading Python…' });
			const files = await pythonFiles((fraction) => say({ text, fraction }), signal);
			say({ text: 'Starting Python…' });
			const python = await startInFrame({ files, boot, env }, signal);
			await this.#warmUp(python);
			return python;
		} finally {
			say();
			isOver = true;
		}
	}
}

/** One for the whole visit, since it takes seconds to start. */
export const sandbox = new Sandbox();

/** Whether work ended only because it was given up. */
export const wasGivenUp = (error: unknown): boolean =>
	error instanceof Stopped && error.reason === 'asked';
