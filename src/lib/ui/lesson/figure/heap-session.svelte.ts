import { Playback } from '../../../session/playback.svelte.ts';
import { Session } from '../../../session/session.svelte.ts';
import { heapFrames } from '../../../teach/heap-frames.ts';
import { Moment } from '../../../teach/moment.ts';

/** Stays at one step of a search, and plays what that step does to its heap, a swap at a time. */
export class HeapSession extends Session {
	#step = 0;
	override readonly moment = $derived(this.run && new Moment(this.run, this.#step));
	readonly frames = $derived(this.moment ? heapFrames(this.moment) : []);
	override readonly playback = new Playback({ length: () => Math.max(0, this.frames.length - 1) });

	constructor(step: number) {
		super();
		this.#step = step;
	}
}
