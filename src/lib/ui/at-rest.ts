import { Refusal } from '../base/refusal.ts';

/** Counted in frames, which stop while the tab is hidden. */
const PATIENCE_FRAMES = 1200;

/** Views load their parts, measure their room and glide into place, each in its own time. */
export async function atRest(target: HTMLElement, isDrawn: () => boolean): Promise<void> {
	for (let frame = 0, before = ''; frame < PATIENCE_FRAMES; frame++) {
		await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
		const now = target.innerHTML;
		if (isDrawn() && now === before) return;
		before = now;
	}
	throw new Refusal('The map is not drawn yet. Try again once it is.');
}
