import type { Plugin } from 'vite';

const SUFFIX = '.lazy.svelte';

/** Has components that the site's first screen needs, but few figures do, load on demand. */
export function lazyComponents(names: string[]): Plugin {
	return {
		name: 'lazy-components',
		enforce: 'pre',
		async resolveId(source, importer) {
			const isListed = names.some((name) => source.endsWith(`/${name}.svelte`));
			if (!isListed || importer?.endsWith(SUFFIX)) return;
			return (await this.resolve(source, importer))!.id + SUFFIX;
		},
		load(id) {
			if (!id.endsWith(SUFFIX)) return;
			const path = JSON.stringify(id.slice(0, -SUFFIX.length));
			return `<script>let props = $props();</script>
				{#await import(${path}) then { default: Real }}<Real {...props} />{/await}`;
		}
	};
}
