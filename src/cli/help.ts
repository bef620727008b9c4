import type { Command } from './command.ts';
import { WIDTH, columns, wrapped } from './text.ts';

const FLAG_WIDTH = 26;

export function overview(commands: Map<string, Command>): string {
	const rows = [...commands].map(([name, it]) => [`${titleOf(name)} ${it.usage}`, it.summary]);
	const examples = [...commands.values()].map((command) => [command.examples[0]]);
	return [
		'Pathstep: a step debugger for graph search.\n',
		columns(rows, 'll', '  '),
		`Examples:\n${columns(examples, 'l', '  ')}`,
		'Add --help to a command for its options. pathstep --version prints the version.\nThe exit status is 0 for any answer, and 2 for refused input.\n'
	].join('\n');
}

export function helpFor(name: string, command: Command): string {
	const format = {
		help: `${command.formats.join(' | ')}. Default: ${command.formats[0]}.`,
		value: 'NAME'
	};
	const groups = Object.entries({ ...command.flags, Output: { format, ...command.flags.Output } });
	const sections = groups.map(([heading, flags]) => {
		const lines = Object.entries(flags).map(([flag, { help, value = '' }]) =>
			hanging(`  --${flag} ${value}`, help)
		);
		return `${heading}:\n${lines.join('')}`;
	});
	const examples = command.examples.map((example) => `  ${example}\n`).join('');
	const usage = `${titleOf(name)} ${command.usage}\n\n${command.summary}\n`;
	return [usage, ...sections, `Examples:\n${examples}`].join('\n');
}

export function titleOf(name: string): string {
	return `pathstep ${name}`.trim();
}

function hanging(label: string, text: string): string {
	const lines = wrapped(text, WIDTH - FLAG_WIDTH);
	return `${label.padEnd(FLAG_WIDTH - 1)} ${lines.join(`\n${' '.repeat(FLAG_WIDTH)}`)}\n`;
}
