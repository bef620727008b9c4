// The faults that show only when a figure's search is run, or an exercise is set.
import { meantBy } from '../base/misspelling.ts';
import { Refusal, quote } from '../base/refusal.ts';
import { loadMap, DEFAULT_MAP } from '../maps/built-in.ts';
import { prepareRun } from '../maps/run.ts';
import type { Scenario } from '../session/scenario.ts';
import { unpackMap } from '../storage/packing.ts';
import { VARIANTS, parseVariant } from '../teach/compare/variant.ts';
import { heapFrames } from '../teach/heap-frames.ts';
import { Moment } from '../teach/moment.ts';
import { EXERCISE_KEYS, assign } from './homework/assignment.ts';
import type { Exercise, Fault, Figure, Keyed, Lesson, Pairs } from './tree.ts';

/** Which panels a figure may have is for the screen to say, so its keys are read up there. */
export interface FigureKeys {
	names: string[];
	read(pairs: Pairs): { scenario: Scenario; with: string[]; firstStep: number; lastStep?: number };
}

/** A search is followed no further than this to see whether it has a step. */
const MOST_STEPS = 20_000;

/** A refusal, and the pair that it is about. Or else the steps that a phrase may name. */
type Finding = { message: string; at?: number } | { first: number; last: number };

/** Remembers what it found last time, so that only a block that has changed is run again. */
export class Checker {
	readonly #keys: FigureKeys;
	#known = new Map<string, Finding>();

	constructor(keys: FigureKeys) {
		this.#keys = keys;
	}

	/** All of a lesson's faults, with those of its text. */
	async faultsIn(lesson: Lesson): Promise<Fault[]> {
		const faults = [...lesson.faults];
		const findings = new Map<string, Finding>();
		for (const block of [...lesson.figures, ...lesson.exercises]) {
			// A map that was not read has a fault of its own.
			if (block.fault) continue;
			const key = JSON.stringify([block.type, block.pairs, 'swaps' in block && block.swaps]);
			const found = this.#known.get(key) ?? (await this.#examine(block));
			findings.set(key, found);
			if ('message' in found) {
				faults.push({ line: block.lines[found.at ?? -1] ?? block.line, message: found.message });
				continue;
			}
			const cues = lesson.scenes.flatMap((it) => (it.subject === block ? it.cues : []));
			for (const { line, step } of cues) {
				if (step === 'end' || (+step >= found.first && +step <= found.last)) continue;
				const end = +step < found.first ? `first is ${found.first}` : `last is ${found.last}`;
				const message = `The figure ${quote(block.name)} has no step ${step}. Its ${end}.`;
				faults.push({ line, message });
			}
		}
		this.#known = findings;
		return faults.sort((a, b) => a.line - b.line);
	}

	async #examine(block: Figure | Exercise): Promise<Finding> {
		try {
			if (block.type === 'figure') return await this.#stepsOf(block);
			await assign(block, '');
			return { first: 0, last: 0 };
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			const keys =
				block.type === 'figure' ? [...this.#keys.names, 'caption', 'swaps'] : EXERCISE_KEYS;
			return blame(block, error.message, keys);
		}
	}

	async #stepsOf({ pairs, swaps }: Figure): Promise<Finding> {
		const { scenario, with: runs, firstStep: first, lastStep = Infinity } = this.#keys.read(pairs);
		if (runs.length > 0 && (runs.length < VARIANTS.fewest || runs.length > VARIANTS.most))
			throw new Refusal(
				`with is needed ${VARIANTS.fewest} to ${VARIANTS.most} times, once for each run.`
			);
		const map = await (scenario.data === undefined
			? loadMap(scenario.map ?? DEFAULT_MAP, scenario)
			: unpackMap(scenario.data));
		const lengths = (runs.length > 0 ? runs.map(parseVariant) : [{}]).map((variant) => {
			const run = prepareRun(map, { ...scenario, ...variant });
			const length = run.advance(MOST_STEPS) ? run.length : Infinity;
			if (!swaps) return length;
			if (swaps > length) throw new Refusal(`swaps should be a step from 1 to ${length}.`);
			return heapFrames(new Moment(run, swaps)).length - 1;
		});
		return { first, last: Math.min(lastStep, Math.max(...lengths)) };
	}
}

/** A refusal begins with the key that it is about, or quotes that key or its value. */
function blame({ pairs }: Keyed, message: string, known: string[]): Finding {
	const stray = pairs.findIndex(([key]) => !known.includes(key));
	if (stray >= 0 && message.includes(quote(pairs[stray][0]))) {
		const meant = meantBy(pairs[stray][0], known);
		return { at: stray, message: meant ? `${message} Did you mean "${meant}"?` : message };
	}
	const [, quoted] = /"(.*?)"/.exec(message) ?? [];
	const at = [
		pairs.findIndex(([key]) => message.startsWith(`${key} `)),
		pairs.findIndex(([, value]) => value === quoted),
		pairs.findIndex(([key, value]) => key !== 'data' && quoted && value.includes(quoted))
	].find((it) => it >= 0);
	return { at, message };
}
