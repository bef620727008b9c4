import type { GraphMap, GridMap } from '../../maps/model.ts';
import { Refusal, quote } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { Draft } from '../draft/draft.ts';
import { splitCaption } from '../drawn.ts';
import { requireFewEnoughRows } from '../limits.ts';
import { linesOf } from '../text-lines.ts';
import { readText } from '../text/read-text.ts';
import { LineReader } from './statements.ts';
import type { Chain, Shape } from './statements.ts';

const HEADER = /\s*(?:graph|flowchart(?:-elk)?)\b(?: +(?:T[DB]|BT|LR|RL))?/y;
const SUBGRAPH = /\s*subgraph +([^[;]*)(?:\[[^\]]*\])?/y;
/** What only changes how the chart looks. */
const LOOKS =
	/\s*(?:(?:style|classDef|class|linkStyle|click|direction) +(?![-=&~<])(?:"[^"]*"|[^;"])*|acc(?:Title|Descr) ?:.*|end(?=\s*(?:;|%%|$))|\w+@\{(?![^}]*(?:shape|label))[^}]*\})/y;
/** Settings above the chart, and comments or descriptions of several lines. */
const BLOCKS = /^\s{0,9}---\n[^]*?\n---$|%%\{[^%]*\}%%|accDescr ?\{[^{}]*\}/gm;
const COST_WORD = /^(?:cost|weight|distance|[cdw]) ?[:= ] ?(?=[-\d.])/i;
/** A shape, a keyword or an unfinished link, which typed edges do not have. */
const ONLY_MERMAID = /\w[[({]|&|-->$|^\s*(?:subgraph|style|class|linkStyle)/m;

export function readMermaid(text: string, context: Context): GraphMap | GridMap {
	requireFewEnoughRows(text);
	try {
		return readFlowchart(text, context);
	} catch (fault) {
		if (!(fault instanceof Refusal) || ONLY_MERMAID.test(text)) throw fault;
		// Typed edges may stand under a line such as "graph LR".
		try {
			return readText(text, context);
		} catch {
			throw fault;
		}
	}
}

function readFlowchart(text: string, context: Context): GraphMap {
	const draft = new Draft(context);
	draft.usualCost = 'label';
	const subgraphs = new Set<string>();
	const body = text.replace(BLOCKS, (block) => block.replace(/.+/g, ''));
	let hasBegun = false;
	for (const { line, text: written, done } of linesOf(body)) {
		const reader = new LineReader(written, line);
		if (!hasBegun && !(hasBegun = reader.take(HEADER) !== null)) continue;
		while (!reader.isDone) {
			if (reader.takeEnd() || reader.take(LOOKS)) continue;
			const subgraph = reader.take(SUBGRAPH);
			if (subgraph) subgraphs.add(subgraph[1].trim());
			else addChain(reader.chain(), line, draft, context);
		}
		context.progress(done);
	}
	const linked = [...subgraphs].find((id) => draft.has(id));
	if (linked === undefined) return draft.build();
	throw new Refusal(
		`The Mermaid flowchart links the whole subgraph ${quote(linked)}. Link one of its nodes instead.`
	);
}

function addChain({ groups, links }: Chain, line: number, draft: Draft, context: Context): void {
	for (const shape of groups.flat()) addNode(shape, line, draft);
	links.forEach(({ way, label }, at) => {
		if (way === 'invisible') return context.note('Invisible links were left out.');
		for (const from of groups[at]) {
			for (const to of groups[at + 1]) {
				const edge = draft.edge(from.id, to.id, line, way);
				draft.edges.set(edge, 'label', label?.replace(COST_WORD, ''));
			}
		}
	});
}

function addNode({ id, caption }: Shape, line: number, draft: Draft): void {
	draft.node(id, line);
	if (caption === undefined) return;
	const { name, h } = splitCaption(caption);
	if (name !== id) draft.describe(id, line, 'label', name);
	draft.describe(id, line, 'h', h);
}
