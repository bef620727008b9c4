/** Bad input, with a message for the person who gave it. Any other error is our own fault. */
export class Refusal extends Error {
	override name = 'Refusal';
}

/** A user's text, quoted for a message and cut short if it is long. */
export function quote(text: unknown): string {
	const whole = String(text);
	return `"${whole.length > 60 ? `${whole.slice(0, 57)}…` : whole}"`;
}

/** Words joined as a sentence lists them: "a, b or c". */
export function listed(words: readonly string[], joint: 'and' | 'or' = 'and'): string {
	if (words.length < 2) return words.join('');
	return `${words.slice(0, -1).join(', ')} ${joint} ${words.at(-1)}`;
}

/** What the work gives, or undefined if it is refused. */
export function unlessRefused<T>(work: () => T): T | undefined {
	try {
		return work();
	} catch (fault) {
		if (fault instanceof Refusal) return undefined;
		throw fault;
	}
}

/** Whether the work is done without a refusal. */
export async function succeeds(work: () => unknown): Promise<boolean> {
	try {
		await work();
		return true;
	} catch (fault) {
		if (fault instanceof Refusal) return false;
		throw fault;
	}
}
