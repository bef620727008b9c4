import { json } from '@sveltejs/kit';
import { GROUPS, SOURCES, manualPage, sectionsOf } from '../manual.server.ts';
import type { EntryGenerator, RequestHandler } from './$types';

export const prerender = true;

export const entries: EntryGenerator = () =>
	['index', 'sections', ...SOURCES.keys()].map((name) => ({ name }));

export const GET: RequestHandler = ({ params: { name } }) => {
	if (name === 'index') return json({ groups: GROUPS });
	if (name === 'sections') return json([...SOURCES.keys()].flatMap(sectionsOf));
	if (!SOURCES.has(name)) return new Response(null, { status: 404 });
	return json({ groups: GROUPS, page: manualPage(name) });
};
