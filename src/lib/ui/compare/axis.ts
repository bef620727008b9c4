import { brief } from '../../teach/numbers.ts';

export interface Axis {
	low: number;
	high: number;
	ticks: { value: number; text: string }[];
}

export type Scale = (value: number) => number;

const SUFFIXES: [number, string][] = [
	[1e9, 'G'],
	[1e6, 'M'],
	[1e3, 'k']
];

/** Round ticks, about `count` of them, over a range that is widened to begin and end on one. */
export function axisOver(values: number[], count: number, isWhole = false): Axis {
	const finite = values.filter(Number.isFinite);
	const most = Math.max(0, ...finite);
	// A level line needs something to be level above.
	const least = Math.min(most, ...finite) < most * (1 - 1e-6) ? Math.min(...finite) : 0;
	const span = most - least || 1;
	const rough = Math.max(span / count, isWhole ? 1 : 0);
	const power = 10 ** Math.floor(Math.log10(rough));
	const gap = [1, 2, 5, 10].find((it) => it * power >= rough)! * power;
	const first = Math.floor(least / gap + 1e-9);
	const last = Math.max(first + 1, Math.ceil(most / gap - 1e-9));
	const [unit, suffix] = SUFFIXES.find(([size]) => gap * 5 >= size && most >= size * 5) ?? [1, ''];
	const ticks = Array.from({ length: last - first + 1 }, (_, at) => {
		const value = (first + at) * gap;
		return { value, text: value === 0 ? '0' : brief(value / unit, 9) + suffix };
	});
	return { low: first * gap, high: last * gap, ticks };
}
