import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
	kit: {
		adapter: adapter(),
		prerender: {
			// A fragment such as #map=tree is the debugger's state, and names no element.
			handleMissingId({ id, message }) {
				if (!id.includes('=')) throw new Error(message);
			}
		}
	}
};
