import type { GraphMap } from '../maps/model.ts';
import { Refusal, quote } from '../base/refusal.ts';
import type { Context } from './context.ts';
import { Draft } from './draft/draft.ts';
import { requireFewEnoughRows } from './limits.ts';
import { linesOf } from './text-lines.ts';

const KEY = /^(\w+):\s*(.*)$/;

/** The graph of a test in Berkeley's CS188, alone or in its whole file, with its h values. */
export function readCs188(text: string, context: Context): GraphMap {
	requireFewEnoughRows(text);
	const draft = new Draft(context);
	draft.facts.directed = true;
	let block: string | undefined;
	for (const { line, text: written } of linesOf(text)) {
		const [, key, value = ''] = KEY.exec(written) ?? [];
		const words = (key ? value : written).replace(/"""$/, '').split(/\s+/).filter(Boolean);
		const fault = (form: string): Refusal =>
			new Refusal(`Line ${line}, ${quote(written)}, should be ${form}, as in a CS188 test.`);
		if (key === 'start_state') {
			if (draft.facts.start !== undefined)
				throw new Refusal(`Line ${line} starts a second graph. Open one test at a time.`);
			if (words.length !== 1) throw fault('one start');
			draft.node((draft.facts.start = words[0]), line);
			block = 'graph';
		} else if (key === 'goal_states') {
			if (words.length > 0) draft.facts.goals = words;
			block = 'graph';
		} else if (key && (!block || /^("""|)$/.test(value))) {
			block = /^("""|)$/.test(value) ? key : undefined;
			continue;
		} else if (written.startsWith('#') || words.length === 0) {
			// A comment, or the end of a block.
		} else if (block === 'graph') {
			if (words.length < 3 || words.length > 4 || words[1] === '=')
				throw fault('a state, an action, a state and a cost');
			draft.edges.set(draft.edge(words[0], words[2], line), 'cost', words[3]);
		} else if (block === 'heuristic') {
			if (words.length !== 2) throw fault('a state and its h value');
			draft.describe(words[0], line, 'h', words[1]);
		}
		if (written.endsWith('"""')) block = undefined;
	}
	for (const goal of draft.facts.goals ?? []) draft.node(goal, 1);
	return draft.build();
}
