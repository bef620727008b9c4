<!-- The same graph as an edge list. Typing here redraws it, and drawing rewrites this. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import { Ambiguity } from '../../formats/ambiguity.ts';
	import { isOnGlobe } from '../../maps/editing-places.ts';
	import { mergeTyped } from '../../maps/editing-text.ts';
	import type { GraphFile } from '../../maps/map-file.ts';
	import type { Editor } from '../../editor/editor.svelte.ts';
	import { readTyped } from '../../editor/typed-graph.ts';
	import { Refusal } from '../../base/refusal.ts';
	import Notice from '../controls/Notice.svelte';

	interface Props {
		editor: Editor;
		/** Shows text in the preview, which can ask what it means. */
		onpreview: (text: string) => void;
	}

	let { editor, onpreview }: Props = $props();

	const PAUSE_MS = 220;
	const EXAMPLE = 'S -> A: 3\nS -> B: 1\nB -- A: 1\nA -> G: 4\n\nh(A) = 2\n\nstart: S\ngoal: G';
	const id = $props.id();
	const { printed, typed } = $derived(editor);

	/** Why the text was last refused. It stays while that text is being mended. */
	let refused = $state.raw<{ printed: string; fault: Refusal }>();
	const fault = $derived(typed && refused?.printed === printed ? refused.fault : undefined);
	/** How the last paste was read, for as long as the graph is what it made. */
	let pasted = $state.raw<{ text: string; printed: string; notes: string[] }>();
	/** One spell of typing undoes as one, and remembers the nodes that it began with. */
	let spell: { began: GraphFile } | undefined;
	let timer: ReturnType<typeof setTimeout> | undefined;

	onMount(() => void apply());

	function oninput(event: Event & { currentTarget: HTMLTextAreaElement }): void {
		// Pasted text that was refused is read the same way while it is being mended.
		const isMending = !!typed?.wasPasted && fault !== undefined;
		const isForeign =
			isMending || /^insertFrom(Paste|Drop)/.test((event as unknown as InputEvent).inputType);
		if (!typed) spell = undefined;
		spell ??= { began: editor.graph };
		editor.type(event.currentTarget.value, isForeign);
		clearTimeout(timer);
		timer = setTimeout(apply, isForeign && !isMending ? 0 : PAUSE_MS);
	}

	async function apply(): Promise<void> {
		clearTimeout(timer);
		timer = undefined;
		const [asked, burst] = [typed, spell];
		if (!asked) return;
		try {
			const { graph, format, notes } = await readTyped(asked.text, asked.wasPasted);
			if (typed !== asked) return;
			const known = new Set(editor.graph.nodes.map(({ id }) => id));
			const unplaced = graph.nodes.filter(
				({ id, x, lat }) => !known.has(id) && (x ?? lat) === undefined
			);
			const merge = (before: GraphFile): GraphFile => mergeTyped(graph, before, burst?.began);
			if (!editor.change(merge, burst)) throw new Refusal(editor.fault);
			refused = undefined;
			editor.type(format ? undefined : asked.text, asked.wasPasted);
			pasted = notes?.length ? { text: asked.text, printed, notes } : undefined;
			const isMostlyNew = unplaced.length > 3 && unplaced.length >= graph.nodes.length - 1;
			if (isMostlyNew && !isOnGlobe(editor.graph)) await editor.layOut(burst);
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			if (typed === asked) refused = { printed, fault: error };
		}
	}

	function onblur(): void {
		if (timer !== undefined) apply();
		spell = undefined;
	}
</script>

<div class="text flex-column">
	<header>
		<label for={id}>Edge list</label>
		<span class="muted"><code>--</code> two-way, <code>-></code> one-way</span>
	</header>
	<textarea
		{id}
		spellcheck="false"
		autocapitalize="off"
		autocomplete="off"
		placeholder={EXAMPLE}
		aria-invalid={fault !== undefined}
		value={typed?.text ?? printed}
		{oninput}
		{onblur}></textarea>
	{#if fault instanceof Ambiguity}
		<Notice text={fault.reason} />
		<button onclick={() => onpreview(typed!.text)}>Settle it in the preview</button>
	{:else if fault}
		<Notice text={fault.message} />
	{:else if pasted?.printed === printed}
		{@const { text, notes } = pasted}
		<ul class="muted" aria-label="How it was read">
			{#each notes as note, at (at)}<li>{note}</li>{/each}
		</ul>
		<button onclick={() => onpreview(text)}>Change that in the preview</button>
	{/if}
</div>

<style>
	.text {
		flex: 1;
		gap: var(--space-4);
		min-height: 0;
		padding: var(--space-5) var(--space-6) var(--space-6);
	}
	header {
		display: flex;
		align-items: baseline;
		justify-content: space-between;
	}
	label {
		font-weight: 650;
	}
	ul {
		margin: 0;
		padding-left: var(--space-6);
		overflow-wrap: anywhere;
	}
	span,
	ul {
		font-size: var(--text-s);
	}
	textarea,
	code {
		font-family: var(--mono);
		font-variant-ligatures: none;
	}
	textarea {
		flex: 1;
		min-height: 12em;
		line-height: 1.55;
		resize: none;
	}
</style>
