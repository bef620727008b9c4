import { Refusal } from '../../base/refusal.ts';
import { CodeRefusal, openProgram, watchAlone } from '../../code/debug.ts';
import { hitsOn } from '../../code/line-by-line.ts';
import type { Choices, Unbound, Watched } from '../../code/types.ts';
import { sandbox, wasGivenUp } from '../../sandbox/sandbox.svelte.ts';
import { isUnnamed } from '../../session/map-source.ts';
import { noticeFor } from '../../session/setup.ts';
import { stopsOf } from '../../teach/breakpoints/stops.ts';
import { keepDraft, keptDraft } from './draft.ts';
import { readCodeLink } from './link.ts';
import { ProgramSession } from './program-session.svelte.ts';

/** The code on the page, and what came of running it. Nothing runs until `run` is called. */
export class Workbench {
	readonly session: ProgramSession = new ProgramSession(() => this.hits);
	source = $state('');
	/** The code that the user last wrote or brought, which an example or a link does not replace. */
	draft = $state('');
	choices = $state.raw<Choices>({});
	/** The lines with a breakpoint. */
	breaks = $state.raw<number[]>([]);
	unbound = $state.raw<Unbound>();
	/** Why the code could not be run. */
	fault = $state.raw<{ text: string; line?: number }>();
	/** The code as it was last run. */
	#ran = $state<string>();
	#turn = 0;

	readonly isStale = $derived(this.#ran !== undefined && this.#ran !== this.source);
	readonly hits = $derived.by(() => {
		const { watched, alone, run, scenario } = this.session;
		const lines = this.isStale ? [] : this.breaks;
		const onNodes = run && !alone && scenario.break?.length ? scenario.break : undefined;
		if (!watched || (lines.length === 0 && !onNodes)) return undefined;
		return hitsOn(watched.steps, lines, onNodes && stopsOf(run!, onNodes).steps);
	});

	/** Shows what a link holds. One with no code shows the user's own. */
	async openLink(pairs: [string, string][]): Promise<void> {
		const { session } = this;
		this.draft = keptDraft();
		try {
			const { source = this.draft, choices, breaks, scenario } = await readCodeLink(pairs);
			session.cancel();
			this.load(source);
			[this.choices, this.breaks] = [choices, breaks];
			await (isUnnamed(scenario) ? session.goHome(scenario) : session.open(scenario));
		} catch (error) {
			if (!this.source) this.load(this.draft);
			session.notice = `The link could not be opened. ${noticeFor(error)}`;
		}
	}

	/** Puts another program in the editor. */
	load(source: string): void {
		const { session } = this;
		const isSameSearch = source.includes(
			`def ${session.program?.guess.function.split('.').at(-1)}(`
		);
		this.#interrupt();
		this.#forget();
		this.source = source.replace(/\r\n?/g, '\n');
		[this.choices, this.breaks, this.#ran] = [{}, [], undefined];
		session.wantsRight = false;
		session.leaveOwnMap(isSameSearch);
	}

	edit(source: string, isNew: boolean): void {
		if (isNew) this.load(source);
		else this.source = source;
		keepDraft((this.draft = this.source));
	}

	async run(choices = this.choices): Promise<void> {
		const { source, session } = this;
		const mine = this.#interrupt();
		this.choices = choices;
		try {
			if (!source.trim())
				throw new Refusal('There is no code yet. Paste some, or pick an example.');
			const [program, alone] = await sandbox.work('Running your code…', async () => {
				const found = await openProgram(sandbox, source, choices);
				return [found, found.kind === 'unbound' && (await watchAlone(sandbox, source))] as const;
			});
			await session.settled;
			if (mine !== this.#turn) return;
			if (program.kind === 'bound') {
				this.fault = this.unbound = undefined;
				await session.debug(program);
			} else {
				this.#forget();
				[this.unbound, session.alone] = [program, fromTheTop(alone as Watched)];
			}
			if (mine !== this.#turn) return;
			this.#ran = source;
			const hit = this.hits?.after({ step: 0, event: 0 });
			session.playback.goTo(hit?.step ?? 0, hit?.event);
		} catch (error) {
			if (mine !== this.#turn || wasGivenUp(error)) return;
			this.#forget();
			this.#ran = source;
			const line = error instanceof CodeRefusal ? error.line : undefined;
			this.fault = { text: noticeFor(error), line };
		}
	}

	/** Stops whatever is under way. */
	cancel(): void {
		this.session.close();
		sandbox.cancel();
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
