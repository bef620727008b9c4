import { flushSync, mount, unmount } from 'svelte';
import { Refusal } from '../../base/refusal.ts';
import Picture from './Picture.svelte';
import type { PictureProps } from './Picture.svelte';

/** Counted in frames, which stop while the tab is hidden. */
const PATIENCE_FRAMES = 1200;

/** Draws a picture, and gives it once it is finished. It stays until the next is drawn. */
export type Draw = (props: PictureProps) => Promise<HTMLElement>;

/** Lets `work` draw pictures out of sight, with the same views as the page uses. */
export async function drawOffscreen<T>(work: (draw: Draw) => Promise<T>): Promise<T> {
	const target = Object.assign(document.createElement('div'), { inert: true });
	target.style.cssText = 'position: fixed; top: 0; right: 100vw';
	document.body.append(target);
	let shown = $state.raw<PictureProps>();
	let picture: object | undefined;
	const live = {
		get runs() {
			return shown!.runs;
		},
		get view() {
			return shown!.view;
		}
	};
	try {
		return await work(async (props) => {
			shown = props;
			const { heading, theme } = props;
			picture ??= mount(Picture, { target, props: Object.assign(live, { heading, theme }) });
			flushSync();
			await atRest(target, props.runs.length);
			return target.firstElementChild as HTMLElement;
		});
	} finally {
		if (picture) unmount(picture);
		target.remove();
	}
}

/** Views load their parts, measure their room and glide into place, each in its own time. */
async function atRest(target: HTMLElement, stages: number): Promise<void> {
	for (let frame = 0, before = ''; frame < PATIENCE_FRAMES; frame++) {
		await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
		const isDrawn = target.querySelectorAll('[data-picture]:has(*)').length >= stages;
		const now = target.innerHTML;
		if (isDrawn && now === before) return;
		before = now;
	}
	throw new Refusal('The map is not drawn yet. Try again once it is.');
}
