import { parseArgs } from 'node:util';
import { NameIndex } from '../lib/maps/names.ts';
import { Refusal, listed, quote } from '../lib/base/refusal.ts';
import { Call } from './command.ts';
import type { Command, Flag } from './command.ts';
import { READING_FLAGS } from './open-map.ts';

/** `title` is the command as typed, such as "pathstep run". */
export function parseCall(title: string, command: Command, args: string[]): Call {
	// Every command takes the reading options, so that a script can pass one set of them to all.
	const groups = [READING_FLAGS, ...Object.values(command.flags)];
	const flags = new Map<string, Flag>(groups.flatMap(Object.entries));
	flags.set('format', { help: '', value: 'NAME' });
	const options = Object.fromEntries(
		[...flags].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const])
	);
	const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });

	const call = new Call();
	for (const token of tokens) {
		if (token.kind !== 'option') continue;
		const flag = flags.get(token.name);
		if (!flag) throw unknownFlag(title, token.rawName, [...flags.keys()]);
		const tookNextFlag = !token.inlineValue && token.value?.startsWith('--');
		if (flag.value && (token.value === undefined || tookNextFlag)) {
			throw new Refusal(`${token.rawName} needs a value: ${token.rawName} ${flag.value}.`);
		}
		call.pairs.push([token.name, token.value ?? 'true']);
	}

	call.format = call.get('format') ?? command.formats[0];
	if (!command.formats.includes(call.format)) {
		throw new Refusal(
			`--format should be ${listed(command.formats, 'or')}, not ${quote(call.format)}.`
		);
	}
	if (command.operand && !command.mayLackOperand && positionals.length === 0) {
		throw new Refusal(`${title} needs a ${command.operand}. For example: ${command.examples[0]}`);
	}
	const extra = positionals[command.takesSecondOperand ? 2 : command.operand ? 1 : 0];
	if (extra !== undefined) {
		throw new Refusal(`${title} has no use for ${quote(extra)}. Put a name with spaces in quotes.`);
	}
	call.operand = positionals[0] ?? '';
	call.secondOperand = positionals[1];
	return call;
}

function unknownFlag(title: string, typed: string, known: string[]): Refusal {
	const [nearest] = new NameIndex(known).nearest(typed, 1);
	return new Refusal(
		`${title} has no option ${typed}. Did you mean --${known[nearest]}? See ${title} --help.`
	);
}
