import { createContext } from 'svelte';
import type { Homework } from '../../lesson/homework/homework.svelte.ts';
import type { SceneState } from './scene-state.svelte.ts';

/** What the page around a lesson gives to all of its parts. */
export interface Host {
	/** The site's top folder, with its "/". An exported lesson may have no site to link to. */
	readonly site?: string;
	/** For links into the site. Only the site's own lessons have no work to leave behind. */
	readonly target?: '_blank';
	readonly homework: Homework;
	/** Whether answers earn marks that are shown. */
	readonly hasMarks: boolean;
	/** Whether even the figures far from the screen are drawn, as paper needs. */
	readonly drawsAll: boolean;
	/** Whether it is beside the editor, where there is room for one column. */
	readonly isPreview: boolean;
	/** By key. */
	readonly scenes: Map<string, SceneState>;
}

export const [getHost, setHost] = createContext<Host>();
export const [getSceneState, setSceneState] = createContext<SceneState>();
