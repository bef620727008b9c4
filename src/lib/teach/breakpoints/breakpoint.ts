import type { Run } from '../../maps/run.ts';
import { Refusal, quote } from '../../base/refusal.ts';
import { pseudocode } from '../pseudocode.ts';
import type { LineId } from '../pseudocode.ts';
import { storyOf } from '../why/story.ts';
import type { Happening } from '../why/story.ts';
import { conditionTest } from './conditions.ts';
import { lineTest } from './pseudocode-lines.ts';
import { NODE_EVENTS, canBreakAt } from './spelling.ts';
import type { NodeEvent } from './spelling.ts';

/** A breakpoint's text, as it applies to one run. */
export interface Breakpoint {
	text: string;
	title: string;
	/** The steps that hit it, in order. */
	steps: Int32Array;
	/** Set if its hits are the events that run this line. Other hits are whole steps. */
	line?: LineId;
	/** The place that it watches. */
	place?: number;
	/** Why it is inactive in this run. */
	fault?: Refusal;
}

const FORM = new RegExp(`^\\s*(line|${Object.keys(NODE_EVENTS).join('|')}) (.+)$`, 'is');

const BEFALLS: Record<NodeEvent, (it: Happening) => boolean> = {
	generate: ({ isQueued }) => isQueued,
	improve: ({ isBetter }) => isBetter,
	expand: ({ kind }) => kind === 'expanded' || kind === 'expanded again',
	reopen: ({ kind }) => kind === 'reopened'
};

/** Never refuses: a breakpoint that makes no sense in this run has a `fault` and no hits. */
export function readBreakpoint(run: Run, text: string): Breakpoint {
	const [, word, rest] = FORM.exec(text) ?? [];
	try {
		if (!word) return { text, title: text, steps: stepsWhere(run, conditionTest(run, text)) };
		const kind = word.toLowerCase() as NodeEvent | 'line';
		return { text, ...(kind === 'line' ? atLine(run, rest.trim()) : atNode(run, kind, rest)) };
	} catch (fault) {
		if (!(fault instanceof Refusal)) throw fault;
		return { text, title: text, steps: new Int32Array(), fault };
	}
}

function atLine(run: Run, name: string): Omit<Breakpoint, 'text'> {
	const lines = pseudocode(run);
	const at = lines.findIndex(({ id }) => id === name);
	const id = lines[at]?.id;
	if (!canBreakAt(id)) {
		const code = `${run.algorithm.title} with these conventions`;
		throw new Refusal(`${code} has no line ${quote(name)} to stop at.`);
	}
	return {
		title: `Line ${at + 1}: ${lines[at].text}`,
		steps: stepsWhere(run, lineTest(run, id)),
		line: id === 'start' || id === 'end' ? undefined : id
	};
}

function atNode(run: Run, event: NodeEvent, name: string): Omit<Breakpoint, 'text'> {
	const { world } = run.space;
	const place = world.find(name, 'The node');
	// With no single entry for a node, it reopens by being taken again.
	const befalls =
		event === 'reopen' && run.policy.remembers !== 'queued'
			? ({ kind }: Happening): boolean => kind === 'expanded again'
			: BEFALLS[event];
	const happenings = storyOf(run, place).filter(befalls);
	return {
		title: `${world.label(place)} is ${NODE_EVENTS[event]}`,
		steps: Int32Array.from(new Set(happenings.map(({ step }) => step))),
		place
	};
}

export function stepsWhere({ trace }: Run, test: (step: number) => boolean): Int32Array {
	const steps = new Int32Array(trace.length + 1);
	let count = 0;
	for (let step = 0; step <= trace.length; step++) if (test(step)) steps[count++] = step;
	return steps.slice(0, count);
}
