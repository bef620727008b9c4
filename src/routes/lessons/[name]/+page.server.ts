import { error } from '@sveltejs/kit';
import { CONTENTS, LESSONS } from '../lessons.server.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = ({ params }) => {
	const index = LESSONS.findIndex(({ name }) => name === params.name);
	if (index < 0) error(404, `There is no lesson called ${params.name}.`);
	return { index, lesson: LESSONS[index], contents: CONTENTS };
};
