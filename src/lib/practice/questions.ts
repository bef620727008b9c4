import type { Run } from '../maps/run.ts';
import { compareCosts } from '../search/costs.ts';
import { Refusal, quote } from '../base/refusal.ts';
import { NONE } from '../search/space.ts';
import { Moment } from '../teach/moment.ts';
import { nameOf } from '../teach/naming.ts';
import { equalsSign } from '../teach/numbers.ts';
import { priorityInWords } from '../teach/take-sentence.ts';

export type Field = 'g' | 'f';

/** An entry that a step adds or improves, whose numbers the student is asked for. */
export interface Question {
	step: number;
	entry: number;
	place: number;
	name: string;
	kind: 'push' | 'update' | 'reopen';
	/** f is asked for only where it is not g over again. For greedy search it is h. */
	fields: Field[];
	/** What the student works from: the g of the node expanded, the edge, and the estimate. */
	given: { parentG: number; cost: number; h: number };
	g: number;
	f: number;
	/** The entry that it improves on, or NONE. */
	rival: number;
}

export interface NumberJudgement {
	correct: boolean;
	/** The working, after the likely slip if the number is wrong. */
	explanation: string;
	/** For a wrong number: the likely slip, or else the rule, but never the result. */
	hint?: string;
}

/** What the harder setting asks once the step's node is picked, in the order of its neighbours. */
export function questionsAt(run: Run, step: number): Question[] {
	const { trace, order, space } = run;
	if (step > trace.length) return [];
	return run.events(step).flatMap(({ kind, entry, rival, look }): Question[] => {
		if (kind !== 'push' && kind !== 'update' && kind !== 'reopen') return [];
		// Of two parallel edges, only the better is still there when the step is over.
		if (!trace.isOpenAt(entry, step)) return [];
		const question: Question = {
			step,
			entry,
			place: space.world.placeOf(trace.node[entry]),
			name: nameOf(run, entry),
			kind,
			fields: run.isInformed ? ['g', 'f'] : ['g'],
			given: { parentG: trace.g[trace.parent[entry]], cost: look!.cost, h: trace.h[entry] },
			g: trace.g[entry],
			f: order.f(entry),
			rival
		};
		return [question];
	});
}

/** How the right number comes about. */
export function workingFor(run: Run, question: Question, field: Field): string {
	const moment = new Moment(run, question.step);
	if (field === 'f') {
		const isGreedy = run.algorithm.priority === 'h';
		return `${question.name} has ${isGreedy ? 'f = ' : ''}${priorityInWords(moment, question.entry)}.`;
	}
	const { brief } = moment;
	const { parentG, cost } = question.given;
	const from = nameOf(run, run.trace.parent[question.entry]);
	return `Through ${from}, g = ${brief(parentG)} + ${brief(cost)} ${equalsSign(brief, parentG, cost)} ${brief(question.g)}.`;
}

/** Judges a typed g or f. It may be rounded, or be the sum of numbers that were. */
export function judgeNumber(
	run: Run,
	question: Question,
	field: Field,
	text: string
): NumberJudgement {
	const moment = new Moment(run, question.step);
	const { value, decimals } = readNumber(text, `${field} for ${question.name}`);
	const { parentG, cost, h } = question.given;
	const isGreedy = run.algorithm.priority === 'h';
	const { weight } = run.settings;

	/** Whether the number typed is the sum of the terms, each with its factor. */
	const isSum = (...terms: [term: number, factor?: number][]): boolean => {
		const used = terms.filter(([, factor]) => factor !== 0);
		const sum = used.reduce((total, [term, factor = 1]) => total + term * factor, 0);
		if (compareCosts(value, sum) === 0) return true;
		// 2.4 will do for 2.414 and 437 for 436.6, but 2 will not.
		const isFineEnough = decimals > 0 || Math.abs(sum) >= 100;
		return [moment.decimals, ...(isFineEnough ? [decimals] : [])].some((digits) => {
			const error = (term: number): number => Math.abs(Number(term.toFixed(digits)) - term);
			const slack = used.reduce((total, [term, factor = 1]) => total + error(term) * factor, 0);
			return Math.abs(value - sum) <= Math.max(slack, error(sum)) + 1e-9;
		});
	};

	const { trace } = run;
	const from = nameOf(run, trace.parent[question.entry]);
	const working = workingFor(run, question, field);
	if (field === 'g') {
		return verdict(
			isSum([parentG], [cost]),
			working,
			`Add the cost of the move to the g of ${from}.`,
			[
				[isSum([cost]), 'That is the last edge alone: g counts the whole way from the start.'],
				[
					question.rival !== NONE && isSum([trace.g[question.rival]]),
					'That is its old g, which the new path replaces.'
				],
				[parentG !== 0 && isSum([parentG]), `That is the g of ${from}, without the edge.`],
				[h > 0 && isSum([question.g], [h]), 'That has h in it: g is only the cost so far.']
			]
		);
	}
	if (isGreedy) {
		return verdict(isSum([h]), working, 'This search goes by h alone.', [
			[isSum([question.g], [h]), 'That is g + h, as in A*. This search goes by h alone.']
		]);
	}
	const parentH = trace.h[trace.parent[question.entry]];
	const rule = `Add ${weight === 1 ? 'h' : `${weight} × h`} to the new g.`;
	return verdict(isSum([parentG], [cost], [h, weight]), working, rule, [
		[isSum([question.g]), 'That is g alone: f adds the estimate h.'],
		[isSum([h]), 'That is h alone: f adds the cost so far, g.'],
		[isSum([question.g], [h]), 'That leaves out the weight on h.'],
		[isSum([cost], [h, weight]), 'That has only the last edge, where g is the whole way so far.'],
		[isSum([question.g], [parentH, weight]), `That uses the h of ${from}, not its own.`],
		[
			isSum([parentG], [parentH, weight], [cost], [h, weight]),
			`That builds on the f of ${from}. Only its g carries over.`
		]
	]);
}

function verdict(
	correct: boolean,
	working: string,
	rule: string,
	slips: [boolean, string][]
): NumberJudgement {
	if (correct) return { correct, explanation: working };
	const slip = slips.find(([fits]) => fits)?.[1];
	return { correct, explanation: slip ? `${slip} ${working}` : working, hint: slip ?? rule };
}

function readNumber(text: string, role: string): { value: number; decimals: number } {
	const typed = text.trim().replace('−', '-').replace(',', '.');
	if (/^(∞|inf(inity)?)$/i.test(typed)) return { value: Infinity, decimals: 0 };
	if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(typed)) {
		throw new Refusal(`${role} should be a number, not ${quote(text)}.`);
	}
	return { value: Number(typed), decimals: Math.min(typed.split('.')[1]?.length ?? 0, 9) };
}
