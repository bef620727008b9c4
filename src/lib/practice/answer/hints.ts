// A heading only says what was intended: a node's name, one of our symbols, or our own table's words.
import type { Run } from '../../maps/run.ts';
import { LAYOUTS, layoutsFor } from '../../teach/tables/layouts.ts';
import { rolesFor } from '../../teach/tables/roles.ts';
import { ownColumns } from '../../teach/tables/table.ts';
import type { Mention } from './answer.ts';
import type { Grid, Reader } from './grids.ts';
import type { Hint } from './guess-roles.ts';

const SYMBOL = /^([fgh])(?:\(\w+\)|[ -]?(?:value|score|cost))?(?: ?=.*)?$/i;
const BRACKETED = /[([]((?:[^()[\]]|\([^()]*\))+)[)\]]/;

/** The node in "M", "D(M), p(M)", "d_M" or "Distance to M". */
function nodeIn(heading: string, { read, naming }: Reader): Mention | undefined {
	const words = heading.split(/[\s_{}$^]+/).filter(naming.isName);
	const texts = [
		heading,
		BRACKETED.exec(heading)?.[1],
		words.find((it) => /[^a-z]/.test(it)) ?? words.at(-1)
	];
	for (const text of texts) {
		const mentions = text ? read(text).list?.mentions : undefined;
		if (mentions?.length === 1 && mentions[0].numbers.length === 0) return mentions[0];
	}
	return undefined;
}

export interface Hints {
	columns: Hint[];
	/** Whether it is a table of steps as we print it. */
	isPrinted: boolean;
}

export function hintsIn(run: Run, { headings, rows }: Grid, reader: Reader): Hints {
	const layouts = layoutsFor(run.settings).map((name) => ownColumns(run, LAYOUTS[name]));
	const own = layouts.find((columns) =>
		columns.every(({ heading }, at) => heading === headings[at])
	);
	const nodes = headings.map((it, at) =>
		at < (own?.length ?? 0) ? undefined : nodeIn(it, reader)
	);

	// Other tables too begin "Step, Node". Ours gives every predecessor, and leaves nothing empty.
	const distances = rows.flatMap((row) => row.slice(own?.length).map(({ text }) => text));
	const unlike = distances.filter((text) => !/^[0∞]$|^\S+ \(.*\)$/.test(text));
	const isPrinted =
		own?.[1].role === 'node' &&
		rows[0][1].text === '' &&
		unlike.length <= 1 &&
		nodes.slice(own.length).every(Boolean);
	if (isPrinted) {
		const columns = headings.map((_, at): Hint => ({
			is: own[at] ? { role: own[at].role } : { role: 'distance', node: nodes[at] }
		}));
		return { columns, isPrinted };
	}

	// Nodes called f, g and h do not make a row of nodes.
	const named = new Set(
		nodes
			.filter((it, at) => it && !/^[dfghnpv](?:\(\w\))?$/i.test(headings[at]))
			.map((it) => it!.place)
	);
	const hasNodes =
		named.size > 1 ||
		headings.filter((it, at) => nodes[at] && BRACKETED.test(it) && !SYMBOL.test(it)).length > 2;
	const roles = rolesFor(run, 'nodes');
	const columns = headings.map((heading, at): Hint => {
		if (hasNodes && nodes[at]) return { node: nodes[at] };
		const role = roles.find(
			(it) => it === SYMBOL.exec(heading)?.[1].toLowerCase() && run.isInformed
		);
		const hasNumbers = rows.filter((row) => row[at].numbers!.length > 0).length >= rows.length / 2;
		return role && hasNumbers ? { is: { role } } : {};
	});
	return { columns, isPrinted };
}
