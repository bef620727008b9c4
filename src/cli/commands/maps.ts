import { BUILT_IN } from '../../lib/maps/built-in.ts';
import { json } from '../command.ts';
import type { Command } from '../command.ts';
import { columns } from '../text.ts';

export const maps: Command = {
	usage: '',
	summary: 'List the built-in maps.',
	examples: ['pathstep maps'],
	formats: ['text', 'json'],
	flags: {},
	async run({ format }) {
		const list = [...BUILT_IN].map(([name, { title, summary }]) => ({ name, title, summary }));
		if (format === 'json') return json(list);
		return columns(
			list.map(({ name, summary }) => [name, summary]),
			'll'
		);
	}
};
