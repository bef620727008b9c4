import type { Span } from '../literal/parse-literal.ts';
import type { Place } from './program.ts';

/** A line of code, with the lines that its brackets join to it. Comments, strings and long data are gone. */
export interface Statement extends Place {
	text: string;
	indent: number;
}

const STRING = String.raw`"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:[^"\\\n]|\\.){0,2000}"?|'(?:[^'\\\n]|\\.){0,2000}'?`;
const PYTHON_PROSE = new RegExp(String.raw`${STRING}|#.*|(?<![^\n])[ \t]{0,80}//.*`, 'g');
const BRACED_PROSE = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?(?:\*/|$)`, 'g');
const LONGEST = 2000;

/** `data` are spans to leave out. `scopes` tell from which line on the code is in which function. */
export function statementsIn(
	text: string,
	isPython: boolean,
	data: Span[],
	scopes: Place[]
): Statement[] {
	const code = withoutData(text, data).replace(
		isPython ? PYTHON_PROSE : BRACED_PROSE,
		(prose) => (/^['"]/.test(prose) ? `''` : '') + prose.replace(/[^\n]+/g, '')
	);
	const [opens, closes] = isPython ? [/[([{]/g, /[)\]}]/g] : [/[([]/g, /[)\]]/g];
	const statements: Statement[] = [];
	let [depth, goesOn, scope] = [0, false, 0];
	code.split('\n').forEach((part, at) => {
		const [line, text] = [at + 1, part.trim()];
		if (text === '') return;
		while (scopes[scope + 1]?.line <= line) scope++;
		const last = statements.at(-1);
		if (!last || !goesOn)
			statements.push({ ...scopes[scope], line, text, indent: part.search(/\S/) });
		else if (last.text.length < LONGEST) last.text += ` ${text}`;
		depth = Math.max(0, depth + text.split(opens).length - text.split(closes).length);
		goesOn = depth > 0 || text.endsWith('\\');
	});
	return statements.flatMap((it) => {
		const parts = it.text.slice(0, LONGEST).split(isPython ? ';' : '\n');
		return parts.flatMap((part) => unpacked(part.trim())).map((text) => ({ ...it, text }));
	});
}

/** `a, b = f(), g()` as two assignments, so that neither is taken to speak for the other. */
function unpacked(text: string): string[] {
	const [, left, right] = /^([\w.]+(?: ?, ?[\w.]+)+) ?=(?!=)(.*)/.exec(text) ?? [];
	if (!left) return [text];
	const values = [''];
	let depth = 0;
	for (const letter of right) {
		depth += Number('([{'.includes(letter)) - Number(')]}'.includes(letter));
		if (letter === ',' && depth === 0) values.push('');
		else values[values.length - 1] += letter;
	}
	const names = left.split(',');
	if (names.length !== values.length) return [text];
	return names.map((name, at) => `${name.trim()} = ${values[at].trim()}`);
}

function withoutData(text: string, data: Span[]): string {
	const kept = data.map(({ start, lines }, at) => {
		return text.slice(data[at - 1]?.end ?? 0, start) + `[${'\n'.repeat(lines)}]`;
	});
	return kept.join('') + text.slice(data.at(-1)?.end ?? 0);
}

/** A loop or the like, with the first statements under it. */
export function blockAt(statements: Statement[], at: number): Statement[] {
	const block = statements.slice(at, at + 13);
	const end = block.findIndex((it, index) => index > 0 && it.indent <= block[0].indent);
	return end < 0 ? block : block.slice(0, end);
}

/** Whether a statement speaks of a variable, or of a part of it. */
export function mentions(text: string, name: string): boolean {
	if (name === '' || !text.includes(name)) return false;
	const words = text.match(/[\p{L}\d_.]+/gu) ?? [];
	return words.some((word) => word === name || word.startsWith(`${name}.`));
}

/** The name and the expression in `name = expression`. */
export function assignmentIn({ text }: Statement): [name: string, expression: string] | [] {
	const found = /^(?:\w{1,40} ){0,2}([\p{L}\d_.]{1,80}) ?(?::[^=]{1,120})?=(?!=)(.*)/u.exec(text);
	return found ? [found[1], found[2].trim()] : [];
}
