import type { Cue } from '../../lesson/tree.ts';

const stepOf = ({ step }: Cue): number => (step === 'end' ? Infinity : Number(step));

/** Between a scene's phrases and its figure: which step is on show, and which phrase chose it. */
export class SceneState {
	readonly figureId: string;
	readonly #cues: () => Cue[];
	/** The phrase that the figure stands at, until the reader steps away from it. */
	#followed = $state.raw<{ at: number; step: string }>();
	#step = $state<number>();

	/** An edit may have put another phrase in its place. */
	readonly cue = $derived.by(() => {
		const cue = this.#followed && this.cues[this.#followed.at];
		return cue?.step === this.#followed?.step ? cue : undefined;
	});
	/** The prose whose names the map should show now. */
	readonly passage = $derived.by(() =>
		(this.cue ? [this.cue] : this.cues)
			.map(({ passage }) => passage)
			.filter((passage, at, all) => passage !== all[at - 1])
			.join('\n')
	);

	constructor(figureId: string, cues: () => Cue[]) {
		[this.figureId, this.#cues] = [figureId, cues];
	}

	get cues(): Cue[] {
		return this.#cues();
	}

	get step(): number | undefined {
		return this.#step;
	}

	/** As the figure reports it. */
	set step(step: number | undefined) {
		if (this.#step !== Infinity && this.#step !== step) this.#followed = undefined;
		this.#step = step;
	}

	follow(at: number): void {
		this.#step = stepOf(this.cues[at]);
		this.#followed = { at, step: this.cues[at].step };
	}

	/** Nobody can click on paper, so it gets the furthest phrase. Gives the way back. */
	poseForPrint(): () => void {
		const [step, followed] = [this.#step, this.#followed];
		const steps = this.cues.map(stepOf);
		if (steps.length > 0 && !this.cue) this.follow(steps.indexOf(Math.max(...steps)));
		return () => ([this.#step, this.#followed] = [step, followed]);
	}
}
