// What the cells of every sheet point into: the table of strings, and the styles.
import type { XmlElement, XmlVisitor } from '../xml/walk-xml.ts';

/** Streams through one XML file of a workbook. */
export type Part = (visitor: XmlVisitor) => void;

export interface Style {
	isDate: boolean;
	isColored: boolean;
}

/** The built-in number formats that show a date or a time. */
const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

export function sharedStrings(part: Part): string[] {
	const strings: string[] = [];
	part({
		open: ({ name }) => void (name === 'si' && strings.push('')),
		close(element) {
			if (strings.length > 0) strings[strings.length - 1] += shownText(element);
		}
	});
	return strings;
}

/** What an element adds to a string. A string may be in several runs, with a guide to saying it. */
export function shownText({ name, parent, rawText }: XmlElement): string {
	if (name !== 't' || parent?.name === 'rPh') return '';
	return rawText.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

export function stylesOf(part: Part): Style[] {
	const codes = new Map<string | undefined, string | undefined>();
	const colored: boolean[] = [];
	const styles: Style[] = [];
	part({
		open({ name, parent, attributes }) {
			const { numFmtId = '0', fillId, formatCode, rgb = '', theme, indexed } = attributes;
			if (name === 'numFmt' && parent?.name === 'numFmts') codes.set(numFmtId, formatCode);
			if (name === 'fill' && parent?.name === 'fills') colored.push(false);
			if (name === 'fgColor' && parent?.parent?.parent?.name === 'fills') {
				const isWhite = /f{6}$/i.test(rgb) || (theme === '0' && !attributes.tint);
				colored[colored.length - 1] = !isWhite && indexed !== '9';
			}
			if (name !== 'xf' || parent?.name !== 'cellXfs') return;
			const code = codes.get(numFmtId);
			const isDate = code === undefined ? DATE_FORMATS.test(numFmtId) : showsDate(code);
			styles.push({ isDate, isColored: colored[Number(fillId)] ?? false });
		}
	});
	return styles;
}

/** `0 "days"` and `0 km` are numbers with a unit. */
function showsDate(code: string): boolean {
	const bare = code.slice(0, 200).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
	return /[dmyhs]/i.test(bare) && !/[0#?]|general/i.test(bare.replace(/s\.0+/i, 's'));
}
