import { Refusal } from '../base/refusal.ts';
import { notebookCode } from './notebook.ts';

const MOST_BYTES = 1_000_000;
/** A notebook also holds its pictures. */
const MOST_NOTEBOOK_BYTES = 50_000_000;

const isNotebook = (name: string): boolean => /\.ipynb$/i.test(name);

/** The program in a file. Python's own rule is UTF-8, but Windows also writes UTF-16. */
export function sourceOf(bytes: Uint8Array, name = 'The file'): string {
	const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
	const text = new TextDecoder(encoding).decode(bytes);
	if (text.includes('\0')) throw new Refusal(`${name} is not text. Open a .py or an .ipynb file.`);
	const code = notebookCode(text);
	if (code === undefined && isNotebook(name)) {
		throw new Refusal(
			`${name} cannot be read as a notebook. Download it again, or save it as a .py file.`
		);
	}
	return code ?? text;
}

/** The program in a file that the user has brought to the page. */
export async function sourceIn(file: File): Promise<string> {
	const [most, advice] = isNotebook(file.name)
		? [MOST_NOTEBOOK_BYTES, 'Clear its outputs, and save it again.']
		: [MOST_BYTES, 'Paste only the search and its data.'];
	if (file.size > most) throw new Refusal(`${file.name} is over ${most / 1e6} MB. ${advice}`);
	const bytes = await file.arrayBuffer().catch(() => {
		throw new Refusal(`${file.name} could not be read. If it is a folder, open a file in it.`);
	});
	return sourceOf(new Uint8Array(bytes), file.name);
}
