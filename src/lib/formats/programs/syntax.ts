import type { Change } from './program.ts';

// The little syntax that a scan knows. Sticky patterns match at the scan's place, and every
// repetition in them is bounded or cannot be retried, so that time stays linear.

export const WORD = /[\p{L}\d_][\p{L}\d_.]*/uy;
export const KEYWORD = /^(if|else|elif|for|while|switch|catch|try|finally|do|del|return|in|Input)$/;
/** What is neither data nor code worth a note. */
export const FILLER =
	/(?:```|import |from [\w.]{1,80} import ).*|(?:export|const|let|var) |Input:/y;

export const EQUALS = /[ \t]{0,40}=(?![=>])/y;
export const TYPED_EQUALS = / ?:[^=\n;]{1,120}=(?!=)/y;
/** What follows the name in `int w[3][3] = {`, and in `vector<vector<int>> w {{`. */
export const INITIALISER = /(?: ?\[[^\]\n]{0,40}\]){1,3}\s{0,40}=(?!=)|(?=\s{0,40}\{\s{0,80}\{)/y;
export const NO_SIZE = /\[\]/y;
export const DEFINE = /^#define (\w{1,40}) {1,40}(?:(\d+(?:e\d+)?)|INT_MAX)\s/gm;
export const MORE_NAMES = /((?:, ?\w{1,80}){1,3}) ?=(?!=)/y;
export const COMMA = / ?,/y;
export const SECOND_NUMBER = /, ?(\d{1,9})(?=[ \t]{0,80}(?:$|[\n#]))/y;

/** In Python, `//` after a value divides. */
export const DIVIDED = /(?<=[\w)\]]) ?\/\/(?= ?[\w(])/y;

export const DATA =
	/[\s\\]{0,80}(?:[[{]|\(\s{0,80}[[(\d]|(?:np\.|numpy\.)?(?:array|dict)\(|new \w{1,40}\[\])/y;
/** Rows or a dictionary with no name, such as an argument. */
export const ROWS = /\[\s{0,80}[[(]|\{\s{0,80}(?:\{\s{0,9}[-\d'"{]|['"\d(][^:\n;{}]{0,80}:)/y;
export const STRING_METHODS = /(?:\.(?:[lr]?strip|splitlines|split)\((?:['"]\\n['"])?\)){1,3}/y;

export const VALUE_END =
	/[ \t]{0,200}(?:$|[\n;#]|\/\/(?! ?\d+[ \t]*\n)|\/\*|,(?=\s{0,80}\w{1,80} ?=| ?\d{1,9}[ \t]{0,80}(?:$|[\n#])))/y;
export const ARGUMENT_END = /\s{0,200}[,)#]/y;
export const RETURN_END = /[ \t]{0,200}(?:$|[\n;#[]|\.get\()/y;
/** Rows that are indexed at once are a table to look something up in. */
export const ANYTHING = /(?! ?[*+]| for |\[)/y;

export const CALL = / ?\(/y;
export const H_CALL = / ?\([^()\n]{0,80}\) ?=(?!=)/y;
/** The arguments of `bfs(maze, (0, 0), (4, 4))`. */
export const TWO_CELLS =
	/\((?:\w{1,80}, ?)?[([{]\d{1,7}, ?\d{1,7}[)\]}], ?[([{]\d{1,7}, ?\d{1,7}[)\]}]/y;

export const PYTHON_HEADER = / ?\(((?:[^()]|\([^()]{0,80}\)){0,400})\)/y;
export const BRACED_HEADER = / ?\(([^();{}]{0,400})\)(?=[\w\s,]{0,80}\{)/y;

const ALTERS =
	'(?:append|add|update|extend|pop|remove\\w{0,20}|insert|push\\w{0,9}|emplace\\w{0,9}|put\\w{0,9}|setdefault|clear|set)';
const BY_METHOD = new RegExp(`^(.+)\\.${ALTERS}$`);
const BY_ENTRY = new RegExp(
	`(?:\\[[^\\n=;]{0,120}\\]|\\([^\\n=;()]{0,40}\\))(?:\\.${ALTERS}\\(|[ \\t]{0,9}[-+*|]?=(?!=))| ?[+|]=`,
	'y'
);
/** NetworkX's functions that alter the graph that they are given. */
const ALTERS_ARGUMENT = /\.(add_(path|cycle|star)|set_(edge|node)_attributes)$/;
const ARGUMENT = /\((\w{1,80})/y;
const FIXED_KEY = /[[(] ?[\d'"([{]/y;

/** How the statement that goes on at `at` alters the variable in `word`, if it does. */
export function changeBy(
	word: string,
	previous: string,
	text: string,
	at: number
): Pick<Change, 'name' | 'isFixed'> | undefined {
	BY_ENTRY.lastIndex = FIXED_KEY.lastIndex = at;
	ARGUMENT.lastIndex = at;
	const passed = ALTERS_ARGUMENT.test(word) ? ARGUMENT.exec(text)?.[1] : undefined;
	if (passed) return { name: passed, isFixed: true };
	const owner = text[at] === '(' ? BY_METHOD.exec(word)?.[1] : undefined;
	const entry = text[at] !== '(' || word.endsWith('.get') ? BY_ENTRY.exec(text)?.[0] : undefined;
	// In `dist[edge[1]] = 0`, the edge is only read.
	const isEntry = entry !== undefined && entry.split('[').length >= entry.split(']').length;
	if (!owner && !isEntry && previous !== 'del') return undefined;
	return { name: owner ?? word.replace(/\.get$/, ''), isFixed: FIXED_KEY.test(text) };
}

/** Whether a value stopped at arithmetic, a call or a comprehension, rather than at a slip. */
export function isCode(text: string, at: number): boolean {
	return (
		/^\s*([-+*/%.(|]|(for|if|lambda)\b)/.test(text.slice(at, at + 40)) ||
		/\w\[/.test(text.slice(at - 1, at + 1))
	);
}

/** Whether a program is Python, rather than JSON or a language of braces and semicolons. */
export function isPython(text: string): boolean {
	const start = text
		.slice(0, 100_000)
		.replace(/"""[^]*?("""|(?![^]))|^[ \t]{0,40}#(?!include).*/gm, '');
	if (/^[ \t]{0,40}(def \w+ ?\(|from [\w.]+ import |import [\w.]+( as \w+)?$)/m.test(start))
		return true;
	return !/;[ \t]{0,40}(\}|\/\/|$)|^[ \t]{0,40}(#include|const |let |var |Input:)/m.test(start);
}
