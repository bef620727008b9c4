import { textWidth } from '../text-width.svelte.ts';
import { embeddedFont } from './font.ts';
import { plainColor, standingAlone, svgElement } from './shapes.ts';

const FONT = '"Pathstep Inter", Inter, Helvetica, Arial, sans-serif';
/** In pixels. */
const HEADING = { size: 14, height: 28 };
const CREDIT = { size: 10, height: 14 };
const MARGIN = 10;
/** Pixels of a PNG to one of the screen. */
const SHARPNESS = 3;
const LONGEST_PNG_SIDE = 4096;

export interface Subject {
	title: string;
	description: string;
	credit?: string;
	/** Each stage's `data-picture` element, and what to write above it. */
	stages: { drawing: HTMLElement; heading?: string }[];
}

/** The stages as they are on screen, two to a row, in a file that stands alone. */
export async function toSvg({ title, description, credit, stages }: Subject): Promise<Blob> {
	const { color, backgroundColor } = getComputedStyle(stages[0].drawing.parentElement!);
	const [[ink], [ground]] = [plainColor(color), plainColor(backgroundColor)];
	const text = (words: string, x: number, y: number, size: number, more = {}): SVGElement =>
		svgElement('text', { x, y, 'font-size': size, fill: ink, ...more }, words);

	const parts: SVGElement[] = [];
	let [width, height] = [0, 0];
	for (let first = 0; first < stages.length; first += 2) {
		const top = height;
		let x = 0;
		for (const { drawing, heading } of stages.slice(first, first + 2)) {
			const y = top + (heading ? HEADING.height : 0);
			if (heading)
				parts.push(text(heading, x + MARGIN, y - 8, HEADING.size, { 'font-weight': 600 }));
			const size = { width: drawing.clientWidth, height: drawing.clientHeight };
			const id = `frame-${parts.length}`;
			const placing = { transform: `translate(${x} ${y})`, 'clip-path': `url(#${id})` };
			parts.push(svgElement('clipPath', { id }, svgElement('rect', size)));
			parts.push(svgElement('g', placing, ...layersOf(drawing)));
			[width, height] = [Math.max(width, x + size.width), Math.max(height, y + size.height)];
			x += size.width + MARGIN;
		}
	}
	const lines = credit ? wrapped(credit, width - 2 * MARGIN) : [];
	for (const line of lines)
		parts.push(text(line, MARGIN, (height += CREDIT.height), CREDIT.size, { opacity: 0.75 }));
	if (credit) height += MARGIN - 2;

	const svg = svgElement(
		'svg',
		{ width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', 'font-family': FONT },
		svgElement('title', {}, title),
		svgElement('desc', {}, description),
		svgElement('rect', { width, height, fill: ground }),
		...parts
	);
	const font = await embeddedFont(parts.map((part) => part.textContent).join(''));
	svg.append(svgElement('style', {}, font));
	const source = new XMLSerializer().serializeToString(svg);
	return new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', source], { type: 'image/svg+xml' });
}

export async function toPng(subject: Subject): Promise<Blob> {
	const image = new Image();
	image.src = URL.createObjectURL(await toSvg(subject));
	await image.decode();
	const scale = Math.min(SHARPNESS, LONGEST_PNG_SIDE / Math.max(image.width, image.height));
	const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
	canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
	URL.revokeObjectURL(image.src);
	return canvas.convertToBlob();
}

function layersOf(drawing: HTMLElement): (SVGElement | string)[] {
	for (const animation of drawing.getAnimations({ subtree: true })) animation.cancel();
	return [...drawing.children].flatMap((layer) =>
		layer instanceof HTMLCanvasElement ? [imageOf(layer, drawing)] : standingAlone(layer)
	);
}

/** Enlarged here, since other programs would blur a grid that has one pixel to a cell. */
function imageOf(layer: HTMLCanvasElement, drawing: HTMLElement): SVGElement {
	const [box, frame] = [layer.getBoundingClientRect(), drawing.getBoundingClientRect()];
	const { clientWidth: width, clientHeight: height } = drawing;
	const canvas = Object.assign(document.createElement('canvas'), {
		width: width * SHARPNESS,
		height: height * SHARPNESS
	});
	const context = canvas.getContext('2d')!;
	context.scale(SHARPNESS, SHARPNESS);
	context.imageSmoothingEnabled = getComputedStyle(layer).imageRendering !== 'pixelated';
	if (layer.width * layer.height > 0)
		context.drawImage(layer, box.x - frame.x, box.y - frame.y, box.width, box.height);
	const image = svgElement('image', { width, height });
	image.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', canvas.toDataURL());
	return image;
}

function wrapped(text: string, width: number): string[] {
	const lines = [''];
	for (const word of text.split(/\s+/)) {
		const longer = `${lines.at(-1)} ${word}`.trim();
		if (textWidth(longer, CREDIT.size) > width && longer !== word) lines.push(word);
		else lines[lines.length - 1] = longer;
	}
	return lines;
}
