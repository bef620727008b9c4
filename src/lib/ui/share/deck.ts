// A PowerPoint deck, a slide a step. Only the map is a picture: the rest can be edited.
import PptxGenJS from 'pptxgenjs';
import { RIGHT_TO_LEFT } from '../../base/bidi.ts';
import { closedLine, queueSheet } from '../../teach/exports/queue-sheet.ts';
import type { QueueSheet } from '../../teach/exports/queue-sheet.ts';
import type { Moment } from '../../teach/moment.ts';
import { runTitle } from '../../teach/naming.ts';
import { toldAt } from '../outcome.svelte.ts';
import { asXmlText } from '../../views/picture/shapes.ts';
import { stepTitle } from './sharing.ts';

/** A step's map: a PNG as a data address, and its height as a share of its width. */
export interface SlideMap {
	moment: Moment;
	png: string;
	aspect: number;
}

/** The light theme's. */
const COLORS = { ink: '1A202B', muted: '586273', rule: 'DDE1E7', next: 'E9F2FF' };
const COLUMN_LOOKS: Record<string, PptxGenJS.TableCellProps> = {
	Via: { color: COLORS.muted },
	g: { color: '08706A' },
	h: { color: '7A3FC0', italic: true },
	f: { bold: true }
};

/** In inches, on a slide of 13.33 by 7.5. */
const TITLE = { x: 0.3, y: 0.15, w: 10.5, h: 0.65 };
const STEP = { x: 10.8, y: 0.15, w: 2.23, h: 0.65 };
const MAP = { x: 0.3, y: 0.88, w: 8.2, h: 5.55 };
const SIDE = { x: 8.7, w: 4.33 };
const QUEUE = { y: 1.25, h: 4.25, margin: 0.05 };
const MOST_ROWS = 11;
const CLOSED = { y: 5.58, h: 0.85 };
const SENTENCE = { x: 0.3, y: 6.45, w: 12.73, h: 0.95 };

/** In points. A deck's queues get the largest type at which they all fit whole, or else the least. */
const TYPE_SIZES = [24, 22, 20, 18, 16, 14];
/**
 * In inches for each point of type. The widths are enough for the wide fonts that stand in where
 * Arial is missing: a number must never wrap.
 */
const PER_POINT = { row: 0.0243, line: 0.0171, letter: 0.0073, digit: 0.0104 };

export async function toDeck(maps: SlideMap[]): Promise<Blob> {
	const deck = new PptxGenJS();
	deck.layout = 'LAYOUT_WIDE';
	deck.theme = { headFontFace: 'Arial', bodyFontFace: 'Arial' };
	const title = plain(runTitle(maps[0].moment.run));
	Object.assign(deck, { title, subject: title, author: 'Pathstep', company: '' });
	const looks = { color: COLORS.ink, margin: 0, align: 'left' } as const;
	const titleLooks = { ...looks, valign: 'middle' } as const;
	deck.defineSlideMaster({
		title: 'Step',
		background: { color: 'FFFFFF' },
		objects: [
			{ placeholder: { options: { name: 'title', type: 'title', ...TITLE, ...titleLooks } } }
		]
	});

	const size = typeSize(maps.map(({ moment }) => moment));
	const queues = maps.map(({ moment }) => fittingQueue(moment, size));
	// Rows are spread to fill the column on the fullest slide, and are alike on all.
	const spare = queues.map((it) => (QUEUE.h - heightOf(it, size)) / (it.rows.length + 2));
	const rowH = size * PER_POINT.row + Math.max(0, Math.min(0.2, ...spare));

	maps.forEach(({ moment, png, aspect }, at) => {
		const slide = deck.addSlide({ masterName: 'Step' });
		const [sentence, closed] = [plain(toldAt(moment)), plain(closedLine(moment, 110))];
		const step = { ...looks, ...STEP, align: 'right', color: COLORS.muted, fontSize: 18 } as const;
		const w = Math.min(MAP.w, MAP.h / aspect);
		const queue = queues[at];
		const words = [{ text: 'Closed set: ', options: { bold: true } }, { text: closed }];
		const shapes = [
			() => slide.addText(titleLines(title), { placeholder: 'title' }),
			() => slide.addText(stepTitle(moment.step, moment.run.trace.length), step),
			() =>
				slide.addImage({ ...MAP, w, h: w * aspect, data: png, altText: `The map. ${sentence}` }),
			() =>
				slide.addText(sentence, {
					...looks,
					...SENTENCE,
					fontSize: sentence.length > 280 ? 14 : sentence.length > 170 ? 18 : 22,
					valign: 'middle'
				}),
			() =>
				slide.addText(queue.title, {
					...looks,
					...SIDE,
					y: MAP.y,
					h: 0.35,
					fontSize: 16,
					bold: true
				}),
			() =>
				closed &&
				slide.addText(words, {
					...looks,
					...SIDE,
					...CLOSED,
					fontSize: closed.length > 50 ? 13 : 18,
					valign: 'top'
				})
		];
		const table = { ...SIDE, y: QUEUE.y, colW: widthsOf(queue, size), rowH };
		// PptxGenJS numbers a table by its slide and other shapes by their order. Only in this place
		// does the table's number not repeat another's.
		shapes.splice(at, 0, () => slide.addTable(rowsOf(queue, size, !moment.outcome), table));
		for (const add of shapes) add();
	});
	const file = (await deck.write({ outputType: 'blob' })) as Blob;
	const type = 'application/vnd.openxmlformats-officedocument.presentationml.presentation';
	return new Blob([file], { type });
}

