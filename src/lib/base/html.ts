/** For text and attributes, in HTML or XML. */
export function escaped(text: string): string {
	const entities: Record<string, string> = {
		'&': '&amp;',
		'<': '&lt;',
		'>': '&gt;',
		'"': '&quot;'
	};
	return text.replace(/[&<>"\r\n]/g, (mark) => entities[mark] ?? `&#${mark.charCodeAt(0)};`);
}

/** Minified code has these only in strings and patterns, where they may be spelled another way. */
export function inScript(code: string): string {
	return code.replace(/<\/(?=script)/gi, '<\\/').replaceAll('<!--', '<!\\x2d-');
}

/** In JSON a "<" can only be inside a string, where its escape means the same. */
export function jsonInScript(value: unknown): string {
	return JSON.stringify(value).replaceAll('<', '\\u003c');
}
