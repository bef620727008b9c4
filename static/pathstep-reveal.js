/*! Pathstep (MIT) */

/**
 * A plugin for reveal.js. It gives each step of a figure an unseen fragment, so whatever moves the
 * deck steps the figure. It talks to `<path-step>` directly, and to an iframe through the messages
 * of /embed.
 */
self.RevealPathstep = () => ({
	id: 'pathstep',
	init(deck) {
		/** More would slow the deck down. The last fragment is always the figure's last step. */
		const MOST = 1000;
		const slides = deck.getSlidesElement();
		const all = (selector, within = slides) => [...within.querySelectorAll(selector)];
		const isBefore = (a, b) => !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
		const indexOf = (fragment) => Number(fragment.dataset.fragmentIndex);
		const tell = (frame, message) => frame.contentWindow?.postMessage(message, '*');
		/** For each element or iframe: its first and last steps, and its fragments. */
		const figures = new Map();
		let cameBack = false;
		let isFollowing = false;

		/** A figure's steps come after the fragments above it, and before those below it. */
		function addFragments(figure, count) {
			const slide = figure.closest('section');
			const others = deck.syncFragments(slide);
			const below = others.filter((it) => isBefore(figure, it));
			const at = Math.min(others.length, ...below.map(indexOf));
			for (const it of others)
				if (indexOf(it) >= at) it.dataset.fragmentIndex = indexOf(it) + count;
			const current = deck.getCurrentSlide();
			const isPast = slide === current ? cameBack : isBefore(slide, current);
			const fragments = Array.from({ length: count }, (_, offset) => {
				const fragment = document.createElement('span');
				fragment.className = isPast ? 'fragment visible' : 'fragment';
				fragment.style.display = 'none';
				fragment.dataset.fragmentIndex = at + offset;
				return fragment;
			});
			figure.after(...fragments);
			deck.syncFragments(slide);
			return fragments;
		}

		/** Moves a figure to where the deck is. */
		function lead(figure) {
			const { first, last, fragments } = figures.get(figure);
			const shown = fragments.filter((it) => it.classList.contains('visible')).length;
			const step = shown === fragments.length ? last : first + shown;
			if (figure.localName === 'iframe') tell(figure, { subject: 'pathstep.goTo', step });
			else figure.step = step;
		}

		/** Moves the deck to where a figure has been put by its own controls. */
		function follow(figure, step) {
			const { first, last, fragments } = figures.get(figure);
			if (fragments.length === 0 || !deck.getCurrentSlide().contains(figure)) return;
			const shown = step === last ? fragments.length : Math.min(step - first, MOST - 1);
			isFollowing = true;
			deck.navigateFragment(indexOf(fragments[0]) + shown - 1);
			isFollowing = false;
		}

		function hear(figure, { first, last, step, isNew }) {
			const known = figures.get(figure);
			if (known?.first !== first || known?.last !== last) {
				for (const fragment of known?.fragments ?? []) fragment.remove();
				const fragments = addFragments(figure, Math.min(last - first, MOST));
				figures.set(figure, { first, last, fragments });
			}
			if (isNew || !known) lead(figure);
			else follow(figure, step);
		}

		function hearElement(figure) {
			if (figure.localName === 'path-step' && figure.range)
				hear(figure, { ...figure.range, step: figure.step });
		}

		function onmessage({ source, data }) {
			const frame = all('iframe').find((it) => it.contentWindow === source);
			if (frame && data?.subject === 'pathstep.position') hear(frame, data);
			if (frame && data?.subject === 'pathstep.key') deck.triggerKey(data.keyCode);
		}

		function onfragment({ fragments: changed }) {
			for (const [figure, { fragments }] of isFollowing ? [] : figures)
				if (fragments.some((it) => changed.includes(it))) lead(figure);
		}

		function onslide({ previousSlide, currentSlide }) {
			cameBack = !!previousSlide && isBefore(currentSlide, previousSlide);
			// A frame that kept the focus would go on taking the keys, unseen.
			const { activeElement } = document;
			if (figures.has(activeElement) && !currentSlide.contains(activeElement)) activeElement.blur();
			for (const figure of figures.keys()) if (currentSlide.contains(figure)) lead(figure);
		}

		deck.on('ready', () => {
			// On paper, each fragment would get a page of its own.
			if (deck.isPrintView()) return;
			for (const type of ['range', 'step'])
				slides.addEventListener(type, ({ target }) => hearElement(target));
			addEventListener('message', onmessage);
			deck.on('fragmentshown', onfragment);
			deck.on('fragmenthidden', onfragment);
			deck.on('slidechanged', onslide);
			// For the figures that were ready before the deck was.
			all('path-step').forEach(hearElement);
			for (const frame of all('iframe[src*="embed"]')) tell(frame, { subject: 'pathstep.ask' });
		});
	}
});
