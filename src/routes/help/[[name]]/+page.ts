import { resolve } from '$app/paths';
import { error } from '@sveltejs/kit';
import type { ManualGroup, ManualPage } from '../manual.server.ts';
import type { PageLoad } from './$types';

// A server load would be shorter, but its client code would ship with every page of the site.
export const load: PageLoad = async ({ params: { name = 'index' }, fetch }) => {
	const response = await fetch(resolve('/help/[name].json', { name }));
	if (!response.ok) error(404, `The manual has no page called ${name}.`);
	return (await response.json()) as { groups: ManualGroup[]; page?: ManualPage };
};
