import type { Attachment } from 'svelte/attachments';

/** Reports whether an element is within a screen's height of being seen, and each change in that. */
export function nearScreen(report: (isNear: boolean) => void): Attachment {
	return (element) => {
		// A margin counts only at the root, so that must be the box that scrolls.
		const root = element.closest('[data-scrolls]') ?? document;
		const observer = new IntersectionObserver((seen) => report(seen.at(-1)!.isIntersecting), {
			root,
			rootMargin: '100% 0px'
		});
		observer.observe(element);
		return () => observer.disconnect();
	};
}

/** Makes a function that gives back each value, and for undefined the last value that it had. */
export function keeper<T>(): (value: T | undefined) => T | undefined {
	let last: T | undefined;
	return (value) => (last = value ?? last);
}
