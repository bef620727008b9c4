import { Refusal } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { lineAt } from '../decode.ts';

const EDGES = /^ {0,9}Edges +\S+[–→]\S+ \d/gm;
const TASK = /\bfrom (\S+)(?: to (\S+))?\. (?:Every edge goes|An edge with an arrow)/;

/** Of a sheet that `pathstep exercise` printed, the graph and the trip. Lines keep their numbers. */
export function withoutExerciseWords(text: string, context: Context): string {
	const [first, second] = text.includes('Edges ') ? text.matchAll(EDGES) : [];
	// A sheet on the site describes its picture in one line.
	if (!first)
		return text
			.replace(/^(Edges: .*\d)\. (Estimates: )/, '$1\n$2')
			.replace(/^(Edges: [^]*\nEstimates: .*\d)\.\s*$/, '$1');
	const [above, below] = [text.slice(0, first.index), text.slice(first.index)];
	const task = TASK.exec(above.replace(/\s+/g, ' '));
	if (task && second) {
		throw new Refusal(
			`Line ${lineAt(text, second.index)} starts the edges of a second exercise. Open one at a time.`
		);
	}
	const hasRules = task !== null || /^ {0,2}- .* .* .*\.$/m.test(above);
	const [graph, ...key] = below.split(/^(?=Key to |Your table$)/m);
	if (hasRules || key.length > 0) context.note('Only the graph of the exercise was read.');
	const trip = task ? `\nstart: ${task[1]}${task[2] ? `\ngoal: ${task[2]}` : ''}` : '';
	return (hasRules ? above.replace(/.+/g, '') : above) + graph + trip;
}
