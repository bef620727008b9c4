// Tells what each block of a sheet is: part of the graph, a table of nodes, or something beside them.
import type { Cell } from '../draft/attributes.ts';
import { plays } from '../draft/column-names.ts';
import { isNumeric } from '../draft/numbers.ts';
import { isSymbol } from '../draft/plausible.ts';
import { hasLabels } from '../table/matrix.ts';
import { endColumns, isListHeader, isNodeHeader, rowOf } from '../table/sections.ts';
import type { Row } from '../table/sections.ts';
import { blocksOf, isProse, isTripRow } from './blocks.ts';
import { span } from './sheet.ts';
import type { Area, Sheet } from './sheet.ts';
import { isNoteLabel, isTotal } from './labels.ts';

export interface NodeBlock {
	sheet: Sheet;
	area: Area;
	/** A header, and a row for each node. */
	rows: Row[];
	/** Names and numbers with no word to say that they are h values. */
	isUnlabelled: boolean;
}

export interface Layout {
	sheet: Sheet;
	/** The blocks that make up the graph's table. */
	graph: Area[];
	/** Those of them that a header or a matrix's names show to be a graph. */
	headed: Area[];
	nodes: NodeBlock[];
	rest: Area[];
}

const HEAD_ROWS = 4;
const ESTIMATES =
	/^(h|h ?\(\w+\)|h[-_ ]?(values?|table)|sld)\W*$|heuristi|estimat|straight.line|^(distance|cost) to \S/i;

export function layoutOf(sheet: Sheet): Layout {
	const blocks = withGapsClosed(sheet, blocksOf(sheet));
	const headed = blocks.filter((block) => isGraphTable(sheet, block));
	const isHeaded = new Set(headed);
	const nodes = blocks.flatMap((block, at) =>
		isHeaded.has(block)
			? []
			: (nodeBlock(sheet, block, blocks.slice(Math.max(0, at - 4), at)) ?? [])
	);
	const taken = new Set(nodes.map(({ area }) => area));
	const others = blocks.filter((block) => !taken.has(block) && !isTrip(sheet, block));
	const tables = others.filter((block) => !isRemark(sheet, block));
	const main = headed[0] ?? largest(tables.length > 0 ? tables : others.filter(isTall));
	const graph = main ? partsOf(sheet, main, others, isHeaded) : [];
	for (const block of graph) taken.add(block);
	const rest = blocks.filter((block) => !taken.has(block));
	return { sheet, graph, headed: graph.filter((block) => isHeaded.has(block)), nodes, rest };
}

export function cellsIn(sheet: Sheet, { top, left, bottom, right }: Area): Cell[][] {
	const columns = span(left, right);
	return span(top, bottom).map((row) => columns.map((column) => sheet.at(row, column)));
}

/** A table of nodes goes on after one blank row. */
function withGapsClosed(sheet: Sheet, blocks: Area[]): Area[] {
	const open = new Map<number, Area>();
	return blocks.filter((block) => {
		const above = open.get(block.left);
		const top = sheet.valuesIn(block.top, block).map(String);
		const isValues = top.length > 1 && top.slice(1).every(isNumeric);
		if (isValues && above?.right === block.right && block.top === above.bottom + 2) {
			above.bottom = block.bottom;
			return false;
		}
		if (isNodeHeader(top) && !isGraphTable(sheet, block)) open.set(block.left, block);
		return true;
	});
}

function isGraphTable(sheet: Sheet, block: Area): boolean {
	const head = cellsIn(sheet, { ...block, bottom: Math.min(block.bottom, block.top + HEAD_ROWS) });
	const rows = head.map((cells, at) => rowOf(at, cells));
	const isHeader = ({ cells }: Row): boolean =>
		endColumns(cells) !== undefined || isListHeader(cells) || plays(cells[0] ?? '', 'edge');
	const isWide = (row: Row): boolean => new Set(row.cells).size > 1;
	return !isTrip(sheet, block) && (rows.filter(isWide).some(isHeader) || hasLabels(rows));
}

