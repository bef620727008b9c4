import { error } from '@sveltejs/kit';
import { LESSONS } from '../lessons.ts';
import type { PageLoad } from './$types';

export const load: PageLoad = ({ params }) => {
	const index = LESSONS.findIndex(({ name }) => name === params.name);
	if (index < 0) error(404, `There is no lesson called ${params.name}.`);
	return { index };
};
