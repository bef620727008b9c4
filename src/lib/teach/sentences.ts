import { memoize } from '../base/memoize.ts';
import { BLOCKED } from '../record/events.ts';
import type { EventKind, StepEvent } from '../record/events.ts';
import { NONE } from '../search/space.ts';
import { because, eventSentence, goesOnPastGoal, throwsAwayCheaper } from './event-sentences.ts';
import type { Moment } from './moment.ts';
import { capitalised, fewOrCount, frontierName, nameOf } from './naming.ts';
import { counted } from './numbers.ts';
import { openingSentence } from './opening-sentence.ts';
import { outcomeSentence } from './outcome-sentence.ts';
import { boundInWords, takeSentence } from './take-sentence.ts';

/** About two lines on the screen. */
const ROOM = 220;

/** What to tell the user about a moment, with its real numbers. */
export const sentenceFor = memoize((moment: Moment): string => {
	if (moment.event) return eventSentence(moment, moment.event);
	if (!moment.outcome) return actionSentence(moment);
	const outcome = outcomeSentence(moment);
	const whole = join([actionSentence(moment, ROOM - outcome.length - 1), outcome]);
	return whole.length <= ROOM ? whole : outcome;
});

/** What a whole step did, in as much detail as `room` characters allow. */
export function actionSentence(moment: Moment, room = ROOM): string {
	if (moment.step === 0) return openingSentence(moment);
	const [full, ...shorter] = DETAILS;
	let sentence = account(moment, full);
	for (const detail of shorter) if (sentence.length > room) sentence = account(moment, detail);
	return sentence;
}

/** From the fullest account down: first the lists of names go, then the reasons, and last a loss. */
const DETAILS = ['names', 'reasons', 'choice', 'loss', 'counts'] as const;

function account(moment: Moment, detail: (typeof DETAILS)[number]): string {
	const { run } = moment;
	const has = (it: (typeof DETAILS)[number]): boolean =>
		DETAILS.indexOf(detail) <= DETAILS.indexOf(it);
	const tell = (event: StepEvent): string => eventSentence(moment, event);
	const did = (verb: string, some: StepEvent[], noun = 'neighbour', why = ''): string | false => {
		const names = some.map(({ entry }) => nameOf(run, entry));
		// A list of cells, as in "1,2, 3,4 and 5,6", is hard to read.
		const isClear = names.length < 3 || !names.join('').includes(',');
		const canName = has('names') && isClear && new Set(names).size === names.length;
		const what = canName ? fewOrCount(names, `${noun}s`) : counted(names.length, noun);
		return some.length > 0 && `${verb} ${what}${why}.`;
	};

	const explained = has('reasons') ? moment.all('reopen', 'update')[0] : undefined;
	const rest = (kind: EventKind): string | false => {
		const some = moment.all(kind).filter((event) => event !== explained);
		const verb = some[0]?.reason!.name ?? '';
		return explained?.kind === kind
			? did(`Also ${verb}`, some, 'other')
			: did(capitalised(verb), some);
	};
	const losses = moment.events.filter((event) => throwsAwayCheaper(moment, event));
	const loss =
		losses.length > 0 &&
		(has('loss') ? tell(losses[0]) : `Threw away ${counted(losses.length, 'cheaper way')}.`);
	const isLossFirst = losses[0]?.kind === 'drop';
	const drops = moment.all('drop').filter((event) => event !== losses[0]);
	const discards = moment.all('discard');
	return join([
		...moment.all('restart').map(tell),
		isLossFirst && loss,
		dropped(moment, drops, has('names')),
		has('choice') ? takeSentence(moment) : `Took ${nameOf(run, moment.current)}.`,
		...moment
			.all('goal')
			.filter((event) => goesOnPastGoal(run, event))
			.map(tell),
		did(frontierName(run) === 'stack' ? 'Pushed' : 'Queued', moment.all('push')),
		explained && tell(explained),
		rest('update'),
		rest('reopen'),
		!isLossFirst && loss,
		did('Cut off', moment.all('cut'), 'neighbour', `, beyond ${boundInWords(moment)}`),
		!moment.outcome && losses.at(-1)?.kind !== 'skip' && whyIdle(moment),
		discards.length > 0 && did('Dropped', discards, 'path', `: ${because(moment, discards[0])}`),
		...moment.all('meet').slice(-1).map(tell)
	]);
}

function dropped(moment: Moment, drops: StepEvent[], mayName: boolean): string | false {
	if (drops.length === 1 && mayName) return eventSentence(moment, drops[0]);
	const kinds = new Set(drops.map(({ reason }) => reason!.name));
	const kind = kinds.size === 1 ? `${[...kinds][0]} ` : '';
	return drops.length > 0 && `Dropped ${counted(drops.length, `${kind}entry`, `${kind}entries`)}.`;
}

/** What to say of an expansion that made no entry. */
function whyIdle(moment: Moment): string | false {
	const { run, current } = moment;
	if (moment.all('push', 'update', 'reopen', 'cut').length > 0) return false;
	const skips = moment.all('skip');
	if (skips.length === 0) return run.movesFrom(current).count === 0 && 'It leads nowhere.';
	const unexplained = skips.find(({ rival, reason }) => rival === NONE && reason !== BLOCKED);
	return unexplained ? eventSentence(moment, unexplained) : 'It leads nowhere new.';
}

function join(parts: (string | false | undefined)[]): string {
	return parts.filter(Boolean).join(' ');
}
