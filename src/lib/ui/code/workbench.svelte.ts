import { Refusal } from '../../base/refusal.ts';
import { CodeRefusal, openProgram, watchAlone } from '../../code/debug.ts';
import { hitsOn } from '../../code/line-by-line.ts';
import { debugAll, leading } from '../../code/searches.ts';
import type { Report } from '../../code/searches.ts';
import type { Choices, OwnProgram, Program, Unbound, Watched } from '../../code/types.ts';
import { sandbox, wasGivenUp } from '../../sandbox/sandbox.svelte.ts';
import type { AlgorithmName } from '../../search/algorithms.ts';
import { isUnnamed } from '../../session/map-source.ts';
import { noticeFor } from '../../session/setup.ts';
import type { DocumentStore, Saved } from '../../storage/document-store.ts';
import { migrateDraft } from '../../storage/released.ts';
import { TextDocument, textStore } from '../../storage/text-document.svelte.ts';
import type { MayLeave } from '../../storage/text-document.svelte.ts';
import { stopsOf } from '../../teach/breakpoints/stops.ts';
import { EXAMPLES, copyOf } from './examples.ts';
import type { Example } from './examples.ts';
import { readCodeLink, setupPairs, sourcePairs } from './link.ts';
import { ProgramSession } from './program-session.svelte.ts';

type Pairs = [string, string][];

/** The code on the page, and what came of running it. Nothing runs until `run` is called. */
export class Workbench {
	readonly session: ProgramSession = new ProgramSession(() => this.hits);
	readonly document: TextDocument;
	choices = $state.raw<Choices>({});
	/** The lines that `input()` reads. */
	input = $state('');
	/** The lines with a breakpoint. */
	breaks = $state.raw<number[]>([]);
	unbound = $state.raw<Unbound>();
	/** Why the code could not be run. */
	fault = $state.raw<{ text: string; line?: number }>();
	/** The code as it was last run. */
	#ran = $state<string>();
	/** For a file with several searches: a report on each, and the code that they are about. */
	#all = $state.raw<{ code: string; reports: Report[] }>();
	#turn = 0;
	/** How many links are being opened. */
	#opening = $state(0);
	/** The code as a link holds it. `pairs` is left out if it is too long for one. */
	#packed = $state.raw<{ source: string; pairs?: Pairs }>();

