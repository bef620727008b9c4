import { createContext } from 'svelte';
import type { SceneState } from './scene-state.svelte.ts';

/** Where the pages that a lesson links to are. */
export interface Pages {
	debugger: string;
	compare: string;
	code: string;
}

export const [getPages, setPages] = createContext<Pages>();
export const [getSceneState, setSceneState] = createContext<SceneState>();
