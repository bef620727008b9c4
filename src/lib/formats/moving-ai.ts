import { LIMITS, WALL } from '../maps/model.ts';
import type { GridMap } from '../maps/model.ts';
import { Refusal, quote } from '../base/refusal.ts';
import { counted } from './context.ts';
import type { Context } from './context.ts';
import { linesOf } from './text-lines.ts';
import type { TextLine } from './text-lines.ts';

const FREE = '.GS';

/** A grid of the Moving AI benchmarks: `type octile`, `height`, `width`, `map`, and the rows. */
export function readMovingAi(source: string, context: Context): GridMap {
	const lines = linesOf(source);
	const { width, height } = readSize(lines);
	const cells = new Uint8Array(width * height);
	let y = 0;
	for (const { line, text, done } of lines) {
		if (y === height) throw new Refusal(`Line ${line} is a row past the height of ${height}.`);
		const stray = /[^.GS@OTW]/.exec(text);
		if (stray) {
			throw new Refusal(`Line ${line} has ${quote(stray[0])}. A cell is one of . G S @ O T W.`);
		}
		if (text.length !== width) {
			throw new Refusal(
				`Line ${line} has ${counted(text.length, 'cell')}, and the width is ${width}.`
			);
		}
		if (text.includes('W')) context.note('Water (W) cannot be entered from land, so it is a wall.');
		for (let x = 0; x < width; x++) cells[y * width + x] = FREE.includes(text[x]) ? 1 : WALL;
		y++;
		context.progress(done);
	}
	if (y < height)
		throw new Refusal(`The grid has ${counted(y, 'row')}, and its height is ${height}.`);
	return { kind: 'grid', name: context.name, width, height, cells };
}

function readSize(lines: Iterator<TextLine>): { width: number; height: number } {
	const size = { width: 0, height: 0 };
	for (let next = lines.next(); !next.done; next = lines.next()) {
		const { line, text } = next.value;
		const [key, value] = text.toLowerCase().split(/\s+/, 2);
		if (key === 'map') break;
		if (key === 'type') continue;
		if ((key !== 'width' && key !== 'height') || !/^\d+$/.test(value)) {
			throw new Refusal(`Line ${line} has ${quote(text)}, not "height N", "width N" or "map".`);
		}
		size[key] = Number(value);
	}
	if (!size.width || !size.height)
		throw new Refusal('The grid needs a width and a height above 0.');
	if (size.width * size.height > LIMITS.nodes) {
		throw new Refusal(
			`The grid has more than ${counted(LIMITS.nodes, 'cell')}, which is the limit.`
		);
	}
	return size;
}
