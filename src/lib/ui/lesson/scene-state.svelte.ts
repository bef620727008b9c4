/** What a phrase asks of its figure. */
export interface Cue {
	/** A number, or "end". */
	step: string;
	/** The prose that goes with that step. The map labels whatever it names. */
	passage: string;
}

const stepOf = ({ step }: Cue): number => (step === 'end' ? Infinity : Number(step));

/** Between a scene's phrases and its figure: which step is on show, and which phrase chose it. */
export class SceneState {
	readonly figureId: string;
	readonly cues: Cue[];
	/** The phrase that the figure stands at, until the reader steps away from it. */
	cue = $state.raw<Cue>();
	#step = $state<number>();

	constructor(figureId: string, cues: Cue[]) {
		this.figureId = figureId;
		this.cues = cues;
	}

	get step(): number | undefined {
		return this.#step;
	}

	/** As the figure reports it. */
	set step(step: number | undefined) {
		if (this.#step !== Infinity && this.#step !== step) this.cue = undefined;
		this.#step = step;
	}

	/** The prose whose names the map should show now. */
	get passage(): string {
		return (this.cue ? [this.cue] : this.cues).map(({ passage }) => passage).join('\n');
	}

	follow(cue: Cue): void {
		this.#step = stepOf(cue);
		this.cue = cue;
	}

	/** Nobody can click on paper, so it gets the furthest phrase. Gives the way back. */
	poseForPrint(): () => void {
		const [step, cue] = [this.#step, this.cue];
		const furthest = this.cues.reduce((a, b) => (stepOf(b) > stepOf(a) ? b : a), this.cues[0]);
		if (furthest && !cue) this.follow(furthest);
		return () => ([this.#step, this.cue] = [step, cue]);
	}
}
