import { toFragment } from '../../session/scenario.ts';
import { escaped, inScript, jsonInScript } from '../../base/html.ts';
import { Refusal } from '../../base/refusal.ts';
import { toAttributes } from '../figure/attributes.ts';
import { heightOf } from '../figure/height.ts';
import { readFigure } from '../figure/options.ts';
import type { Pairs } from '../figure/options.ts';

/** Pixels to an em in the element, and the height of the iframe's own link, in em. */
const EM = 14;
const FOOT = 2;
const LINE_LENGTH = 80;

export function elementSnippet(pairs: Pairs, site: URL): string {
	const script = escaped(new URL('pathstep.js', site).href);
	return `<script src="${script}"></script>\n${openingTag(pairs)}</path-step>`;
}

export function iframeSnippet(pairs: Pairs, title: string, site: URL): string {
	const address = escaped(new URL(`embed/#${toFragment(pairs)}`, site).href);
	const height = Math.round((heightOf(readFigure(pairs)) + FOOT) * EM);
	return `<iframe src="${address}" title="${escaped(title)}" width="100%" height="${height}" style="border: 0"></iframe>`;
}

/** The element's script or the lessons', fetched from the site. */
export async function fetchScript(site: URL, name = 'pathstep.js'): Promise<string> {
	const response = await fetch(new URL(name, site)).catch(() => undefined);
	if (response?.ok) return response.text();
	throw new Refusal(`${name} could not be fetched from this site. Check the connection.`);
}

/** A page that needs no other file and no network. `mapFile` is for a map that no pair names. */
export function standalonePage(
	pairs: Pairs,
	title: string,
	script: string,
	mapFile?: object
): string {
	const map = mapFile ? `<script type="text/plain">${jsonInScript(mapFile)}</script>` : '';
	return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escaped(title)}</title>
<style>
body { margin: 0; font-family: system-ui, sans-serif }
main { box-sizing: border-box; display: flex; flex-direction: column; gap: 0.6rem; height: 100dvh; padding: 0.6rem 0.8rem 0.8rem }
h1 { margin: 0; font-size: 1.1rem }
path-step { flex: 1; min-height: 0; --pathstep-font-size: clamp(14px, min(1.09vw, 1.94vh), 24px) }
</style>
</head>
<body>
<main>
<h1>${escaped(title)}</h1>
${openingTag(pairs.filter(([key]) => key !== 'tiles'))}${map}</path-step>
</main>
<script>${inScript(script)}</script>
</body>
</html>
`;
}

function openingTag(pairs: Pairs): string {
	const attributes = [...toAttributes(pairs)].map(([name, value]) => `${name}="${escaped(value)}"`);
	const joint = attributes.join(' ').length > LINE_LENGTH ? '\n  ' : ' ';
	return `<path-step ${attributes.join(joint)}>`;
}
