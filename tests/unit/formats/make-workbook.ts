import { strToU8, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(value, place) {
	if (value === null || value === undefined) return '';
	if (value.xml) return value.xml.replace('<c', `<c r="${place}"`);
	if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
	const text = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
	return `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function rowXml(values, at) {
	const place = (column) => String.fromCharCode(65 + column) + (at + 1);
	return `<row r="${at + 1}">${values.map((it, column) => cellXml(it, place(column))).join('')}</row>`;
}

/**
 * An .xlsx file. A sheet is rows of values, the XML of its rows, `{ rows, merged }` or `{ chart }`.
 * A value may be `{ xml }` for a whole cell. Style 1 is a date, and style 2 is black.
 */
export function workbook(sheets, more = {}, settings = '') {
	const each = (write) => Object.keys(sheets).map(write).join('');
	const kind = (name) => (sheets[name].chart ? 'chartsheet' : 'worksheet');
	const parts = {
		'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`)}</sheets>${settings}</workbook>`,
		'xl/_rels/workbook.xml.rels': `<Relationships>${each((name, at) => `<Relationship Id="s${at}" Type="${RELATIONS}/${kind(name)}" Target="worksheets/${at}.xml"/>`)}</Relationships>`,
		'xl/styles.xml':
			'<styleSheet><fills><fill/><fill><patternFill><fgColor rgb="FF000000"/></patternFill></fill></fills><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf fillId="1"/></cellXfs></styleSheet>',
		...more
	};
	Object.values(sheets).forEach((sheet, at) => {
		const { rows = [], merged = [] } = sheet.length === undefined ? sheet : { rows: sheet };
		const body = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
		const merges = merged.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
		parts[`xl/worksheets/${at}.xml`] =
			`<worksheet><sheetData>${body}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
	});
	return zipSync(
		Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))
	);
}
