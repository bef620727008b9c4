import { kebab, readPairs } from '../lib/base/option.ts';
import type { Option, OptionTable } from '../lib/base/option.ts';
import type { Settings } from '../lib/search/settings.ts';
import { COURSE, caveatOf, conventionsOf } from '../lib/teach/courses.ts';

export interface Flag {
	help: string;
	/** What its value is called in the help. A switch has none. */
	value?: string;
}

export type Flags = Record<string, Flag>;

/** Text to print, in pieces so that a long trace never has to fit in one string. */
export type Output = string | Iterable<string>;

export interface Command {
	/** Its arguments, as the help shows them. */
	usage: string;
	summary: string;
	examples: string[];
	/** What its one positional argument is called, if it takes one. */
	operand?: string;
	mayLackOperand?: true;
	/** Whether a second one may follow. */
	takesSecondOperand?: true;
	/** What `--format` may be. The first is the default. */
	formats: string[];
	/** By the heading that the help puts them under. */
	flags: Record<string, Flags>;
	run(call: Call): Promise<Output>;
}

/** A command line, parsed. */
export class Call {
	operand = '';
	secondOperand?: string;
	format = 'text';
	/** Each flag as given, in order. A switch has the value "true". */
	pairs: [string, string][] = [];

	all(flag: string): string[] {
		return this.pairs.filter(([key]) => key === flag).map(([, value]) => value);
	}

	get(flag: string): string | undefined {
		return this.all(flag).at(-1);
	}

	/** Those of the table's options that were given, checked. */
	options<T>(table: OptionTable<T>): Partial<T> {
		const keys = new Set(Object.keys(table).map(kebab));
		return readPairs(
			table,
			this.pairs.filter(([key]) => keys.has(key))
		);
	}

	/** The options of a search, with `--course` filling in the conventions that they leave out. */
	withCourse<T extends Pick<Partial<Settings>, 'algorithm'>>(options: T): T {
		const { course } = this.options(COURSE);
		const caveat = caveatOf(course, options.algorithm);
		if (caveat) console.error(`Note: ${caveat}`);
		return course ? { ...conventionsOf(course, options.algorithm), ...options } : options;
	}
}

export function flagsOf(table: Record<string, Option>): Flags {
	const flags = Object.entries(table).map(([name, option]) => {
		const value =
			'placeholder' in option ? option.placeholder : option.kind === 'number' ? 'N' : 'NAME';
		return [kebab(name), { help: option.help + valuesOf(option), value }];
	});
	return Object.fromEntries(flags);
}

/** What follows an option's help. A new line keeps a list of choices in one piece. */
function valuesOf(option: Option): string {
	if (option.kind === 'list') return ' May repeat.';
	if (option.kind !== 'choice') {
		return option.default === undefined ? '' : ` Default: ${option.default}.`;
	}
	const names = Object.keys(option.choices);
	return `\n${names.map((name) => (name === option.default ? `${name} (default)` : name)).join(' | ')}`;
}

export function json(value: unknown): string {
	return `${JSON.stringify(value)}\n`;
}
