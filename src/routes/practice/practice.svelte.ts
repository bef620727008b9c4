import { OPENING_MAP } from '$lib/maps/built-in.ts';
import { readScenario, scenarioPairs } from '$lib/session/scenario.ts';
import { Session } from '$lib/session/session.svelte.ts';
import { kebab, readPairs, toPairs } from '$lib/base/option.ts';
import type { OptionTable } from '$lib/base/option.ts';
import { Refusal } from '$lib/base/refusal.ts';
import type { Leeway } from '$lib/practice/alternatives.ts';
import { CHECK_OPTIONS } from '$lib/practice/check.ts';
import { EXERCISE_OPTIONS } from '$lib/practice/exercise.ts';
import type { ExerciseOptions } from '$lib/practice/exercise.ts';

export const PARTS = { predict: 'Predict', check: 'Check my trace', exercises: 'Exercises' };
export type Part = keyof typeof PARTS;

type Pairs = [string, string][];

const OWN_KEYS: OptionTable<{ part: Part; answer: string; listGoal: Leeway['listGoal'] }> = {
	listGoal: CHECK_OPTIONS.listGoal,
	part: {
		title: 'Part',
		help: 'The part of the page on show.',
		kind: 'choice',
		choices: PARTS,
		default: 'predict'
	},
	answer: {
		title: 'Answer',
		help: 'The order of expansion to check.',
		kind: 'text',
		placeholder: 'ORDER',
		default: ''
	}
};

/** A longer answer is checked all the same, but is left out of the link. */
const LONGEST_LINKED = 4000;

/** The practice page's state, and its link. Predict and Check my trace share one search. */
export class Practice {
	readonly session = new Session();
	/** Undefined until the link has been read. */
	part = $state<Part>();
	/** The answer that was last sent to be checked. */
	answer = $state('');
	anyTies = $state(false);
	listsGoal = $state(true);
	exercises = $state.raw<Partial<ExerciseOptions>>({});
	/** What was wrong with a link to exercises. */
	notice = $state<string>();

	async open(pairs: Pairs): Promise<void> {
		const isOwn = ([key]: Pairs[0]): boolean => Object.keys(OWN_KEYS).map(kebab).includes(key);
		const rest = pairs.filter((pair) => !isOwn(pair));
		if (pairs.some(([key, value]) => key === 'part' && value === 'exercises')) {
			return this.#openExercises(rest);
		}
		let part: Part = 'predict';
		let answer = '';
		let listGoal: string | undefined;
		const shared = rest.filter(([key, value]) => key !== 'ties' || value !== 'any');
		await this.session.openOrDefault(() => {
			({
				answer = '',
				listGoal,
				part = answer ? 'check' : part
			} = readPairs(OWN_KEYS, pairs.filter(isOwn)));
			return { ...readScenario(shared), tab: undefined };
		}, 'The link');
		[this.part, this.answer, this.anyTies] = [part, answer, shared.length < rest.length];
		this.listsGoal = listGoal !== 'no';
	}

	async show(part: Part): Promise<void> {
		if (part === this.part) return;
		if (part !== 'exercises' && !this.session.run) await this.session.open({ map: OPENING_MAP });
		this.session.playback.goTo(0);
		this.part = part;
	}

	/** Keeps the search asking questions in Predict and nowhere else, whatever map is opened. */
	async settle(): Promise<void> {
		const { session } = this;
		const { notice, scenario } = session;
		const isAsking = (scenario.predict ?? 'no') !== 'no';
		if (!session.run || !this.part || isAsking === (this.part === 'predict')) return;
		await session.change({ predict: isAsking ? undefined : 'node' });
		session.notice ??= notice;
	}

	get pairs(): Pairs | undefined {
		const { session, part } = this;
		if (part === 'exercises') {
			return [...toPairs(OWN_KEYS, { part }), ...toPairs(EXERCISE_OPTIONS, this.exercises)];
		}
		if (!part || !session.run || session.isPacking) return undefined;
		if (part === 'predict') return scenarioPairs(session.snapshot);
		const ties = this.anyTies ? undefined : session.scenario.ties;
		const answer = this.answer.length > LONGEST_LINKED ? '' : this.answer;
		return [
			...toPairs(OWN_KEYS, { part }),
			...scenarioPairs({ ...session.scenario, ties }),
			...(this.anyTies ? ([['ties', 'any']] satisfies Pairs) : []),
			...toPairs(OWN_KEYS, { listGoal: this.listsGoal ? 'yes' : 'no', answer })
		];
	}

	#openExercises(pairs: Pairs): void {
		[this.part, this.exercises, this.notice] = ['exercises', {}, undefined];
		try {
			this.exercises = readPairs(EXERCISE_OPTIONS, pairs);
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			this.notice = `The link could not be opened, so these are the default exercises. ${error.message}`;
		}
	}
}