	/** The source with its input. */
	readonly #code = $derived(`${this.source}\0${this.input}`);
	readonly isStale = $derived(this.#ran !== undefined && this.#ran !== this.#code);
	readonly readsInput = $derived(/^[^#\n]*\b(?:input\s*\(|stdin\b)/m.test(this.source));
	/** The search on show has the verdict for its map, and for what it is judged as. */
	readonly rows = $derived(
		(this.#all?.reports ?? []).map(({ function: name, verdict }) => {
			const { attempt, verdict: latest } = this.session;
			const isShown = name === (attempt?.program.guess.function ?? this.choices.function);
			return { name, isShown, verdict: (isShown && latest) || verdict };
		})
	);
	readonly #setup = $derived(
		setupPairs({
			choices: this.choices,
			input: this.input,
			breaks: this.breaks,
			scenario: this.session.chosen
		})
	);
	/** A link for someone else, unless the code is too long for one. */
	readonly link = $derived(this.#packed?.pairs && [...this.#setup, ...this.#packed.pairs]);
	readonly hits = $derived.by(() => {
		const { watched, alone, run, scenario } = this.session;
		const lines = this.isStale ? [] : this.breaks;
		const onNodes = run && !alone && scenario.break?.length ? scenario.break : undefined;
		if (!watched || (lines.length === 0 && !onNodes)) return undefined;
		return hitsOn(watched.steps, lines, onNodes && stopsOf(run!, onNodes).steps);
	});

	constructor(mayLeave: MayLeave, programs: DocumentStore = textStore('program', '.py')) {
		this.document = new TextDocument(programs, mayLeave);
	}

	get source(): string {
		return this.document.text;
	}

	/** How the address names the program. Not if storage has refused it: then the code is newer. */
	get programPairs(): Pairs {
		const { id, fault } = this.document.autosave;
		return id && !fault ? [['program', id]] : [];
	}

	/**
	 * What to write in place of the address `shown`, once that is settled. The program's id does not
	 * wait for its code to be packed, since a reload may come first.
	 */
	address(shown: string): Pairs | undefined {
		const { id, openings } = this.document;
		const code = this.#packed?.source === this.source ? (this.#packed.pairs ?? []) : undefined;
		if (this.#opening > 0 || openings === 0 || this.session.isPacking) return undefined;
		if (!code && (!id || shown.includes(id))) return undefined;
		return [...this.#setup, ...(code ?? []), ...this.programPairs];
	}

	/** Shows what a link holds. One with no code shows the user's latest program. */
	async openLink(pairs: Pairs): Promise<void> {
		this.#opening++;
		await this.#follow(pairs).finally(() => this.#opening--);
	}

	async #follow(pairs: Pairs): Promise<void> {
		const { session, document } = this;
		const { program, carried, choices, input, breaks, scenario, faults } = readCodeLink(pairs);
		const unmigrated = await migrateDraft(document.list.store);
		const draft = unmigrated ? async () => ({ name: 'My own code', text: unmigrated }) : undefined;
		try {
			if (!(await document.open(program, carried ?? draft))) return;
		} catch (error) {
			if (document.openings === 0 && (await document.open(undefined, draft))) this.#startOver();
			session.notice = `The link could not be opened. ${noticeFor(error)}`;
			return;
		}
		session.cancel();
		this.#startOver();
		[this.choices, this.input, this.breaks] = [choices, input, breaks];
		await (isUnnamed(scenario) ? session.goHome(scenario) : session.open(scenario));
		if (faults.length > 0)
			session.notice = ['Part of the link was left out.', ...faults, session.notice ?? ''].join(
				' '
			);
	}

	/** Opens one of the user's programs. */
	async open(id: string): Promise<void> {
		try {
			if (await this.document.open(id)) this.#startOver();
		} catch (error) {
			this.session.notice = `That could not be opened. ${noticeFor(error)}`;
		}
	}

	/** Shows an example's code, or with '' a blank page. The first edit makes a new program. */
	load(source: string): void {
		const example = EXAMPLES.find((it) => it.source === source);
		if (this.document.show(example ? copyOf(example) : { text: source })) this.#startOver();
	}

	/** As `load`, for an example that the user has picked, and will soon run. */
	pick({ source }: Example): void {
		this.load(source);
		sandbox.prepare();
	}

	/** Makes a new program of code that the user has brought. */
	add(text: string, name?: string): void {
		if (!this.document.show({ name, text })) return;
		this.document.edit(this.source);
		this.#startOver();
	}

	/** As `add`, for code that is pasted outside the editor. */
	paste(text: string): void {
		this.add(text);
		sandbox.prepare();
	}

	async remove(saved: Saved): Promise<void> {
		if (await this.document.remove(saved)) this.#startOver();
	}

	/** `isNew` says that none of the old text is left, so that its run means nothing. */
	edit(source: string, isNew: boolean): void {
		const { document, input } = this;
		const { id } = document;
		if (!isNew) {
			document.edit(source);
			void this.#pack();
		} else if (document.replace(source)) {
			this.#startOver();
			if (document.id === id) this.input = input;
		}
	}

	/** As `edit`, for text that the user types or pastes, and will soon run. */
	type(source: string, isNew: boolean): void {
		this.edit(source, isNew);
		sandbox.prepare();
	}

	async run(choices = this.choices): Promise<void> {
		const { source, input, session } = this;
		const code = this.#code;
		const mine = this.#interrupt();
		this.choices = choices;
		try {
			if (!source.trim())
				throw new Refusal('There is no code yet. Paste some, or pick an example.');
			const [program, alone] = await sandbox.work('Running your code…', async () => {
				const found = await this.#find(source, { ...choices, input, needsMap: !session.isHome });
				return [
					found,
					found.kind === 'unbound' && (await watchAlone(sandbox, source, input))
				] as const;
			});
			await session.settled;
			if (mine !== this.#turn) return;
			if (program.kind !== 'unbound') {
				this.fault = this.unbound = undefined;
				await session.debug(program);
			} else {
				this.#forget();
				[this.unbound, session.alone] = [program, fromTheTop(alone as Watched)];
			}
			if (mine !== this.#turn) return;
			this.#ran = code;
			const hit = this.hits?.after({ step: 0, event: 0 });
			session.playback.goTo(hit?.step ?? 0, hit?.event);
		} catch (error) {
			if (mine !== this.#turn || wasGivenUp(error)) return;
			this.#forget();
			[this.#ran, this.#all] = [code, undefined];
			const line = error instanceof CodeRefusal ? error.line : undefined;
			this.fault = { text: noticeFor(error), line };
		}
	}

	showSearch(name: string): Promise<void> {
		return this.run({ function: name });
	}

	judgeAs(algorithm: AlgorithmName): Promise<void> {
		const shown = this.#all && this.session.attempt?.program.guess.function;
		return this.run({ ...this.choices, function: this.choices.function ?? shown, algorithm });
	}

	/** The search that was chosen. Of several, each is judged, and the first at fault is shown. */
	async #find(source: string, choices: Choices): Promise<Program | OwnProgram | Unbound> {
		const code = this.#code;
		if (this.#all?.code !== code) this.#all = undefined;
		const first = await openProgram(sandbox, source, choices);
		if (!this.#all && first.kind !== 'unbound' && first.guess.searches.length > 1) {
			const reports = await debugAll(sandbox, source, { input: choices.input });
			if (Array.isArray(reports)) this.#all = { code, reports };
		}
		if (!this.#all || choices.function || choices.roles || choices.algorithm) return first;
		return openProgram(sandbox, source, {
			...choices,
			function: leading(this.#all.reports).function
		});
	}

	/** Stops whatever is under way. */
	cancel(): void {
		this.session.close();
		sandbox.cancel();
	}

	/** Puts away all that belonged to the code that was here before. */
	#startOver(): void {
		const { session, source } = this;
		const isSameSearch = source.includes(
			`def ${session.program?.guess.function.split('.').at(-1)}(`
		);
		this.#interrupt();
		this.#forget();
		[this.choices, this.input, this.breaks] = [{}, '', []];
		this.#ran = this.#all = undefined;
		session.wantsRight = false;
		session.leaveOwnMap(isSameSearch);
		void this.#pack();
	}

	async #pack(): Promise<void> {
		const { source } = this;
		const pairs = await sourcePairs(source);
		if (source === this.source) this.#packed = { source, pairs };
	}

	/** Leaves what is on show there, until something takes its place. */
	#interrupt(): number {
		const { session } = this;
		session.playback.pause();
		sandbox.giveUp();
		session.notice = session.program = undefined;
		return ++this.#turn;
	}

	#forget(): void {
		this.fault = this.unbound = undefined;
		this.session.forget();
	}
}

/** Step 0 is before anything has run, so that a file with no loop can be stepped through too. */
function fromTheTop(watched: Watched): Watched {
	return { ...watched, steps: [{ ...watched.steps[0], lines: [] }, ...watched.steps] };
}
