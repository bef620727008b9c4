import type { Run } from '../../maps/run.ts';
import type { Mention, Written } from '../answer/answer.ts';

/** Something wrong beside a step whose node is right. */
export interface Fault {
	/** 0 is the state before any step. */
	step: number;
	diagnosis: 'wrong-number' | 'wrong-queue' | 'wrong-closed' | 'wrong-route';
	explanation: string;
	/** The place that it is about, if there is one. */
	place?: number;
}

/** A number that an answer gives for an entry. */
export interface Claim {
	step: number;
	entry: number;
	number: Written;
	/** Claims of one kind must all be read the same way. */
	kind: string;
	/** "In the queue after step 2, ", or nothing for the node taken. */
	where: string;
}

/** What came of checking one part of an answer. */
export interface Findings {
	fault?: Fault;
	/** Numbers that it leaves to be checked with all the others. */
	claims?: Claim[];
	unchecked?: string[];
}

export function claimsOf(
	numbers: Written[],
	scope: string,
	about: Omit<Claim, 'number' | 'kind'>
): Claim[] {
	return numbers.map((number) => {
		const alike = numbers.filter(({ label }) => label === number.label);
		return {
			...about,
			number,
			kind: `${scope} ${number.label} ${alike.indexOf(number)} ${alike.length}`
		};
	});
}

/** Of several ways to read an answer, the first of those under which it stays right for longest. */
export function kindest<T extends Findings>(readings: T[]): T {
	const lasts = ({ fault }: T): number => fault?.step ?? Infinity;
	return readings.reduce((best, it) => (lasts(it) > lasts(best) ? it : best));
}

/** Whether a mention means the entry. Only our own tables always say its line and its side. */
export function means(
	run: Run,
	{ place, line, isBackward }: Mention,
	entry: number,
	isOurs?: boolean
): boolean {
	const { trace, space, ancestry } = run;
	const node = trace.node[entry];
	return (
		space.world.placeOf(node) === place &&
		((!isOurs && line === undefined) || line === space.line(node)) &&
		((!isOurs && !isBackward) || Boolean(isBackward) === ancestry.isBackward(entry))
	);
}

export function mentionName({ space }: Run, { place, line, isBackward }: Mention): string {
	return `${space.world.label(place)}${line ? ` (${line})` : ''}${isBackward ? ' from goal' : ''}`;
}

export function afterStep(step: number): string {
	return step === 0 ? 'before the first step' : `after step ${step}`;
}
