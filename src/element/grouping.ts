import type { Rolldown } from 'vite';

export interface Roots {
	/** The entry of pathstep.js, and the modules that it loads on demand but should hold. */
	page: string[];
	coreWorker: string;
	fullWorker: string;
}

/**
 * Puts what pathstep.js holds into as few chunks as the workers allow, which must have no DOM code.
 * A call within a chunk minifies to far less than one between two.
 */
export function fewChunks({ page, coreWorker, fullWorker }: Roots): Rolldown.CodeSplittingGroup {
	let reached: Set<string>[] | undefined;
	return {
		debugName: 'few-chunks',
		name(id, context) {
			reached ??= [page, [coreWorker], [fullWorker]].map((roots) => {
				const found = new Set(roots);
				for (const it of found)
					for (const next of context.getModuleInfo(it)?.importedIds ?? []) found.add(next);
				return found;
			});
			const [isOnPage, isInCore, isInFull] = reached.map((found) => found.has(id));
			if (id === coreWorker) return null;
			if (isInCore) return 'engine';
			return isOnPage ? (isInFull ? 'studies' : 'page') : null;
		},
		includeDependenciesRecursively: false
	};
}
