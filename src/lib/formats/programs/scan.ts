import { Refusal } from '../../base/refusal.ts';
import type { Context } from '../context.ts';
import { requireAtMost, requireFewEnoughValues } from '../limits.ts';
import { LiteralParser } from '../literal/parse-literal.ts';
import { Dict, List, isContainer } from '../literal/values.ts';
import type { Value } from '../literal/values.ts';
import { isBuilder } from './calls.ts';
import { programOf } from './program.ts';
import type { Place, Program, Variable } from './program.ts';
import { Scopes } from './scopes.ts';
import { statementsIn } from './statements.ts';
import * as SYNTAX from './syntax.ts';

const MOST_STATEMENTS = 200_000;

/**
 * Picks the written-out values from JSON, or from a program in Python, JavaScript, Java or C++.
 * It knows no more of those languages than where a string, a bracket and a function end.
 */
export function scan(text: string, context: Context): Program {
	requireFewEnoughValues(text);
	return new Scanner(text, context).run();
}

class Scanner {
	#text: string;
	#parser: LiteralParser;
	#program: Program;
	#scopes: Scopes;
	/** The lines on which the code enters or leaves a function. */
	#turns: Place[] = [{ line: 0 }];
	#loose: Value[] = [];
	#brackets = 0;
	#braces = 0;
	#line = 0;
	#indent = 0;
	#margin = Infinity;
	/** The word or mark before this one, on the same line. */
	#previous = '';
	/** The function whose arguments these are. */
	#callee = '';
	/** Where the last attempt at a value failed. None is made before it, so time stays linear. */
	#failedAt = 0;

	constructor(text: string, context: Context) {
		this.#text = text;
		this.#parser = new LiteralParser(text, context);
		this.#program = programOf([], SYNTAX.isPython(text));
		this.#scopes = new Scopes(text);
		for (const [, name, digits] of text.slice(0, 20_000).matchAll(SYNTAX.DEFINE))
			this.#parser.define(name, digits ? Number(digits) : Infinity);
	}

