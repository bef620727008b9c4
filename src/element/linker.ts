/**
 * Pages opened from file:// may not import modules, so the element is built as CommonJS chunks and
 * packed into two classic scripts. This joins the chunks up again.
 */

export const MORE_FILE = 'pathstep-more.js';
/** The global symbol under which that file leaves its pack, in a Map by build. */
export const PACKS_KEY = 'pathstep.packs';

type Chunk = (exports: object, require: (id: string) => unknown, linker: Linker) => void;

export type WorkerName = 'core' | 'full';

export interface Pack {
	chunks: Record<string, Chunk>;
	css: string;
}

export interface Core extends Pack {
	/** The two files work together only if they are of one build. */
	build: string;
	/** The chunks that each worker is made of, its entry first. */
	workers: Record<WorkerName, string[]>;
	/** The chunks in the other file that are components. */
	components: string[];
}

export interface Linker extends Core {
	link: typeof link;
	require(id: string): unknown;
	/** What every `import()` has become. */
	load(id: string): Promise<unknown>;
}

/** Its own source heads the script and the worker, so it may use nothing from outside itself. */
export function link(core: Core, entry: string): void {
	const loaded = new Map<string, object>();
	const linker: Linker = {
		...core,
		link,
		require(id) {
			if (!loaded.has(id)) {
				loaded.set(id, {});
				core.chunks[id](loaded.get(id)!, linker.require, linker);
			}
			return loaded.get(id);
		},
		load: async (id) => linker.require(id)
	};
	linker.require(entry);
}
