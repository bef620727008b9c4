import { OPENING_MAP } from '../../maps/built-in.ts';
import { MAP_CHOICE, readScenario, scenarioPairs } from '../../session/scenario.ts';
import { Session } from '../../session/session.svelte.ts';
import { noticeFor } from '../../session/setup.ts';
import { kebab, readPairs, toPairs } from '../../base/option.ts';
import type { OptionTable } from '../../base/option.ts';
import { EXERCISE_OPTIONS } from '../../practice/exercise.ts';
import { CHECK_OPTIONS } from '../../practice/options.ts';
import type { Leeway } from '../../practice/options.ts';
import { courseTables } from '../tables/course-table.ts';
import { UiState } from '../ui-state.svelte.ts';
import { TraceCheck } from './check/trace-check.svelte.ts';
import type { Checker } from './check/trace-check.svelte.ts';
import { Batch } from './exercises/batch.svelte.ts';

export const PARTS = { predict: 'Predict', check: 'Check my trace', exercises: 'Exercises' };
export type Part = keyof typeof PARTS;

type Pairs = [string, string][];

type OwnKeys = {
	part: Part;
	answer: string;
	cells: string | undefined;
	listGoal: Leeway['listGoal'];
};

const OWN_KEYS: OptionTable<OwnKeys> = {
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
	},
	cells: {
		title: 'Cells',
		help: 'What has been filled in on screen. Empty, it is a blank table.',
		kind: 'text',
		placeholder: 'CELLS',
		default: undefined
	}
};

/** A longer answer is checked all the same, but is left out of the link. */
const LONGEST_LINKED = 4000;

/** The practice page's state, and its link. Predict and Check my trace share one search. */
export class Practice {
	readonly session = new Session();
	readonly ui = new UiState(this.session);
	readonly check: TraceCheck;
	readonly batch = new Batch();
	/** Undefined until the link has been read. */
	part = $state<Part>();
	/** The search that is on its way, if any. */
	#opening = $state.raw<Promise<unknown>>();

	constructor(checker: Checker) {
		this.check = new TraceCheck(this.session, checker);
	}

	/** The link's own keys take effect at once, so that they cannot undo a click that follows. */
	async open(pairs: Pairs): Promise<void> {
		const { session, check } = this;
		const isOwn = ([key]: Pairs[0]): boolean => Object.keys(OWN_KEYS).map(kebab).includes(key);
		const rest = pairs.filter((pair) => !isOwn(pair));
		if (pairs.some(([key, value]) => key === 'part' && value === 'exercises')) {
			this.#enter('exercises');
			return this.#openExercises(rest);
		}
		const isAny = (name: string): boolean => rest.some((pair) => pair.join('=') === `${name}=any`);
		const shared = rest.filter((pair) => !/^(ties|neighbors)=any$/.test(pair.join('=')));
		let own: Partial<OwnKeys> = {};
		const opening = session.openOrDefault(() => {
			own = readPairs(OWN_KEYS, pairs.filter(isOwn));
			return { ...readScenario(shared), tab: undefined };
		}, 'The link');
		this.#enter(own.part ?? (own.answer || own.cells !== undefined ? 'check' : 'predict'));
		check.open(own.answer ?? '', own.cells !== undefined);
		[check.anyTies, check.anyNeighbors] = [isAny('ties'), isAny('neighbors')];
		check.listsGoal = own.listGoal !== 'no';
		check.isFromLink = this.part === 'check';
		await this.#startAfter(opening, () => {
			this.#start();
			try {
				if (own.cells !== undefined) check.table.read(own.cells);
			} catch (error) {
				session.notice ??= noticeFor(error);
			}
		});
	}

	async show(part: Part): Promise<void> {
		if (part === this.part) return;
		const { session } = this;
		this.#enter(part);
		// The link's search is waited for, and starts whichever part is on show by then.
		if (this.#opening) return;
		if (part === 'exercises' && !session.run) return this.batch.start();
		session.playback.goTo(0);
		if (session.run) this.#start();
		else await this.#startAfter(session.open({ map: OPENING_MAP }));
	}

	close(): void {
		this.check.stop();
		this.batch.stop();
		this.session.close();
	}

	#enter(part: Part): void {
		this.check.stop();
		this.batch.stop();
		if (part !== this.part) {
			this.session.predict.stop();
			this.ui.reset();
		}
		this.part = part;
	}

	/** A link to a sheet on the teacher's own graph names it as the debugger's links do. */
	async #openExercises(pairs: Pairs): Promise<void> {
		const { session, batch } = this;
		if (!pairs.some(([key]) => Object.hasOwn(MAP_CHOICE, key))) return batch.open(pairs);
		const opening = session.openOrDefault(() => readScenario(pairs), 'The link');
		await this.#startAfter(opening, () => {
			if (this.part !== 'exercises') return this.#start();
			const options = toPairs(EXERCISE_OPTIONS, session.scenario);
			batch.open(options, { map: session.map!, scenario: session.scenario });
			batch.notice ??= session.notice;
		});
	}

	async #startAfter(opening: Promise<unknown>, start = () => this.#start()): Promise<void> {
		this.#opening = opening;
		await opening;
		if (this.#opening !== opening) return;
		this.#opening = undefined;
		if (this.session.run) start();
	}

	/** The search asks questions in Predict and nowhere else. */
	#start(): void {
		const { session, part } = this;
		const { notice, predictMode } = session;
		if (part === 'exercises') {
			const { scenario } = session;
			return this.batch.startFrom(
				{ map: session.map!, scenario },
				scenario.table ?? courseTables(scenario)[0]
			);
		}
		const asked = predictMode === 'no' ? 'node' : predictMode;
		session.change({ predict: part === 'predict' ? asked : undefined });
		session.notice ??= notice;
		if (part === 'check') this.check.start();
	}

	get pairs(): Pairs | undefined {
		const { session, part, check } = this;
		if (part === 'exercises') {
			return this.#opening ? undefined : [...toPairs(OWN_KEYS, { part }), ...this.batch.pairs];
		}
		if (!part || !session.run || session.isPacking || this.#opening) return undefined;
		if (part === 'predict') return scenarioPairs(session.snapshot);
		const any = [check.anyTies && 'ties', check.anyNeighbors && 'neighbors'].filter(
			(it) => it !== false
		);
		const text = (check.isFilling ? check.table.text : check.answer) ?? '';
		const linked = text.length <= LONGEST_LINKED ? text : '';
		return [
			...toPairs(OWN_KEYS, { part }),
			...scenarioPairs(session.scenario).filter(([key]) => !any.includes(key)),
			...any.map((key): Pairs[0] => [key, 'any']),
			...toPairs(OWN_KEYS, {
				listGoal: check.listsGoal ? 'yes' : 'no',
				[check.isFilling ? 'cells' : 'answer']: linked
			})
		];
	}
}
