const BRACKETS =
	/^(\{|\[\s*([[({\]#'"]|$)|\((?!\s*-?\d+\s*,\s*-?\d+\s*\)[ \t]*[-<:→↔=(\d]|[^()\n]{1,90}\)[ \t]*=))/;

const LINE_START = String.raw`^[ \t]{0,40}`;
const ASSIGNED = String.raw`(?<=[\p{L}\d_\]][ \t]{0,40})=\s{0,40}([\w.]{1,40} ?\(\s{0,40}){0,2}`;

/** What typed text never has. Typed text does have `h = {'A': 3}` and `E = {(A, B, 3)}`. */
const CODE = new RegExp(
	[
		// Rows, or a dictionary of them.
		String.raw`${ASSIGNED}(\[\s{0,80}([[({#]|(list\()?['"][^'"\n]{0,400}[#%@.█01]{2})|dict\(|\(\s{0,80}\(\d[\d, ]{1,400}\),|r?"""|r?\x27{3})`,
		String.raw`${ASSIGNED}\{\s{0,80}(#|\/\/|\{\s{0,9}[-\d'"{}]|[^{}]{1,160}:\s{0,40}[\w.]{0,9} ?[[({]|\(.{1,80}\)\s?:)`,
		// Strings with a line each, as a maze's rows are.
		String.raw`${ASSIGNED}\[[ \t]{0,40}\n([ \t]{0,40}("[^"\n]{2,400}"|'[^'\n]{2,400}'),[ \t]{0,40}\n){2}`,
		String.raw`${LINE_START}((array\()?\[\s{0,80}\[\s{0,9}[\d'"]|\{\s{0,80}['"].{1,80}['"]: ?[[{])`,
		String.raw`${LINE_START}[\w.]{0,80}(add_?(weighted_)?[eE]dge\w{0,9}|connect) ?\(`,
		String.raw`${LINE_START}\w{1,80}\[['"\d].{0,80}\]( ?= ?[[{]|\.(append|push_back|add)\()`,
		String.raw`${LINE_START}(def \w{1,80} ?\(|#include ?[<"]|(public |static ){1,2}(class|void|int)\b|class \w{1,80} ?\{)`,
		String.raw`${LINE_START}(const |static ){0,2}(int|long|float|double|char|bool) \w{1,80}(\[\w{0,40}\]){1,2} ?= ?\{`,
		String.raw`${LINE_START}(maze|grid|board)\w{0,40} ?= ?\[`,
		String.raw`^(import [\w.]{1,80} as \w|from [\w.]{1,80} import \w)`,
		String.raw`\bnew (\w{1,40}(\[\]){2}|(vis\.)?DataSet\()|>> ?\w{1,80}\s{0,40}\{\s{0,40}\{`
	].join('|'),
	'mu'
);

const FACT = /^[ \t]{0,40}[a-z]\w{0,40}\([^()\n]{1,400}\)\.([ \t]|$)/m;

/** Whether a text is JSON or a program. `start` is its start, past any comments. */
export function isDataOrCode(text: string, start: string): boolean {
	return BRACKETS.test(start) || CODE.test(text.slice(0, 100_000));
}

export function isProlog(text: string): boolean {
	const start = text.slice(0, 5000);
	const first = start.replace(/%.*|\/\*[^]*?\*\/|^(un)?directed$/gm, '').trimStart();
	return /^([a-z]\w*\(.*\) ?(\.|:-)|:- )/.test(first) && FACT.test(start);
}
