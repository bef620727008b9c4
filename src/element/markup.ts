import { READING_OPTIONS } from '../lib/formats/reading-options.ts';
import { readOption } from '../lib/base/option.ts';
import type { Option } from '../lib/base/option.ts';
import { unlessRefused } from '../lib/base/refusal.ts';
import { SCENARIO } from '../lib/session/scenario.ts';
import { FIGURE_KEYS } from '../lib/ui/figure/options.ts';

export const ATTRIBUTES = [...FIGURE_KEYS, 'link', 'src', ...Object.keys(READING_OPTIONS)];

/** Attributes that came after the first release, with names that pages may have used already. */
const COMMON_WORDS = [
	...['width', 'negative', 'enlarge', 'label'],
	...['estimates', 'sheet', 'graph', 'wall', 'axes']
];

/** What an author wrote in and on an element. */
export interface Markup {
	attributes: Map<string, string>;
	/** A map, in any format. */
	text?: string;
	/** What is wrong with it, beyond the values. */
	fault?: string;
}

export function markupOf(element: HTMLElement): Markup {
	const attributes = new Map([...element.attributes].map(({ name, value }) => [name, value]));
	for (const [name, value] of attributes) {
		if (!isPagesOwn(name, value, attributes)) continue;
		attributes.delete(name);
		if (name !== 'width') console.warn(`<path-step>: ${name}="${value}" was passed over.`);
	}
	const namesMap = ['map', 'data', 'src', 'link'].some((name) => attributes.has(name));
	const script = element.querySelector(':scope > script');
	// Beside a named map, loose text is what shows until the script has loaded.
	const loose = namesMap ? [] : [...element.childNodes].filter((node) => node instanceof Text);
	const text = script?.textContent ?? loose.map((node) => node.data).join('');
	return { attributes, text: unindented(text) || undefined, fault: typoOn(element, attributes) };
}

/** Whether the value shows that the page means something else: `width="100%"`, `axes="true"`. */
function isPagesOwn(key: string, text: string, attributes: Map<string, string>): boolean {
	if (!COMMON_WORDS.includes(key)) return false;
	if (key === 'axes') return !READING_OPTIONS.axes.values.some((it) => it === text.toLowerCase());
	if (key === 'width' && attributes.get('algorithm') === 'beam' && Number.isFinite(Number(text)))
		return false;
	const option = (SCENARIO as Record<string, Option>)[key];
	return option && unlessRefused(() => readOption(key, option, text)) === undefined;
}

function unindented(text: string): string {
	const lines = text
		.trimEnd()
		.replace(/^\s*\n/, '')
		.split('\n');
	const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
	const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
	return lines.map((line) => line.slice(shared)).join('\n');
}

/** Pages and frameworks add attributes of their own, so only a near miss is taken for a mistake. */
function typoOn(element: HTMLElement, attributes: Map<string, string>): string | undefined {
	for (const [name, value] of attributes) {
		const isOthers = name in element || /^(data-|aria-|width$|height$)|[^a-z_-]/.test(name);
		if (isOthers || name.length < 4 || ATTRIBUTES.includes(name)) continue;
		const typed = shortenings(name);
		const meant = ATTRIBUTES.find((known) => shortenings(known).some((it) => typed.includes(it)));
		if (meant && !mayBeOwn(meant, value, attributes))
			return `There is no attribute called "${name}". Did you mean "${meant}"?`;
	}
}

/** `labels` or `axis` may be the page's. `negtive="allow"` is not, as its value shows. */
function mayBeOwn(meant: string, value: string, attributes: Map<string, string>): boolean {
	if (!COMMON_WORDS.includes(meant)) return false;
	return !['negative', 'axes'].includes(meant) || isPagesOwn(meant, value, attributes);
}

/** The word, whole and less each letter. Two words a slip apart have one of these in common. */
function shortenings(word: string): string[] {
	return [word, ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1))];
}
