import { Refusal, listed } from '../../base/refusal.ts';
import { fromMapFile } from '../../maps/from-map-file.ts';
import { ALGORITHMS } from '../../search/algorithms.ts';
import { brief } from '../../teach/numbers.ts';
import { checkAnswer } from '../../practice/check.ts';
import type { CheckOptions } from '../../practice/options.ts';
import type { Diagnosis } from '../../practice/judge.ts';
import type { Ending } from '../protocol.ts';
import { fileOf } from '../tasks.ts';
import type { Way } from './follow.ts';
import type { Examined, Standard } from './standard.ts';

const LIMITS = {
	lines: 'it had run too many lines',
	steps: 'it had taken too many steps',
	time: 'it had run for too long',
	memory: 'it was running out of memory',
	waiting: 'it would wait for ever on an empty queue'
};

/** Why a run ended, as a clause, unless it simply returned. */
export function whyEnded(ending: Ending): string | undefined {
	if (ending.kind === 'returned') return undefined;
	const where = ending.line > 0 ? ` line ${ending.line}` : '';
	if (ending.kind !== 'limit') {
		const message = ending.message && `: ${ending.message}`;
		return `${where.trim() || 'it'} raised ${ending.error}${message}`;
	}
	const place = where && `${ending.limit === 'waiting' ? ' on' : ' in the loop on'}${where}`;
	return `it was stopped${place}, as ${LIMITS[ending.limit]}`;
}

export function sentence(clause: string): string {
	return `${clause[0].toUpperCase()}${clause.slice(1)}${/[.?!]$/.test(clause) ? '' : '.'}`;
}

/** All that is wrong with a run. */
export function explain(run: Examined, standard: Standard): string {
	const { wrongStep, wrongAnswer, observation } = run;
	if (!wrongStep) return wrongAnswer ?? sentence(whyEnded(observation.ending)!);
	return [explainStep(run, standard).text, wrongAnswer].filter(Boolean).join(' ');
}

export function explainStep(
	run: Examined,
	standard: Standard
): { text: string; diagnosis: Diagnosis } {
	const { step } = run.wrongStep!;
	const node = run.observation.order[step - 1];
	const did =
		node === undefined
			? `It stops after step ${step - 1}.`
			: `Step ${step} takes ${run.task.names[node]}.`;
	return { text: `${did} ${contrast(run, standard)}`, diagnosis: diagnose(run, standard) };
}

function contrast({ task, wrongStep, observation }: Examined, standard: Standard): string {
	const { step, expected, taken } = wrongStep!;
	const { name, priority, frontier } = ALGORITHMS[standard.algorithm];
	const numbers = ({ node, g, depth, key }: Way): string => {
		if (!priority) return `depth ${depth}`;
		const sum = priority === 'f' ? `${brief(g)} + ${brief(task.h[node])} = ` : '';
		return `${priority} = ${sum}${brief(priority === 'g' ? g : step === 1 ? task.h[node] : key)}`;
	};
	const names = expected.slice(0, 4).map(({ node }) => task.names[node]);
	const right = listed(expected.length > 4 ? [...names, 'another'] : names, 'or');
	const node = observation.order[step - 1];
	const unreached = node !== undefined && !taken ? `No step has reached ${task.names[node]}. ` : '';
	if (frontier === 'stack') {
		return (
			unreached + sentence(`${name} goes on from the deepest node that has a way on, to ${right}`)
		);
	}
	const theirs = taken ? ` ${task.names[taken.node]} has ${numbers(taken)}.` : '';
	const shown =
		expected.length > 1 && priority
			? `${priority} = ${brief(expected[0].key)}`
			: numbers(expected[0]);
	const best = priority ? `the lowest ${priority}` : 'the shallowest node';
	return `${unreached}${sentence(`${name} takes ${best}: ${right}, with ${shown}`)}${theirs}`;
}

/** As `check` names it, on the same graph with its neighbours in the order that the program chose. */
function diagnose(
	{ task, observation, wrongStep, rule }: Examined,
	{ algorithm }: Standard
): Diagnosis {
	const order = [...new Set(observation.order.slice(0, wrongStep!.step))];
	const isOver = wrongStep!.step > observation.order.length;
	const turns = new Map(order.map((node, at) => [node, at]));
	const turnOf = (node: number): number => turns.get(node) ?? order.length;
	const plain = {
		...task,
		names: task.names.map((_, node) => `n${node}x`),
		arcs: task.arcs.map((arcs) => arcs.toSorted(([a], [b]) => turnOf(a) - turnOf(b))),
		grid: undefined,
		twoWay: undefined
	};
	const options: CheckOptions = { algorithm, ties: 'any', reopen: 'no' };
	if (rule?.updates === 'nothing') options.duplicates = 'first';
	try {
		const answer = order.map((node) => plain.names[node]).join(', ');
		const check = checkAnswer(fromMapFile(fileOf(plain, '')), options, answer);
		if (!check.correct && check.step === order.length + Number(isOver)) return check.diagnosis;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
	}
	return isOver ? 'stopped-early' : wrongStep!.taken ? 'unknown' : 'not-in-open';
}