/** On one line. Left-to-right marks keep names apart, since not every slide program knows isolates. */
function plain(text: string): string {
	const line = asXmlText(text).replace(/\s+/g, ' ');
	return line.replace(/[\u2066-\u2069]/g, '').replace(RIGHT_TO_LEFT, '\u200e$1\u200e');
}

/** The trip, and under it the heuristic. */
function titleLines(title: string): PptxGenJS.TextProps[] {
	const [trip, heuristic] = title.replace(/\.$/, '').split(/\. (?=Heuristic: )/);
	const first = {
		text: trip,
		options: { fontSize: trip.length > 64 ? 16 : 20, bold: true, breakLine: true }
	};
	const small = { fontSize: 14, color: COLORS.muted };
	return heuristic ? [first, { text: heuristic, options: small }] : [first];
}

function typeSize(moments: Moment[]): number {
	const sheets = moments.map((moment) => queueSheet(moment, MOST_ROWS));
	const fits = (sheet: QueueSheet, size: number): boolean =>
		heightOf(sheet, size) <= QUEUE.h &&
		needsOf(sheet, size).reduce((sum, it) => sum + it) <= SIDE.w;
	return TYPE_SIZES.find((size) => sheets.every((it) => fits(it, size))) ?? TYPE_SIZES.at(-1)!;
}

/** A table does not shrink to its room, so it gets only the rows that fit, long names wrapped. */
function fittingQueue(moment: Moment, size: number): QueueSheet {
	for (let most = MOST_ROWS; ; most--) {
		const sheet = queueSheet(moment, most);
		if (heightOf(sheet, size) <= QUEUE.h || most === 1) return sheet;
	}
}

function heightOf(sheet: QueueSheet, size: number): number {
	const widths = widthsOf(sheet, size);
	const linesIn = (row: string[]): number =>
		Math.max(
			...row.map((cell, at) => Math.ceil(widthOf(cell, size * PER_POINT.letter) / widths[at]))
		);
	const rows = sheet.rows.map((row) => PER_POINT.row + (linesIn(row) - 1) * PER_POINT.line);
	return size * rows.reduce((sum, it) => sum + it, PER_POINT.row * (sheet.footnote ? 2 : 1));
}

const widthOf = (text: string, letter: number): number => text.length * letter + 2 * QUEUE.margin;

/** The width at which each column has nothing to wrap. */
function needsOf({ columns, rows }: QueueSheet, size: number): number[] {
	return columns.map(({ kind, heading }, at) => {
		const widthsBy = (letter: number, texts: string[]): number[] =>
			texts.map((it) => widthOf(it, size * letter));
		const letter = kind === 'number' ? PER_POINT.digit : PER_POINT.letter;
		return Math.max(
			...widthsBy(
				letter,
				rows.map((row) => row[at])
			),
			...widthsBy(PER_POINT.digit, [heading, '00'])
		);
	});
}

/** Numbers get what they need, and the names share the rest by their length. */
function widthsOf(sheet: QueueSheet, size: number): number[] {
	const needs = needsOf(sheet, size);
	const isName = (at: number): boolean => sheet.columns[at].kind !== 'number';
	const [names, numbers] = [true, false].map((kind) =>
		needs.reduce((sum, need, at) => (isName(at) === kind ? sum + need : sum), 0)
	);
	return needs.map((need, at) =>
		isName(at) ? Math.max(0.6, (need * (SIDE.w - numbers)) / names) : need
	);
}

function rowsOf(
	{ columns, rows, footnote }: QueueSheet,
	size: number,
	hasNext: boolean
): PptxGenJS.TableRow[] {
	const none = { type: 'none' } as const;
	const base: PptxGenJS.TableCellProps = {
		fontSize: size,
		color: COLORS.ink,
		valign: 'middle',
		margin: [0.03, QUEUE.margin, 0.03, QUEUE.margin],
		border: [none, none, { pt: 1, color: COLORS.rule }, none]
	};
	const cellsOf = (row: string[], more: PptxGenJS.TableCellProps): PptxGenJS.TableRow =>
		row.map((text, at) => {
			const { kind, heading } = columns[at];
			const align = kind === 'number' ? 'right' : 'left';
			return { text: plain(text), options: { ...base, ...COLUMN_LOOKS[heading], align, ...more } };
		});
	const headings = columns.map(({ heading }) => heading);
	const note = { ...base, color: COLORS.muted, colspan: columns.length };
	return [
		cellsOf(headings, { bold: true }),
		...rows.map((row, at) =>
			cellsOf(row, at === 0 && hasNext ? { fill: { color: COLORS.next } } : {})
		),
		...(footnote ? [[{ text: footnote, options: note }]] : [])
	];
}
