import { flushSync, mount, unmount } from 'svelte';
import { atRest } from '../at-rest.ts';
import Picture from './Picture.svelte';
import type { PictureProps } from './Picture.svelte';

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
			const drawn = (): number => target.querySelectorAll('[data-picture]:has(*)').length;
			await atRest(target, () => drawn() >= props.runs.length);
			return target.firstElementChild as HTMLElement;
		});
	} finally {
		if (picture) unmount(picture);
		target.remove();
	}
}
