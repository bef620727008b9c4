import { createContext } from 'svelte';

/** What a lesson's page offers to the figures and phrases in it. */
export interface LessonContext {
	/** Where the full debugger and the comparison page are. */
	pages: { debugger: string; compare: string };
	/** By a figure's name, a function that moves it to a step and brings it into view. */
	movers: Map<string, (step: number) => void>;
}

export const [getLesson, setLesson] = createContext<LessonContext>();
