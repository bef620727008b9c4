import { answering } from '../../formats/notes.ts';
import type { Question } from '../../formats/notes.ts';
import type { ReadOptions } from '../../formats/reading-options.ts';
import type { Outcome, Preview, Source, previewOf } from '../../workers/preview.ts';

const TYPING_PAUSE_MS = 250;
const SLOW_MS = 400;
const PYTHON_BLOCK = /^(?:import \w|from \S+ import |(?:def|for|while|with) .*:[ \t]*$)/m;

/** A file or a text on its way to being a map: how it was read, and the user's answers about it. */
export class MapOpening {
	source = $state.raw<Source>('');
	options = $state.raw<ReadOptions>({});
	/** The name that the user has given the map. */
	name = $state<string>();
	outcome = $state.raw<Outcome>();
	/** Whether the outcome came of running the file, to which no reading option applies. */
	wasRun = $state(false);
	lastGood = $state.raw<Preview>();
	/** From 0 to 1 while reading. */
	progress = $state<number>();
	isSlow = $state(false);
	#reader: typeof previewOf;
	#reading?: AbortController;

	constructor(reader: typeof previewOf) {
		this.#reader = reader;
	}

	get isBlank(): boolean {
		return typeof this.source === 'string' && !/\S/.test(this.source);
	}

	get preview(): Preview | undefined {
		return this.outcome && 'preview' in this.outcome ? this.outcome.preview : undefined;
	}

	get isReady(): boolean {
		return this.preview !== undefined && this.progress === undefined;
	}

	get needsRun(): boolean {
		const { outcome, source } = this;
		if (!outcome || this.progress !== undefined) return false;
		if ('question' in outcome) return !!outcome.question.needsRun;
		if ('preview' in outcome) return outcome.preview.notes.some((note) => note.needsRun);
		// A program that builds its whole graph in a loop may not even be known for a program.
		const isPython =
			typeof source === 'string' ? PYTHON_BLOCK.test(source) : /\.py$/i.test(source[0].name);
		return outcome.needsRun || isPython;
	}

	/** Starts on a file, or on pasted text. */
	take(source: Source): void {
		this.outcome = undefined;
		this.#begin(source, 0);
	}

	/** The last reading stays on show until there is a pause in the typing. */
	type(text: string): void {
		this.#begin(text, TYPING_PAUSE_MS);
	}

	answer(option: Question, choice: string | undefined): void {
		this.options = { ...this.options, ...answering(option, choice) };
		this.#read(0);
	}

	showRun(outcome: Outcome): void {
		this.stop();
		[this.outcome, this.wasRun] = [outcome, true];
	}

	cancel(): void {
		this.stop();
		[this.outcome, this.wasRun] = [{ fault: 'Reading was cancelled.' }, false];
	}

	stop(): void {
		this.#reading?.abort();
		[this.progress, this.isSlow] = [undefined, false];
	}

	/** Answers hold only for the source that they were given for. */
	#begin(source: Source, pauseMs: number): void {
		[this.source, this.options] = [source, {}];
		this.name = this.lastGood = undefined;
		if (!this.isBlank) return this.#read(pauseMs);
		this.stop();
		this.outcome = undefined;
	}

	#read(pauseMs: number): void {
		this.stop();
		this.progress = 0;
		const { signal } = (this.#reading = new AbortController());
		const onProgress = (done: number): unknown => signal.aborted || (this.progress = done);
		const start = async (): Promise<void> => {
			const outcome = await this.#reader(this.source, this.options, { signal, onProgress });
			if (signal.aborted) return;
			this.stop();
			[this.outcome, this.wasRun] = [outcome, false];
			this.lastGood = this.preview ?? this.lastGood;
		};
		const timers = [
			setTimeout(start, pauseMs),
			setTimeout(() => (this.isSlow = true), pauseMs + SLOW_MS)
		];
		signal.addEventListener('abort', () => timers.forEach(clearTimeout));
	}
}
