import { listed } from '../base/refusal.ts';
import type { Finding, Part, Verdict } from './types.ts';

/** Where and why something is wrong. */
export type Fault = { kind: 'wrong' | 'crashed' | 'endless'; isOutOfMemory?: boolean } & Omit<
	Verdict,
	'verdict' | 'headline' | 'explanation' | 'findings' | 'tried' | 'remarks'
>;

/** A finding, with what a verdict needs to know of it. */
export interface Judged extends Pick<Finding, 'result' | 'reason'> {
	fault?: Fault;
	/** Something looks wrong, and could not be laid at the program's door. */
	isDoubt?: boolean;
	/** There is nothing to judge, as with the answer of a search that only visits. */
	isMoot?: boolean;
}

export type Findings = Record<Part, Judged>;

export const right = (reason: string): Judged => ({ result: 'right', reason });
export const notJudged = (reason: string): Judged => ({ result: 'not-judged', reason });
export const doubtful = (reason: string): Judged => ({ ...notJudged(reason), isDoubt: true });
export const moot = (reason: string): Judged => ({ ...notJudged(reason), isMoot: true });
export const wrong = (reason: string, fault: Partial<Fault> = {}): Judged => ({
	result: 'wrong',
	reason,
	fault: { kind: 'wrong', ...fault }
});

export interface Circumstances {
	/** What it was judged as, as that stands in a sentence. */
	judgedAs: string;
	/** What else it was run on. */
	other: 'graph' | 'grid' | 'start';
	tried: number;
	remarks: string[];
}

/** Every verdict and headline is made here, so that none can claim more than was found. */
export function verdictFrom(findings: Findings, circumstances: Circumstances): Verdict {
	const { judgedAs, other, tried, remarks } = circumstances;
	const { order, answer, best, others } = findings;
	const titles = {
		order: 'Order',
		answer: 'Answer',
		best: 'Best answer',
		others: `Other ${other}s`
	};
	const parts = Object.keys(titles) as Part[];
	const list = parts.map((part): Finding => {
		const { result, reason } = findings[part];
		return { part, title: titles[part], result, reason };
	});
	const basics = { findings: list, tried, remarks };

	const faulty = [order, answer, best, others].filter(({ fault }) => fault);
	const worst = faulty.find(({ fault }) => fault!.kind !== 'wrong' && fault!.isShown) ?? faulty[0];
	if (worst) {
		const alike = faulty.filter(({ fault }) => fault!.kind === worst.fault!.kind);
		const { kind, isOutOfMemory, ...fault } = alike.reduce(filledIn, worst.fault!);
		const told = worst === others ? [others] : alike.filter((it) => it !== others);
		const explanation = told.map(({ reason }) => reason).join(' ');
		const elsewhere =
			worst === others ? ` ${other === 'start' ? 'from' : 'on'} another ${other}` : '';
		const headline = {
			crashed: `Crashes${elsewhere || ` at line ${fault.line}`}`,
			endless: `${isOutOfMemory ? 'Runs out of memory' : 'Never ends'}${elsewhere}`,
			wrong: fault.step
				? `Wrong at step ${fault.step}`
				: `Wrong${elsewhere || (worst === order ? ' priorities' : ' answer')}`
		}[kind];
		return { verdict: kind, headline, explanation, ...fault, ...basics };
	}

	const doubt = [order, answer, best, others].find(({ isDoubt }) => isDoubt);
	const open = [order, answer].filter(({ result, isMoot }) => result !== 'right' && !isMoot);
	if (doubt || open.length > 0) {
		const headline = doubt ? 'Not sure' : partly(order, answer);
		return { verdict: 'unsure', headline, explanation: (doubt ?? open[0]).reason, ...basics };
	}
	const judged = list.slice(0, 3).filter(({ result }) => result === 'right');
	const what = listed(judged.map(({ title }) => title.toLowerCase()));
	const beyond = others.result === 'right' ? others.reason : 'Only this one run was judged.';
	return {
		verdict: 'correct',
		headline: others.result === 'right' ? 'Correct' : 'Correct on this run',
		explanation: `As ${judgedAs}, its ${what} ${judged.length > 1 ? 'are' : 'is'} right. ${beyond}`,
		...basics
	};
}

/** A later finding may have the cause, or the counterexample, that the first one lacks. */
function filledIn(first: Fault, { fault }: Judged): Fault {
	const { cause, mistake, causeLine } = first.cause ? first : fault!;
	const counterexample = first.counterexample ?? fault!.counterexample;
	return { ...first, cause, mistake, causeLine, counterexample };
}

function partly(order: Judged, answer: Judged): string {
	if (order.result === 'right') return 'Right order, answer not judged';
	return answer.result === 'right' ? 'Right answers, order not judged' : 'Not judged';
}
