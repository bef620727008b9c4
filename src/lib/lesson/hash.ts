/** FNV-1a. Students' graphs and their stored work rely on it never changing. */
export function hash(text: string): number {
	let sum = 0x811c9dc5;
	for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
	return sum >>> 0;
}

/** Gives short names for texts. A text that comes again gets another name. */
export function namer(): (text: string) => string {
	const given = new Map<string, number>();
	return (text) => {
		const name = hash(text).toString(36);
		const count = given.get(name) ?? 0;
		given.set(name, count + 1);
		return count === 0 ? name : `${name}-${count}`;
	};
}