	run(): Program {
		const [parser, program] = [this.#parser, this.#program];
		for (let next = parser.peek(); next !== ''; next = parser.peek()) {
			if (parser.line !== this.#line) this.#startLine();
			const { at, line } = parser;
			if (/[[({]/.test(next) && program.codeLine === undefined && this.#brackets === 0) {
				this.#loose.push(parser.value());
			} else if (!this.#take(SYNTAX.FILLER) && !this.#step(next)) {
				// Problem sites put a test's other numbers under its list.
				if (this.#loose.length > 0 && program.variables.length === 0 && !/\d/.test(next)) {
					[parser.at, parser.line] = [at, line];
					throw parser.fault('the end of the file');
				}
				program.codeLine ??= line;
			}
			if (program.isPython && program.codeLine !== undefined) this.#take(SYNTAX.DIVIDED);
			requireAtMost(MOST_STATEMENTS, this.#statementCount, 'statements');
		}
		this.#scopes.leave(-1, parser.at);
		const variables = [...looseVariables(this.#loose), ...program.variables];
		const isProgram = this.#statementCount > 0;
		const statements = isProgram
			? statementsIn(this.#text, program.isPython, parser.data, this.#turns)
			: [];
		return { ...program, variables, statements, definitions: this.#scopes.definitions };
	}

	get #statementCount(): number {
		const { variables, calls, changes, unread } = this.#program;
		const kept = variables.length + calls.length + changes.length + unread.length;
		return kept + this.#scopes.definitions.length;
	}

	get #place(): Place {
		return { line: this.#parser.line, scope: this.#scopes.current };
	}

	#startLine(): void {
		const { at, line } = this.#parser;
		[this.#line, this.#previous] = [line, ''];
		this.#indent = at - this.#text.lastIndexOf('\n', at) - 1;
		this.#margin = Math.min(this.#margin, this.#indent);
		if (this.#program.isPython && this.#brackets === 0) this.#scopes.leave(this.#indent, at);
		if (this.#turns.at(-1)!.scope !== this.#scopes.current) this.#turns.push(this.#place);
	}

	/** Moves on by a word, a mark or a value, and tells whether that was data. */
	#step(next: string): boolean {
		const word = this.#take(SYNTAX.WORD)?.[0];
		if (word === undefined) return this.#readMark(next);
		const previous = this.#previous;
		this.#previous = word;
		return this.#readDefinition(word, previous) ? false : this.#readStatement(word, previous);
	}

	#readMark(mark: string): boolean {
		const parser = this.#parser;
		const isIndex = /[\w\])]$/.test(this.#previous) && this.#previous !== 'in';
		this.#previous = mark;
		if (!isIndex && this.#match(SYNTAX.ROWS) && this.#readValue(this.#callee, SYNTAX.ANYTHING)) {
			this.#program.variables.at(-1)!.isInline = true;
			return false;
		}
		if (parser.skipString()) return false;
		parser.at++;
		if (mark === ',' || mark === ';') return true;
		const change = /[[({]/.test(mark) ? 1 : /[\])}]/.test(mark) ? -1 : 0;
		if (this.#program.isPython || !/[{}]/.test(mark)) {
			this.#brackets = Math.max(0, this.#brackets + change);
		} else if ((this.#braces += change) >= 0 && change < 0) {
			this.#scopes.leave(this.#braces, parser.at);
		}
		if (this.#brackets === 0) this.#callee = '';
		return false;
	}

	#readDefinition(name: string, previous: string): boolean {
		const isPython = previous === 'def';
		if (!isPython && (this.#program.isPython || SYNTAX.KEYWORD.test(name))) return false;
		const { line } = this.#parser;
		const header = this.#take(isPython ? SYNTAX.PYTHON_HEADER : SYNTAX.BRACED_HEADER);
		if (!header) return false;
		const level = isPython ? this.#indent : this.#braces;
		this.#scopes.enter(name, header[1], line, this.#parser.at, level);
		[this.#brackets, this.#previous, this.#line] = [0, '', this.#parser.line];
		return true;
	}

	#readStatement(name: string, previous: string): boolean {
		const place = this.#place;
		if (name === 'return') {
			if (this.#match(SYNTAX.DATA)) this.#readValue(place.scope ?? 'return', SYNTAX.RETURN_END);
			return false;
		}
		const others = previous === '' && this.#take(SYNTAX.MORE_NAMES)?.[1].match(/\w+/g);
		if (others) return this.#readSeveral([name, ...others]);
		const isDeclared = /[\w\]>*&]$/.test(previous) && !SYNTAX.KEYWORD.test(previous);
		const mayBeArray = (isDeclared && !this.#program.isPython) || this.#match(SYNTAX.NO_SIZE);
		const mayBeTyped = (previous === '' || isDeclared) && !SYNTAX.KEYWORD.test(name);
		if (
			this.#take(SYNTAX.EQUALS) ??
			(mayBeTyped ? this.#take(SYNTAX.TYPED_EQUALS) : null) ??
			(mayBeArray ? this.#take(SYNTAX.INITIALISER) : null)
		) {
			this.#previous = '=';
			return this.#readAssigned(name);
		}
		const change = SYNTAX.changeBy(name, previous, this.#text, this.#parser.at);
		if (change) this.#program.changes.push({ ...place, ...change });
		return !change && this.#match(SYNTAX.CALL) !== null && this.#readCall(name);
	}

	#readAssigned(name: string): boolean {
		// Of a call's named arguments, most are like end=" ".
		const isArgument = this.#brackets > 0;
		if (isArgument && !this.#match(SYNTAX.DATA) && !/directed/i.test(name)) return false;
		const isRead = this.#readValue(name, isArgument ? SYNTAX.ARGUMENT_END : SYNTAX.VALUE_END, true);
		const variable = this.#program.variables.at(-1);
		if (isRead && isArgument) variable!.isArgument = true;
		const rest = isRead && !isArgument && this.#take(SYNTAX.SECOND_NUMBER);
		if (rest && typeof variable?.value === 'number')
			variable.value = new List([variable.value, Number(rest[1])], variable.line, true);
		return isRead;
	}

	/** `start, goal = 'S', 'G'` */
	#readSeveral(names: string[]): boolean {
		this.#previous = '=';
		return names.every((name, at) => {
			const isLast = at === names.length - 1;
			const isRead = this.#readValue(name, isLast ? SYNTAX.VALUE_END : SYNTAX.COMMA);
			return isRead && (isLast || this.#take(SYNTAX.COMMA));
		});
	}

	#readValue(name: string, end: RegExp, isAssigned = false): boolean {
		const [parser, place] = [this.#parser, this.#place];
		const isData = this.#match(SYNTAX.DATA) !== null;
		const found = this.#attempt(() => {
			const value = parser.value();
			if (typeof value === 'string') this.#take(SYNTAX.STRING_METHODS);
			if (!this.#match(end)) throw parser.fault("the line's end");
			return value;
		});
		if (found instanceof Refusal) {
			const isMistyped = isData && !SYNTAX.isCode(this.#text, this.#failedAt);
			if (isAssigned)
				this.#program.unread.push({ ...place, name, fault: found, isData, isMistyped });
		} else if (found !== undefined) {
			this.#program.variables.push({
				...place,
				name,
				value: found,
				hasWords: parser.words.size > 0
			});
			if (isAssigned && place.scope === undefined) parser.define(name, found);
			this.#previous = ')';
			return true;
		}
		return false;
	}

	#readCall(name: string): boolean {
		const [parser, place] = [this.#parser, this.#place];
		if (name === 'h' && this.#previous === name && this.#match(SYNTAX.H_CALL) && this.#indent === 0)
			throw new Refusal(
				`Line ${place.line}: beside Python data, write h values like h = {'A': 3}.`
			);
		this.#callee = name;
		if (!isBuilder(name) && !this.#match(SYNTAX.TWO_CELLS)) return false;
		const found = this.#attempt(() => (parser.peek(), parser.arguments()));
		if (found === undefined || found instanceof Refusal) {
			if (isBuilder(name)) this.#program.changes.push({ ...place, name, isFixed: false });
			return false;
		}
		const isNested = this.#indent > this.#margin;
		this.#program.calls.push({ ...place, ...found, name, words: parser.words, isNested });
		this.#previous = ')';
		return isBuilder(name);
	}

	/** What `read` gives, or else its refusal, with the parser back where it was. */
	#attempt<T>(read: () => T): T | Refusal | undefined {
		const parser = this.#parser;
		const { at, line } = parser;
		if (at < this.#failedAt) return undefined;
		parser.words = new Set();
		try {
			const found = read();
			this.#line = parser.line;
			return found;
		} catch (fault) {
			if (!(fault instanceof Refusal)) throw fault;
			this.#failedAt = parser.at;
			[parser.at, parser.line] = [at, line];
			return fault;
		}
	}

	#match(pattern: RegExp): RegExpExecArray | null {
		pattern.lastIndex = this.#parser.at;
		return pattern.exec(this.#text);
	}

	#take(pattern: RegExp): RegExpExecArray | null {
		const found = this.#match(pattern);
		if (found) this.#parser.moveTo(this.#parser.at + found[0].length);
		return found;
	}
}

/** Tuples or records on lines of their own make one list. */
function looseVariables(values: Value[]): Variable[] {
	const isRow = (value: Value): boolean =>
		value instanceof List || (value instanceof Dict && !value.values.some(isContainer));
	const isOneTuple =
		values[0] instanceof List && values[0].isTuple && !values[0].items.some(isContainer);
	const isRows =
		(values.length > 1 || isOneTuple) &&
		values.every(isRow) &&
		values.every((value) => value?.constructor === values[0]?.constructor);
	const all = isRows ? [new List(values, 1)] : values;
	return all.map((value) => ({ name: '', value, line: isContainer(value) ? value.line : 1 }));
}
