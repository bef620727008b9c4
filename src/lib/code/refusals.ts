import { Refusal } from '../base/refusal.ts';
import { isFrozen } from './judging/sweep.ts';
import { fromPython2, otherLanguage } from './languages.ts';
import type { Answers, Job, SyntaxFault } from './protocol.ts';
import type { Runner, Stopped } from './runner.ts';

const MOST_CHARACTERS = 1_000_000;

/** A file that is not Python 3. */
export class CodeRefusal extends Refusal {
	/** Left out if the whole file is in another language. */
	line?: number;

	constructor({ line, message }: SyntaxFault['syntax'], source: string) {
		const language = otherLanguage(source);
		super(language ? notPython(language) : unreadable(source, line, message));
		this.line = language ? undefined : line;
	}
}

function notPython(language: string): string {
	return `This looks like ${language}, and Pathstep runs only Python 3. Write the search in Python. Or print the order in which yours expands nodes, and give that to “Check my trace” or to pathstep check.`;
}

function unreadable(source: string, line: number, message: string): string {
	const remedy = fromPython2(source.split('\n')[line - 1] ?? '');
	if (remedy) return `Line ${line} is Python 2, and Pathstep runs Python 3. ${remedy}.`;
	const advice = /indent|tabs/.test(message)
		? 'Indent each line of a block alike, with spaces only.'
		: 'Mend that line, or the one before it, and run it again.';
	return `Python cannot read line ${line}: ${message.replace(/[.?]$/, '')}. ${advice}`;
}

const isOutOfMemory = ({ cause }: Stopped): boolean =>
	/MemoryError|out of memory|allocation failed|enlarge memory/i.test(String(cause));

/** Why Python had to be ended, as a clause. */
export function whyFrozen(stopped: Stopped): string {
	if (stopped.reason === 'time')
		return 'Python stopped answering, and was ended: one line ran for too long';
	if (isOutOfMemory(stopped)) return 'Python ran out of memory, and was ended';
	const last = String(stopped.cause).trim().split('\n').at(-1);
	return `Python failed while it was watching the program (${last})`;
}

function frozenRefusal(stopped: Stopped): Refusal {
	const advice = isOutOfMemory(stopped)
		? 'Look for a list or a path that keeps growing, or try a smaller problem.'
		: 'Try a smaller problem, or take out what the search does not need.';
	return new Refusal(`${whyFrozen(stopped)}. ${advice}`, { cause: stopped });
}

/** A job that reads a file, which may not compile, or may freeze Python as it loads. */
export async function askAbout<J extends Job>(
	runner: Runner,
	job: J
): Promise<Exclude<Answers[J['job']], SyntaxFault>> {
	if (job.source.length > MOST_CHARACTERS) {
		throw new Refusal(
			`The program is over ${MOST_CHARACTERS.toLocaleString('en')} characters long. Keep only the search and its data.`
		);
	}
	const answer = await runner.ask(job).catch((error: unknown) => {
		throw isFrozen(error) ? frozenRefusal(error) : error;
	});
	if ('syntax' in answer) throw new CodeRefusal(answer.syntax, job.source);
	return answer as Exclude<Answers[J['job']], SyntaxFault>;
}
