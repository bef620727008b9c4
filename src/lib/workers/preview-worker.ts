import { Ambiguity } from '../formats/ambiguity.ts';
import { NeedsRun, answering } from '../formats/notes.ts';
import { findNodeTable, inspectMap } from '../formats/read-map.ts';
import type { ReadOptions, Reading } from '../formats/read-map.ts';
import { withTrip } from '../maps/editing-trip.ts';
import { thumbnailOf } from '../maps/layouts/thumbnail.ts';
import type { Thumbnail } from '../maps/layouts/thumbnail.ts';
import { Refusal } from '../base/refusal.ts';
import { isTooLargeToKeep, sizeOf, storedText } from '../storage/map-store.ts';
import type { MapDetails } from '../storage/map-store.ts';
import { reportProgress, serveJobs } from './serve-jobs.ts';

/** Pasted text, or a file with perhaps a table of its nodes. */
export type Source = string | File[];

export interface Preview extends Reading {
	/** Whether the start or the goal is our choice, for want of one in the file. */
	isTripChosen: boolean;
	/** The name of the file that was taken for the node table. */
	nodeTable?: string;
	/** The map as it would be stored, made here to spare the page. */
	text?: string;
	picture?: Thumbnail;
}

/** What one answer to a question would open. */
interface Glimpse extends MapDetails {
	picture?: Thumbnail;
}

export interface OpenQuestion extends Pick<
	Ambiguity,
	'reason' | 'option' | 'choices' | 'needsRun'
> {
	/** By choice. An answer that leads to a refusal or to another question has none. */
	glimpses: (Glimpse | undefined)[];
}

/** `needsRun` is set where running the file as Python would give its graph. */
export type Outcome =
	{ preview: Preview } | { question: OpenQuestion } | { fault: string; needsRun?: boolean };

/** Each answer's picture costs a reading, so only short files and short lists of answers get them. */
const MOST_PICTURED = { answers: 6, bytes: 500_000 };

async function preview(source: Source, options: ReadOptions): Promise<Outcome> {
	try {
		return { preview: await read(source, options) };
	} catch (error) {
		if (error instanceof NeedsRun) return { fault: error.reason, needsRun: true };
		if (!(error instanceof Ambiguity)) throw error;
		return { question: await ask(error, source, options) };
	}
}

async function ask(doubt: Ambiguity, source: Source, options: ReadOptions): Promise<OpenQuestion> {
	const { reason, option, choices, needsRun } = doubt;
	const bytes =
		typeof source === 'string' ? source.length : source.reduce((sum, it) => sum + it.size, 0);
	const isPictured = choices.length <= MOST_PICTURED.answers && bytes <= MOST_PICTURED.bytes;
	const glimpses = (isPictured ? choices : []).map((choice) =>
		read(source, { ...options, ...answering(option, choice) }).then(
			({ map, picture }) => ({ kind: map.kind, size: sizeOf(map), picture }),
			() => undefined
		)
	);
	return { reason, option, choices, needsRun, glimpses: await Promise.all(glimpses) };
}

async function read(source: Source, options: ReadOptions): Promise<Preview> {
	const files = typeof source === 'string' ? [] : source;
	const inputs = typeof source === 'string' ? [source] : await Promise.all(source.map(bytesOf));
	const table = inputs.length === 2 ? await findNodeTable([inputs[0], inputs[1]], options) : -1;
	const main = table === 0 ? 1 : 0;
	const reading = await inspectMap(inputs[main], {
		...options,
		fileName: files[main]?.name,
		nodes: inputs[table],
		onProgress: reportProgress
	});
	// In the project's own format, a start with no goal is meant.
	const isComplete = reading.map.start !== undefined && /pathstep/i.test(reading.format);
	const map = isComplete ? reading.map : withTrip(reading.map);
	return {
		...reading,
		map,
		isTripChosen: map !== reading.map,
		nodeTable: files[table]?.name,
		picture: thumbnailOf(map),
		text: isTooLargeToKeep(map) ? undefined : storedText(map)
	};
}

async function bytesOf(file: File): Promise<Uint8Array> {
	try {
		return new Uint8Array(await file.arrayBuffer());
	} catch {
		throw new Refusal(`${file.name} could not be read. It may be a folder, or have been changed.`);
	}
}

export const JOBS = { preview };

serveJobs(JOBS);
