// The bytes of an .xlsx file as sheets of cells. Nothing here knows of graphs.
import { unzipSync } from 'fflate';
import type { UnzipFileFilter } from 'fflate';
import { LIMITS } from '../../maps/model.ts';
import { Refusal, quote } from '../../base/refusal.ts';
import { refuseArchive } from '../unread.ts';
import { Context } from '../context.ts';
import { decode } from '../decode.ts';
import { walkXml } from '../xml/walk-xml.ts';
import type { XmlVisitor } from '../xml/walk-xml.ts';
import type { Sheet } from './sheet.ts';
import { sharedStrings, stylesOf } from './shared-parts.ts';
import type { Part } from './shared-parts.ts';
import { readWorksheet } from './worksheet.ts';

export interface Workbook {
	/** Those that have anything in them. */
	sheets: Sheet[];
	/** The names of the sheets that are a chart, or hold one. */
	charts: string[];
}

const PART = /\.xml(\.rels)?$/;

export function sheetsOf(bytes: Uint8Array): Workbook {
	const part = unpack(bytes);
	const links = new Map<string | undefined, { path: string; kind?: string }>();
	part('xl/_rels/workbook.xml.rels')({
		open({ attributes: { Id, Type = '', Target = '' } }) {
			const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
			links.set(Id, { path, kind: Type.split('/').at(-1) });
		}
	});
	const linked = (kind: string): Part =>
		part([...links.values()].find((it) => it.kind === kind)?.path ?? `xl/${kind}.xml`, true);

	const listed: Record<string, string | undefined>[] = [];
	const book = {
		strings: sharedStrings(linked('sharedStrings')),
		styles: stylesOf(linked('styles')),
		startsIn1904: false,
		awaitsCalculation: false,
		cellsLeft: LIMITS.values
	};
	const isOn = (flag?: string): boolean => flag === '1' || flag === 'true';
	part('xl/workbook.xml')({
		open({ name, attributes }) {
			if (name === 'sheet') listed.push(attributes);
			if (name === 'workbookPr') book.startsIn1904 ||= isOn(attributes.date1904);
			if (name === 'calcPr') book.awaitsCalculation = isOn(attributes.fullCalcOnLoad);
		}
	});

	const workbook: Workbook = { sheets: [], charts: [] };
	for (const { name = '', state = 'visible', ...rest } of listed) {
		const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1];
		const link = links.get(id);
		if (!link || !links.delete(id)) throw damaged(`its sheet ${quote(name)} is missing`);
		if (link.kind === 'chartsheet') workbook.charts.push(name);
		if (link.kind !== 'worksheet') continue;
		const sheet = readWorksheet(name, part(link.path), book);
		sheet.isHidden = state !== 'visible';
		if (sheet.hasDrawing) workbook.charts.push(name);
		if (sheet.rows.length > 0) workbook.sheets.push(sheet);
	}
	if (workbook.sheets.length > 0) return workbook;
	throw new Refusal('The workbook is empty: no sheet has a value in any cell.');
}

/** No part is inflated beyond the size that the archive declares, so those sizes are checked first. */
function unpack(bytes: Uint8Array): (path: string, isOptional?: boolean) => Part {
	const names: string[] = [];
	let total = 0;
	unzip(bytes, ({ name, size, originalSize }) => {
		names.push(name);
		if (PART.test(name)) total += Math.max(size, originalSize);
		return false;
	});
	if (!names.includes('xl/workbook.xml')) refuseArchive(names);
	if (total > LIMITS.fileBytes) {
		throw new Refusal(
			`Unpacked, the workbook is larger than ${LIMITS.fileBytes / 1e6} MB, which is the limit. Save its sheet as CSV.`
		);
	}
	const parts = new Map(Object.entries(unzip(bytes, ({ name }) => PART.test(name))));
	return (path, isOptional) => (visitor: XmlVisitor) => {
		const part = parts.get(path);
		if (!part && isOptional) return;
		// Each part is read once, however many sheets name it.
		if (!part || !parts.delete(path)) throw damaged(`its part ${quote(path)} is missing`);
		try {
			const context = new Context();
			walkXml(decode(part, context), context, visitor);
		} catch (fault) {
			if (!(fault instanceof Refusal) || fault.message.startsWith('The workbook')) throw fault;
			throw damaged(`its part ${quote(path)} is not sound XML`);
		}
	};
}

function unzip(bytes: Uint8Array, filter: UnzipFileFilter): Record<string, Uint8Array> {
	try {
		return unzipSync(bytes, { filter });
	} catch (fault) {
		throw damaged(quote((fault as Error).message));
	}
}

function damaged(cause: string): Refusal {
	return new Refusal(`The workbook is damaged or cut short: ${cause}.`);
}
