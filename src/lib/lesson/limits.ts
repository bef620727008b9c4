import type { Fault } from './tree.ts';

export const LIMITS = {
	characters: 100_000,
	lines: 5000,
	figures: 30,
	/** A figure is shown again when the prose comes back to it. */
	showings: 60,
	maps: 30,
	exercises: 10,
	questions: 60,
	/** Reading Markdown takes a time that grows with the square of these. */
	passageLines: 100,
	passageCharacters: 5000,
	columns: 30,
	depth: 6
};

const COUNTED = { figure: 'figures', map: 'maps', exercise: 'exercises' } as const;
const FENCE = /^( {0,3})(`{3,}(?!.*`)|~{3,})\s*(\w*)/;
const TOO_DEEP = new RegExp(`^(?:\\s*(?:>|[-+*] |\\d+[.)] )){${LIMITS.depth + 1}}\\s*[^-*\\s]`);

const most = (count: number, what: string): string => `${count.toLocaleString('en')} ${what}`;

/** Why a text is too much to read as a lesson. It takes one look at each line. */
export function overLimit(text: string): Fault | undefined {
	const over = (
		line: number,
		limit: string,
		subject = 'A lesson',
		advice = 'Split it in two.'
	) => ({
		line,
		message: `${subject} can have at most ${limit}. ${advice}`
	});
	if (text.length > LIMITS.characters) return over(1, most(LIMITS.characters, 'characters'));
	const lines = text.split('\n');
	if (lines.length > LIMITS.lines) return over(1, most(LIMITS.lines, 'lines'));

	const counts = { figures: 0, maps: 0, exercises: 0 };
	let passage = { lines: 0, characters: 0 };
	let open: { marks: string; isAtMargin: boolean } | undefined;
	for (const [at, line] of lines.entries()) {
		const [, indent, marks, word] = FENCE.exec(line) ?? [];
		if (open && marks?.startsWith(open.marks) && line.trim() === marks) open = undefined;
		else if (!open && marks) {
			open = { marks, isAtMargin: indent === '' };
			const kind = Object.hasOwn(COUNTED, word) && COUNTED[word as keyof typeof COUNTED];
			if (kind && ++counts[kind] > LIMITS[kind]) return over(at + 1, most(LIMITS[kind], kind));
		}
		// An indented fence may be in a list, which would end it early.
		if (open?.isAtMargin || /^ *$/.test(line)) {
			passage = { lines: 0, characters: 0 };
			continue;
		}
		passage.characters += line.length;
		if (++passage.lines > LIMITS.passageLines || passage.characters > LIMITS.passageCharacters) {
			const limit = `${LIMITS.passageLines} lines and ${most(LIMITS.passageCharacters, 'characters')}`;
			return over(at + 1, limit, 'A paragraph, list or table', 'Split it with a blank line.');
		}
		if (line.split('|').length > LIMITS.columns + 2)
			return over(at + 1, most(LIMITS.columns, 'columns'), 'A table');
		if (TOO_DEEP.test(line) || line.search(/\S/) > 10 * LIMITS.depth)
			return over(at + 1, most(LIMITS.depth, 'levels'), 'A list or quotation', 'Indent it less.');
	}
}
