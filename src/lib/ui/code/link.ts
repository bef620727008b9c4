import { readPairs, toPairs } from '../../base/option.ts';
import type { OptionTable } from '../../base/option.ts';
import type { Choices } from '../../code/types.ts';
import { noticeFor } from '../../session/setup.ts';
import type { Content } from '../../storage/document-store.ts';
import { readScenario, scenarioPairs } from '../../session/scenario.ts';
import type { Scenario } from '../../session/scenario.ts';
import { packText, unpackCode } from '../../storage/packing.ts';
import { EXAMPLES, copyOf, exampleNamed } from './examples.ts';

type Pairs = [string, string][];

/** How a link to /code has its program run. */
export interface CodeSetup {
	choices: Choices;
	/** The lines that `input()` reads. */
	input: string;
	breaks: number[];
	scenario: Scenario;
}

export interface CodeLink extends CodeSetup {
	/** The id of one of the user's programs, which goes before the code that the link carries. */
	program?: string;
	carried?: () => Promise<Content>;
	/** What was wrong with each key that was left out. */
	faults: string[];
}

interface Keys {
	program: string | undefined;
	code: string | undefined;
	example: string | undefined;
	function: string | undefined;
	input: string | undefined;
	give: string[];
	line: string[];
}

const text = (title: string, help: string) =>
	({ title, help, kind: 'text', placeholder: 'TEXT', default: undefined }) as const;
const list = (title: string, help: string) =>
	({ title, help, kind: 'list', placeholder: 'TEXT', default: [] as string[] }) as const;

const KEYS: OptionTable<Keys> = {
	program: text('Program', 'A program in this browser’s “My programs”.'),
	code: text('Code', 'The program, deflated and in base64url.'),
	example: text('Example', 'One of the site’s programs, by name.'),
	function: text('Function', 'The search to call.'),
	input: text('Input', 'The lines that input() reads.'),
	give: list('Give', 'What a parameter is given, as NAME=ROLE.'),
	line: list('Line', 'A line with a breakpoint.')
};

/** In characters. A longer input is left out of a link. */
const LONGEST_INPUT = 4000;

const isOwn = ([key]: Pairs[0]): boolean => Object.hasOwn(KEYS, key);

/** A bad key is left out, so that it costs nobody the code. */
export function readCodeLink(given: Pairs): CodeLink {
	const faults: string[] = [];
	const pairs = given.filter((pair) => {
		try {
			return isOwn(pair) ? readPairs(KEYS, [pair]) : readScenario([pair]);
		} catch (error) {
			faults.push(noticeFor(error));
			return false;
		}
	});
	const { code, example, give = [], line = [], ...own } = readPairs(KEYS, pairs.filter(isOwn));
	const { algorithm, ...scenario } = readScenario(pairs.filter((it) => !isOwn(it)));
	const roles = give.length > 0 ? Object.fromEntries(give.map((it) => it.split('='))) : undefined;
	const carried = async (): Promise<Content> =>
		code
			? { name: 'Code from a link', text: await unpackCode(code) }
			: copyOf(exampleNamed(example!));
	return {
		program: own.program || undefined,
		carried: code || example ? carried : undefined,
		choices: { function: own.function, algorithm, roles },
		input: own.input ?? '',
		breaks: line.map(Number).filter(Number.isInteger),
		scenario,
		faults
	};
}

/** The part of a link that holds the code, or undefined if it is too long for one. */
export async function sourcePairs(source: string): Promise<Pairs | undefined> {
	if (!source) return [];
	const example = EXAMPLES.find((it) => it.source === source)?.name;
	const code = example ? undefined : await packText(source);
	return (example ?? code) ? toPairs(KEYS, { example, code }) : undefined;
}

/** The rest of it. */
export function setupPairs({ choices, input, breaks, scenario }: CodeSetup): Pairs {
	const { algorithm, roles = {} } = choices;
	const give = Object.entries(roles).map((it) => it.join('='));
	return [
		...scenarioPairs({ ...scenario, algorithm: undefined }),
		// Even A* is spelled out, since with none the page guesses.
		...(algorithm ? ([['algorithm', algorithm]] as Pairs) : []),
		...toPairs(KEYS, { function: choices.function, give, line: breaks.map(String) }),
		...toPairs(KEYS, { input: input && input.length <= LONGEST_INPUT ? input : undefined })
	];
}
