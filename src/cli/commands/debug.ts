import type { Unbound } from '../../lib/code/types.ts';
import { readOption } from '../../lib/base/option.ts';
import { sourceOf } from '../../lib/code/source.ts';
import { Refusal, quote } from '../../lib/base/refusal.ts';
import { TRIP } from '../../lib/maps/trip.ts';
import type { AlgorithmName } from '../../lib/search/algorithms.ts';
import { SETTINGS } from '../../lib/search/settings.ts';
import { flagsOf } from '../command.ts';
import type { Call, Command } from '../command.ts';
import { MAP_FLAGS, openMap, readBytes } from '../open-map.ts';

export const debug: Command = {
	usage: 'FILE.py [MAP]',
	summary: 'Run your own Python search, with your own rights, and find where it goes wrong.',
	examples: [
		'pathstep debug astar.py',
		'pathstep debug search.py romania-textbook --function ucs --from Arad --to Bucharest'
	],
	operand: 'Python file',
	takesSecondOperand: true,
	formats: ['text', 'json'],
	flags: {
		Program: {
			function: { help: 'The one search to judge. Without it, every search is.', value: 'NAME' },
			algorithm: {
				help: `What to judge it as, if not what its name or its behaviour says.\n${Object.keys(choicesOfAlgorithm()).join(' | ')}`,
				value: 'NAME'
			},
			give: {
				help: 'What a parameter is given, such as h=h or table=dict:pairs. May repeat.',
				value: 'NAME=ROLE'
			},
			input: { help: 'A file with the lines that input() reads.', value: 'FILE' }
		},
		Trip: flagsOf(TRIP),
		...MAP_FLAGS
	},
	async run(call) {
		const [{ debugAll }, { asJson, asText }, { withPython }] = await Promise.all([
			import('../../lib/code/searches.ts'),
			import('../debug-report.ts'),
			import('../python.ts')
		]);
		const trip = call.options(TRIP);
		const typed = call.get('input');
		const choices = {
			function: call.get('function'),
			algorithm: algorithmOf(call),
			roles: rolesOf(call),
			input: typed === undefined ? undefined : new TextDecoder().decode(await readBytes(typed))
		};
		const source = sourceOf(await readBytes(call.operand), call.operand);
		const map =
			call.secondOperand === undefined ? undefined : await openMap(call, call.secondOperand);
		const reports = await withPython((runner) => debugAll(runner, source, choices, map, trip));
		if (!Array.isArray(reports)) throw refusalOf(reports);
		return (call.format === 'json' ? asJson : asText)(reports, call);
	}
};

function choicesOfAlgorithm(): Record<string, string> {
	return 'choices' in SETTINGS.algorithm ? SETTINGS.algorithm.choices : {};
}

function algorithmOf(call: Call): AlgorithmName | undefined {
	const name = call.get('algorithm');
	return (
		(name && (readOption('algorithm', SETTINGS.algorithm, name) as AlgorithmName)) || undefined
	);
}

function rolesOf(call: Call): Record<string, string> {
	const pairs = call.all('give').map((pair) => {
		if (!pair.includes('=')) throw new Refusal(`--give should be NAME=ROLE, not ${quote(pair)}.`);
		return pair.split('=', 2);
	});
	return Object.fromEntries(pairs);
}

function refusalOf({ reason, tried, signatures }: Unbound): Refusal {
	const list = (title: string, lines: string[]): string[] =>
		lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];
	const ways = [
		'Add a line that calls your search on your own data. It is then judged on that run.',
		'If the file reads input(), put the lines in a file and add --input FILE.',
		'Name the search with --function NAME, and say what it takes with --give NAME=ROLE.'
	];
	const lists = [
		list('Tried:', tried),
		list('What to do:', ways),
		list('These can be called:', signatures)
	];
	return new Refusal([reason, ...lists.flat()].join('\n'));
}
