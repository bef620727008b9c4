import { escaped, inScript, jsonInScript } from '../../base/html.ts';
import type { PackedMaps } from '../attach-maps.ts';

/** The script that shows an exported lesson. It is built beside pathstep.js. */
export const LESSON_SCRIPT = 'pathstep-lesson.js';

/** What an exported page holds besides that script. */
export interface Exported {
	text: string;
	maps: PackedMaps;
	/** Where links into Pathstep's site lead. Left out, they are plain words. */
	site?: string;
}

/** A page that needs no other file and no network. */
export function lessonPage(title: string, exported: Exported, script: string): string {
	return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escaped(title)}</title>
</head>
<body>
<main><noscript>This lesson needs JavaScript.</noscript></main>
<script type="application/json">${jsonInScript(exported)}</script>
<script>${inScript(script)}</script>
</body>
</html>
`;
}

/** The text of the lesson in an exported page, so that its author can edit it again. */
export function textInPage(page: string): string | undefined {
	const [, json] =
		/^<script type="application\/json">(\{"text":[^\n]*)<\/script>$/m.exec(page) ?? [];
	try {
		return page.startsWith('<!doctype html>') ? String(JSON.parse(json).text) : undefined;
	} catch {
		return undefined;
	}
}
