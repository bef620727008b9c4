/** Lines that give each language away. */
const SIGNS: Record<string, RegExp[]> = {
	Java: [
		/^import (?:static )?java\w*\./m,
		/\bSystem\.out\.print/,
		/\bstatic void main\(String/,
		/\bnew (?:ArrayList|LinkedList|ArrayDeque|HashMap|HashSet|PriorityQueue)</,
		/^\s*(?:public|private) (?:static |final )*[\w<>[\], ]+ \w+ ?\(.*\) ?\{/m
	],
	'C++': [
		/^\s*#include\s*<(?:\w+|bits\/.*)>/m,
		/\busing namespace std\b|\bstd::\w|\bcout\s*<</,
		/\b(?:vector|priority_queue|unordered_map)<\w/
	],
	C: [/^\s*#include\s*[<"]\w+\.h[>"]/m],
	JavaScript: [
		/^\s*(?:export |async )*function\*? ?\w*\(.*\).*\{/m,
		/^\s*(?:const|let|var) (?:\w+|\[.*\]|\{.*\})(?:: .+)? = /m,
		/\bconsole\.log\(/
	]
};
/** These would be read as Java. */
const C_SHARP = /^using System\b|\bConsole\.Write/m;

/** The language of a text that Python has refused, if it is plainly another. */
export function otherLanguage(source: string): string | undefined {
	if (/^\s*def \w+\(.*\).*:\s*(?:#.*)?$/m.test(source)) return undefined;
	if (C_SHARP.test(source)) return 'C#';
	return Object.keys(SIGNS).find((name) => SIGNS[name].some((sign) => sign.test(source)));
}

/** What Python 2 allowed, and what to write now. */
const PYTHON_2: [RegExp, string][] = [
	[/(?:^|:)\s*print(?:\s+[^\s(=]|["'>])/, 'Write print(x) in place of print x'],
	[/^\s*except [\w.]+\s*,\s*\w+\s*:/, 'Write except Error as e'],
	[/^\s*raise \w+\s*,/, 'Write raise Error("why")'],
	[/<>/, 'Write != in place of <>'],
	[
		/\blambda\s*\(|^\s*def \w+\((?:.*,\s*)?\(/,
		'Take the pair as one parameter, and unpack it inside'
	]
];

/** How to mend a line that Python has refused, if it is Python 2. */
export function fromPython2(line: string): string | undefined {
	return PYTHON_2.find(([sign]) => sign.test(line))?.[1];
}