/** The main block, with those that blank rows or columns part from it. */
function partsOf(sheet: Sheet, main: Area, blocks: Area[], headed: Set<Area>): Area[] {
	const topOf = (block: Area): string[] => sheet.valuesIn(block.top, block).map(String);
	const isSameKind = (block: Area): boolean =>
		topOf(block).join() === topOf(main).join() ||
		(block.left === main.left && !!endColumns(topOf(block)) && !!endColumns(topOf(main)));
	const isLevel = (block: Area): boolean =>
		block.top === main.top &&
		(headed.has(block) ? isSameKind(block) : block.bottom === main.bottom);
	// Under a table with costs, new words with no number head another table.
	const known = new Set(blocks.length > 1 ? cellsIn(sheet, main).flat() : []);
	const hasCosts = [...known].some((cell) => typeof cell === 'number');
	const isAnother = (block: Area): boolean =>
		hasCosts &&
		topOf(block).length > 1 &&
		topOf(block).every((it) => !isNumeric(it) && !known.has(it));
	const level = blocks.filter(isLevel);
	const left = level.reduce((least, block) => Math.min(least, block.left), main.left);
	const right = level.reduce((most, block) => Math.max(most, block.right), main.right);
	const isInLine = (block: Area): boolean =>
		block.left >= left && block.right <= right && (block.top > main.top || !headed.has(main));
	const isMore = (block: Area): boolean =>
		isInLine(block) &&
		!isAnother(block) &&
		(!isRemark(sheet, block) || level.some((it) => it.left === it.right && it.left === block.left));
	return blocks.filter(
		(block) => isLevel(block) || (headed.has(block) ? isSameKind(block) : isMore(block))
	);
}

/** Lone cells, or a column of them, unless they are names such as A. */
function isRemark(sheet: Sheet, block: Area): boolean {
	return span(block.top, block.bottom).every((row) => {
		const values = sheet.valuesIn(row, block);
		if (values.length === 2) return isTotal(values[0]) || isNoteLabel(values[0]);
		return values.length < 2 && (isProse(values[0]) || !isSymbol(`${values[0]}`));
	});
}

function isTrip(sheet: Sheet, block: Area): boolean {
	return span(block.top, block.bottom).every((row) => isTripRow(sheet.valuesIn(row, block)));
}

function nodeBlock(sheet: Sheet, area: Area, before: Area[]): NodeBlock | undefined {
	if (area.left === area.right || isTrip(sheet, area)) return undefined;
	const top = cellsIn(sheet, { ...area, bottom: area.top })[0].map(String);
	const [width, height] = [top.length, area.bottom - area.top + 1];
	const isHeader = (cells: string[]): boolean =>
		isNodeHeader(cells) || (cells.slice(1).some(namesNodeFact) && !cells.some(isNumeric));
	if (width > 2 && height > 2 && !isHeader(top)) return undefined;

	let cells = cellsIn(sheet, area);
	const isCaption = (block: Area): boolean =>
		block.left <= area.right &&
		block.right >= area.left &&
		area.top - block.bottom <= 2 &&
		ESTIMATES.test(sheet.valuesIn(block.bottom, block).join(' '));
	const isCalled = ESTIMATES.test(sheet.name) || before.some(isCaption);
	const isAcross =
		height === 2 &&
		width > 2 &&
		cells[1].slice(1).every(isNumeric) &&
		(ESTIMATES.test(`${cells[1][0]}`) || (isCalled && isNumeric(cells[1][0])));
	if (isAcross) cells = top.map((_, column) => cells.map((row) => row[column]));
	const rows = cells
		.map((values, at) => rowOf(area.top + 1 + (isAcross ? Math.min(at, 1) : at), values))
		.filter(({ cells }, at) => at === 0 || (cells[0] && !isTotal(cells[0])));
	const [first] = rows;
	if (!first) return undefined;
	const block = { sheet, area, rows, isUnlabelled: false };
	if (first.cells.length > 2 || isNodeHeader(first.cells))
		return isHeader(first.cells) && rows.length > 1 ? block : undefined;

	const isValue = ({ cells }: Row): boolean => cells.length === 2 && isNumeric(cells[1]);
	const body = isValue(first) ? rows : rows.slice(1);
	const isNamed = isCalled || (body !== rows && ESTIMATES.test(first.cells[1] ?? ''));
	// Two columns of numbers with no word for them are edges.
	const isPairs = body.every((row) => isValue(row) && !isNumeric(row.cells[0]));
	if (body.length === 0 || !(isNamed ? body.some(isValue) : isPairs && body.length > 1))
		return undefined;
	if (!isNamed && body.every(({ cells }) => /[-–—>→↔]/.test(cells[0]))) return undefined;
	return { ...block, rows: [{ line: 0, cells: ['node', 'h'] }, ...body], isUnlabelled: !isNamed };
}

/** A lone H or X may be a node. */
function namesNodeFact(cell: string): boolean {
	return cell !== 'H' && (plays(cell, 'h') || plays(cell, 'lat'));
}

function isTall({ top, bottom }: Area): boolean {
	return bottom > top;
}

function largest(blocks: Area[]): Area | undefined {
	const size = ({ top, left, bottom, right }: Area): number =>
		(bottom - top + 1) * (right - left + 1);
	return blocks.reduce((best, block) => (size(block) > size(best) ? block : best), blocks[0]);
}
