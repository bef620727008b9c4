import type { Plugin } from 'vite';

const SUFFIX = '.lazy.svelte';

const nameOf = (path = ''): string => /(\w+)\.svelte$/.exec(path)?.[1] ?? '';

/**
 * Has components that few figures need load on demand, though the site loads them at once.
 * `Pane/Popover` means Popover, but only where Pane uses it.
 */
export function lazyComponents(names: string[]): Plugin {
	return {
		name: 'lazy-components',
		enforce: 'pre',
		async resolveId(source, importer) {
			const isListed = [nameOf(source), `${nameOf(importer)}/${nameOf(source)}`].some((it) =>
				names.includes(it)
			);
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
