/** The page's own font as CSS that needs no other file, in the ranges that the text uses. */
export async function embeddedFont(text: string): Promise<string> {
	const codes = [...new Set(text)].map((letter) => letter.codePointAt(0)!);
	try {
		const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
		const faces = rules.filter((rule) => rule instanceof CSSFontFaceRule);
		const used = faces.filter((face) => codes.some((code) => covers(face, code)));
		return (await Promise.all(used.map(withFileInside))).join('\n');
	} catch {
		// The picture is still right in the reader's own sans-serif.
		return '';
	}
}

function covers({ style }: CSSFontFaceRule, code: number): boolean {
	const ranges = style.getPropertyValue('unicode-range').matchAll(/U\+(\w+)(?:-(\w+))?/gi);
	return [...ranges].some(
		([, from, to = from]) => parseInt(from, 16) <= code && code <= parseInt(to, 16)
	);
}

async function withFileInside({ cssText, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
	const [, path] = /url\("(.*?)"\)/.exec(cssText)!;
	const response = await fetch(new URL(path, parentStyleSheet?.href ?? document.baseURI));
	if (!response.ok) return '';
	const bytes = new Uint8Array(await response.arrayBuffer());
	const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
	return cssText.replace(path, `data:font/woff2;base64,${base64}`);
}
