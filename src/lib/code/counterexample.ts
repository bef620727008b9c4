import type { GraphFile, GridFile } from '../maps/map-file.ts';

/** A small graph as a few edges and its h, or a grid as its rows. */
export function linesOf(file: GraphFile | GridFile): string[] {
	if ('grid' in file) return file.grid;
	const hasCosts = file.edges.some(({ cost }) => cost !== 1);
	const edges = file.edges.map(
		({ from, to, cost }) =>
			`${from} ${file.directed ? '->' : '--'} ${to}${hasCosts ? `  ${cost}` : ''}`
	);
	const estimates = file.nodes.flatMap(({ id, h }) => (h === undefined ? [] : `h(${id}) = ${h}`));
	return [...(edges.length > 0 ? edges : ['no edges']), estimates.join(', ')].filter(Boolean);
}

/** The shell's two lines that save it, and run the program at `path` on it. */
export function commandFor(file: GraphFile | GridFile, path: string, flags: string[][]): string[] {
	const saved = 'counterexample.json';
	const words = flags.flatMap(([flag, value]) => [`--${flag}`, value]);
	return [
		`echo ${forShell(JSON.stringify(file))} > ${saved}`,
		['pathstep', 'debug', path, saved, ...words].map(forShell).join(' ')
	];
}

const forShell = (word: string): string =>
	/^[\w./=:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
