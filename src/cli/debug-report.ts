import { commandFor, linesOf } from '../lib/code/counterexample.ts';
import { cellOf, inCells } from '../lib/code/notebook.ts';
import { leading } from '../lib/code/searches.ts';
import type { Report } from '../lib/code/searches.ts';
import type { Verdict, WatchedOnMap } from '../lib/code/types.ts';
import { ALGORITHMS } from '../lib/search/algorithms.ts';
import { json } from './command.ts';
import type { Call } from './command.ts';
import { WIDTH, columns, paragraph, wrapped } from './text.ts';

/** Of an order, so many characters are shown. */
const MOST_SHOWN = 400;

function namesOf({ seen }: WatchedOnMap, places: number[]): string[] {
	const nodeAt = new Map(seen.places.map((place, node) => [place, node]));
	return places.map((place) => seen.task.names[nodeAt.get(place)!]);
}

export function asJson(reports: Report[]): string {
	const { program, watched, verdict } = leading(reports);
	const { step, expected, diagnosis, line, explanation, cause, mistake, causeLine } = verdict;
	return json({
		function: program.guess.function,
		algorithm: program.guess.algorithm,
		guess: program.guess.sentence,
		order: namesOf(watched, watched.order),
		path: watched.route ? namesOf(watched, watched.route) : null,
		verdict: verdict.verdict,
		findings: verdict.findings.map(({ part, result, reason }) => ({ part, result, reason })),
		step,
		expected: expected && namesOf(watched, expected),
		diagnosis,
		line,
		...cellOf(program.source, line),
		explanation,
		cause,
		mistake,
		causeLine,
		tried: verdict.tried,
		remarks: [...watched.notes, ...verdict.remarks],
		counterexample: verdict.counterexample?.file,
		searches: reports.map((it) => ({
			function: it.function,
			algorithm: it.algorithm ?? null,
			verdict: it.verdict.verdict
		}))
	});
}

export function asText(reports: Report[], call: Call): string {
	const lead = leading(reports);
	const { program, watched, verdict } = lead;
	const { line, cause, causeLine } = verdict;
	const quoted = (at?: number): string => {
		const code = at && program.source.split(/\r\n?|\n/)[at - 1]?.trim();
		return code ? `  ${cellOf(program.source, at) ? 'line ' : ''}${at} | ${code}\n` : '';
	};
	const sections = [
		reports.length > 1 && searchesOf(reports),
		paragraph(program.guess.sentence),
		runOf(watched),
		`${verdict.headline}\n${findingsOf(verdict)}`,
		quoted(line),
		cause && paragraph(`Likely cause: ${cause}`) + (causeLine === line ? '' : quoted(causeLine)),
		counterexampleOf(lead, call),
		[...watched.notes, ...verdict.remarks].map((it) => paragraph(`Note: ${it}`)).join('')
	];
	return inCells(sections.filter(Boolean).join('\n'), program.source);
}

function searchesOf(reports: Report[]): string {
	const rows = reports.map(({ function: name, algorithm, verdict }) => [
		name,
		algorithm ? ALGORITHMS[algorithm].title : '',
		verdict.headline
	]);
	const title = `The file has ${rows.length} searches. Add --function NAME to see another in full.`;
	return `${title}\n${columns(rows, 'lll', '  ')}`;
}

function runOf(watched: WatchedOnMap): string {
	const { from, to = [] } = watched.options;
	const order = namesOf(watched, watched.order);
	let room = MOST_SHOWN;
	const shown = order.filter((name) => (room -= name.length + 2) > 0);
	const more = order.length > shown.length ? `, and ${order.length - shown.length} more` : '';
	return (
		paragraph(`${watched.map.name}, from ${from}${to.length > 0 ? ` to ${to[0]}` : ''}`) +
		paragraph(`Order: ${shown.join(', ') || 'nothing'}${more}`, '  ') +
		paragraph(watched.outcome, '  ')
	);
}

function findingsOf({ findings }: Verdict): string {
	const rows = findings.flatMap(({ title, result, reason }) =>
		wrapped(reason, WIDTH - 28).map((text, at) =>
			at === 0 ? [title, result.replace('-', ' '), text] : ['', '', text]
		)
	);
	return columns(rows, 'lll', '  ');
}

function counterexampleOf({ program, verdict }: Required<Report>, call: Call): string {
	if (!verdict.counterexample) return '';
	const { file, start } = verdict.counterexample;
	if (start)
		return `The nearest other start found that shows it. Put it in your file:\n  ${start}\n`;
	const goal = file.goals?.length ? ` to ${file.goals[0]}` : '';
	const flags = call.pairs.filter(([flag]) => ['algorithm', 'give', 'input'].includes(flag));
	const command = commandFor(file, call.operand, [['function', program.guess.function], ...flags]);
	return [
		`The smallest ${program.guess.takes} found that shows it, from ${file.start}${goal}:`,
		...linesOf(file).map((line) => `  ${line}`),
		'To run it:',
		...command.map((line) => `  ${line}`),
		''
	].join('\n');
}
