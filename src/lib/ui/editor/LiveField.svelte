<!-- A field whose edit takes effect at each keystroke. While it is refused, the old value holds. -->
<script lang="ts">
	import type { GraphFile } from '../../maps/map-file.ts';
	import type { Editor } from '../../editor/editor.svelte.ts';

	interface Props {
		editor: Editor;
		label: string;
		name: string;
		value: string;
		/** In em. */
		width: number;
		isNumber?: boolean;
		edit: (graph: GraphFile, typed: string) => GraphFile;
		/** Escape was pressed, or Enter on a value that was taken. */
		ondone: () => void;
		/** For Enter, in place of `ondone`. */
		onnext?: () => void;
		onfocus?: (hasFocus: boolean) => void;
	}

	let {
		editor,
		label,
		name,
		value,
		width,
		isNumber = false,
		edit,
		ondone,
		onnext,
		onfocus
	}: Props = $props();

	/** What has been typed, the graph before that, and the graph that it led to. */
	let typing = $state.raw<{ text: string; before: GraphFile; after: GraphFile; isBad: boolean }>();
	let burst = Symbol();
	const typed = $derived(typing?.after === editor.graph ? typing : undefined);

	function oninput({ currentTarget: { value: text } }: { currentTarget: HTMLInputElement }): void {
		if (!typed) burst = Symbol();
		const before = typed?.before ?? editor.graph;
		const isBad = !editor.change(() => edit(before, text), burst);
		if (isBad) {
			const { fault } = editor;
			editor.change(() => before, burst);
			editor.fault = fault;
		}
		typing = { text, before, after: editor.graph, isBad };
	}

	function onkeydown(event: KeyboardEvent): void {
		if (event.isComposing) return;
		if (event.key === 'Escape') {
			if (typed) editor.change(() => typed.before, burst);
		} else if (event.key !== 'Enter' || typed?.isBad) return;
		event.preventDefault();
		typing = undefined;
		if (event.key === 'Enter' && onnext) onnext();
		else ondone();
	}
</script>

<label class="flex-row">
	<span class:h={label === 'h'}>{label}</span>
	<input
		{name}
		style:width="{width}em"
		value={typed?.text ?? value}
		inputmode={isNumber ? 'decimal' : undefined}
		enterkeyhint={onnext ? 'next' : 'done'}
		autocomplete="off"
		spellcheck="false"
		aria-invalid={typed?.isBad}
		{oninput}
		{onkeydown}
		onfocus={({ currentTarget }) => (currentTarget.select(), onfocus?.(true))}
		onblur={() => ((typing = undefined), onfocus?.(false))}
	/>
</label>

<style>
	label {
		gap: var(--space-3);
		color: var(--muted);
	}
	input {
		min-width: 0;
	}
</style>
