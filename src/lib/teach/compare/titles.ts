import { RUN_OPTIONS } from '../../maps/run.ts';
import type { Run } from '../../maps/run.ts';
import { TRIP } from '../../maps/trip.ts';
import type { Trip } from '../../maps/trip.ts';
import type { Option } from '../../base/option.ts';
import { MISTAKES } from '../../search/mistakes.ts';
import type { MistakeName } from '../../search/mistakes.ts';
import { SETTINGS, isUsed } from '../../search/settings.ts';
import type { Settings } from '../../search/settings.ts';
import { capitalised, heuristicTitle } from '../naming.ts';

/** One way in which runs can differ. */
interface Aspect {
	/** How it reads for a run, or undefined where it plays no part. */
	of(run: Run): string | undefined;
	/** How it reads at its default. */
	usual?: string;
}

type Name = keyof typeof RUN_OPTIONS;

const SETTING_NAMES = Object.keys(SETTINGS).filter(
	(name) => name !== 'algorithm' && name !== 'mistake'
);
/** The runs share their ends, though one may have them spelled out and another not. */
const TRIP_NAMES = Object.keys(TRIP).filter((name) => !/^(from|to|heuristic|h)$/.test(name));

const ALGORITHM: Aspect = { of: ({ algorithm }) => algorithm.title };
const MISTAKE = option('mistake', ({ settings }) => settings.mistake);

const ASPECTS: Aspect[] = [
	ALGORITHM,
	MISTAKE,
	{ of: (run) => (run.usesHeuristic ? `h = ${heuristicTitle(run)}` : undefined) },
	{ of: ({ usesHeuristic, space }) => (usesHeuristic ? phrase('h', space.trip.h) : undefined) },
	...(SETTING_NAMES as (keyof Settings)[]).map((name) =>
		option(name, ({ settings }) => (isUsed(name, settings) ? settings[name] : undefined))
	),
	...(TRIP_NAMES as (keyof Trip)[]).map((name) => option(name, ({ space }) => space.trip[name]))
];

/** A short title for each run, which says only how it differs from the others: "A*, h = Zero". */
export function variantTitles(runs: Run[]): string[] {
	const differs = ({ of, usual }: Aspect): boolean =>
		new Set(runs.map((run) => of(run) ?? usual).filter((it) => it !== undefined)).size > 1;
	const telling = ASPECTS.filter(differs);
	// A mistake is named even if all the runs make it, and so is the algorithm that it is made in.
	const hasMistake = runs.some(({ settings }) => settings.mistake !== 'none');
	const named = ASPECTS.filter(
		(it) => telling.includes(it) || (hasMistake && (it === ALGORITHM || it === MISTAKE))
	);
	return runs.map((run) => {
		// A default is worth naming only when it is the whole point of the comparison.
		const isThePoint = (it: Aspect): boolean => telling.length === 1 && it === telling[0];
		const shown = named.filter((it) => isThePoint(it) || it.of(run) !== it.usual);
		const parts = shown.map(({ of }) => of(run)).filter(Boolean);
		const title = parts.join(', ') || run.algorithm.title;
		return title.startsWith('h ') ? title : capitalised(title);
	});
}

function option(name: Name, valueIn: (run: Run) => unknown): Aspect {
	return {
		of: (run) => phrase(name, valueIn(run)),
		usual: phrase(name, RUN_OPTIONS[name].default)
	};
}

/** An option's value in the words of its control: "ties: by name", "weight 2". */
function phrase(name: Name, value: unknown): string | undefined {
	if (value === undefined) return undefined;
	if (name === 'reopen') return value === 'yes' ? 'reopening' : 'no reopening';
	if (name === 'mistake') {
		if (value === 'none') return 'done right';
		return MISTAKES[value as MistakeName].title.replace(/^./, (it) => it.toLowerCase());
	}
	const option: Option = RUN_OPTIONS[name];
	const title = option.title.toLowerCase();
	if (option.kind === 'choice') {
		return `${title}: ${option.choices[String(value)].replace(/^./, (it) => it.toLowerCase())}`;
	}
	const text = [value].flat().join(' and ');
	return text && `${title} ${text}`;
}
