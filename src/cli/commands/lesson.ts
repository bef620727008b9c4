import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join } from 'node:path';
import { Refusal, quote } from '../../lib/base/refusal.ts';
import { Checker } from '../../lib/lesson/check.ts';
import { LESSON_SCRIPT } from '../../lib/lesson/export/page.ts';
import { counted } from '../../lib/teach/numbers.ts';
import { FIGURE_KEYS, readFigure } from '../../lib/ui/figure/options.ts';
import { json } from '../command.ts';
import type { Command } from '../command.ts';
import { readBytes } from '../open-map.ts';
import { printable } from '../text.ts';

export const lesson: Command = {
	usage: 'FILE.md --out FILE',
	summary: 'Make a lesson into one HTML file, or into a SCORM 1.2 package.',
	examples: [
		'pathstep lesson week3.md --out week3.html',
		'pathstep lesson week3.md --out week3.zip'
	],
	operand: 'Markdown file',
	formats: ['text', 'json'],
	flags: {
		Lesson: {
			out: { help: 'The file to write: NAME.html, or NAME.zip for a package.', value: 'FILE' },
			site: { help: 'A Pathstep site, for links to the debugger to lead to.', value: 'URL' }
		}
	},
	async run(call) {
		const out = call.get('out') ?? '';
		const isScorm = extname(out).toLowerCase() === '.zip';
		if (!isScorm && !/\.html?$/i.test(out))
			throw new Refusal('Give --out NAME.html, or --out NAME.zip for a SCORM package.');
		// On demand, so that the other commands start without a reader of Markdown.
		const { readLesson } = await import('../../lib/lesson/read.ts');
		const { exportPage, exportScorm } = await import('../../lib/lesson/export/export.ts');

		const text = await textIn(call.operand);
		const reading = await readLesson(text, (name) => textIn(besideIt(call.operand, name)));
		for (const { line, message } of reading.notes)
			console.error(`Note, line ${line}: ${printable(message)}`);
		const checker = new Checker({ names: FIGURE_KEYS, read: readFigure });
		const parts = { text, reading, checker, script, site: siteAt(call.get('site')) };
		const content = await (isScorm ? exportScorm(parts) : exportPage(parts));
		await writeFile(out, content).catch(({ code, message }: NodeJS.ErrnoException) => {
			const cause = code === 'ENOENT' ? 'there is no such folder' : message;
			throw new Refusal(`Cannot write "${out}": ${cause}.`);
		});

		const { title, figures, tasks } = reading.lesson;
		const marks = tasks.reduce((sum, task) => sum + task.marks, 0);
		if (call.format === 'json') return json({ out, title, figures: figures.length, marks });
		const holds = `${counted(figures.length, 'figure')} and ${counted(marks, 'mark')}`;
		return `Wrote ${out}: ${quote(title)}, with ${holds}.\n`;
	}
};

/** Notepad may have saved it as UTF-16. */
async function textIn(path: string): Promise<string> {
	const bytes = await readBytes(path);
	try {
		return new TextDecoder(bytes[0] === 0xff ? 'utf-16' : 'utf-8', { fatal: true }).decode(bytes);
	} catch {
		throw new Refusal(`${quote(path)} is not UTF-8 text. Save it again with that encoding.`);
	}
}

/** A lesson may be someone else's, so it can reach no further than its own folder. */
function besideIt(lessonPath: string, name: string): string {
	if (name === basename(name)) return join(dirname(lessonPath), name);
	throw new Refusal(`src names a file in the lesson’s own folder, and ${quote(name)} is not one.`);
}

function siteAt(address: string | undefined): string | undefined {
	if (address === undefined) return;
	if (/^https?:\/\//.test(address) && URL.canParse(address)) return address.replace(/\/?$/, '/');
	throw new Refusal(`--site should begin with https:// or http://, not ${quote(address)}.`);
}

async function script(): Promise<string> {
	const root = dirname(createRequire(import.meta.url).resolve('pathstep/package.json'));
	return readFile(join(root, 'build', LESSON_SCRIPT), 'utf8').catch(() => {
		throw new Refusal(`${LESSON_SCRIPT} has not been built. Run: npm run build`);
	});
}
