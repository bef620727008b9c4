import type { Component } from 'svelte';

interface FrontMatter {
	title: string;
	order: number;
	summary: string;
}

export interface Lesson extends FrontMatter {
	/** The file's name, and the end of the lesson's address. */
	name: string;
	Text: Component;
}

const files = import.meta.glob<{ default: Component; metadata: FrontMatter }>(
	'../../../content/lessons/*.md',
	{ eager: true }
);

export const LESSONS: Lesson[] = Object.entries(files)
	.map(([path, { default: Text, metadata }]) => ({
		...metadata,
		name: path.slice(path.lastIndexOf('/') + 1, -'.md'.length),
		Text
	}))
	.sort((a, b) => a.order - b.order);
