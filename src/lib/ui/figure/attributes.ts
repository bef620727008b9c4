import { SCENARIO, fragmentPairs } from '../../session/scenario.ts';
import { kebab } from '../../base/option.ts';
import type { Option } from '../../base/option.ts';
import { FIGURE, FIGURE_KEYS } from './options.ts';
import type { Pairs } from './options.ts';

const LISTS = Object.entries<Option>({ ...SCENARIO, ...FIGURE }).flatMap(([name, { kind }]) =>
	kind === 'list' ? kebab(name) : []
);

/** A figure's pairs from an element's attributes. Those of `link` count where no other is given. */
export function fromAttributes(attributes: Map<string, string>): Pairs {
	const link = attributes.get('link') ?? '';
	const linked = fragmentPairs(link.slice(link.indexOf('#') + 1));
	const own = FIGURE_KEYS.flatMap((key): Pairs => {
		const text = attributes.get(key);
		if (text === undefined) return [];
		return (LISTS.includes(key) ? readList(text) : [text]).map((value) => [key, value]);
	});
	return [...linked.filter(([key]) => !attributes.has(key)), ...own];
}

/** The reverse: an attribute cannot repeat as a link's key can, so a list goes into one. */
export function toAttributes(pairs: Pairs): Map<string, string> {
	const attributes = new Map(pairs);
	for (const key of LISTS.filter((list) => attributes.has(list))) {
		const items = pairs.flatMap(([name, value]) => (name === key ? value : []));
		const [plain, exact] = [items.join('; '), JSON.stringify(items)];
		attributes.set(key, JSON.stringify(readList(plain)) === exact ? plain : exact);
	}
	return attributes;
}

/** Items with semicolons or line breaks between them, or a JSON array, which can hold anything. */
function readList(text: string): string[] {
	try {
		const list: unknown = JSON.parse(text);
		if (Array.isArray(list) && list.every((item) => typeof item === 'string')) return list;
	} catch {
		// Then it is the plain form.
	}
	return text.split(/[;\n]/).flatMap((item) => item.trim() || []);
}
