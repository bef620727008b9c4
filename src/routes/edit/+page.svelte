<script lang="ts">
	import { afterNavigate } from '$app/navigation';
	import { resolve } from '$app/paths';
	import type { Editor } from '$lib/editor/editor.svelte.ts';
	import { MapAutosave } from '$lib/storage/map-autosave.ts';
	import { openEditor } from '$lib/editor/open-editor.ts';
	import { packMap } from '$lib/storage/packing.ts';
	import type { Source } from '$lib/workers/preview.ts';
	import type { OwnMap } from '$lib/storage/map-store.ts';
	import { readScenario, scenarioPairs } from '$lib/session/scenario.ts';
	import type { Scenario } from '$lib/session/scenario.ts';
	import { noticeFor } from '$lib/session/setup.ts';
	import Notice from '$lib/ui/controls/Notice.svelte';
	import GraphEditor from '$lib/ui/editor/GraphEditor.svelte';
	import { mayLeave } from '$lib/ui/documents/may-leave.ts';
	import AutosaveNotice from '$lib/ui/opening/AutosaveNotice.svelte';
	import { downloadMap } from '$lib/ui/opening/download-map.ts';
	import { underCourse } from '$lib/ui/setup/course.svelte.ts';
	import Icon from '$lib/views/Icon.svelte';
	import AppPage from '../AppPage.svelte';
	import { syncAddressBar } from '../address-bar.svelte.ts';
	import { addressAtOnce, guardLeaving } from '../document-page.svelte.ts';
	import Opener from '../maps/Opener.svelte';
	import { toDebugger } from '../maps/to-debugger.ts';
	import { whyTooLarge } from '$lib/maps/editing.ts';

	let editor = $state.raw<Editor>();
	let notice = $state<string>();
	let source = $state.raw<Source>();
	let arrival = $state.raw<Scenario>({});
	/** While storage fails, the address holds the map, so that a reload does not lose it. */
	let packed = $state<string>();

	async function attempt(work: () => Promise<unknown>): Promise<void> {
		notice = undefined;
		await work().catch((error) => (notice = noticeFor(error)));
	}

	async function open(scenario: Scenario): Promise<void> {
		const next = await openEditor(scenario);
		if (!editor || mayLeave(editor.autosave))
			[editor, arrival, packed] = [next, scenario, undefined];
		// The address goes back to the map that stays.
		else arrival = { ...arrival };
	}

	function address(): [string, string][] | undefined {
		if (!editor) return undefined;
		const { options, autosave } = editor;
		if (autosave.fault && packed) return scenarioPairs({ ...options, data: packed });
		return scenarioPairs(
			autosave.id ? { ...options, saved: autosave.id } : { ...arrival, ...options }
		);
	}

	/** For a graph that no link has named, and so no link has given conventions. */
	const openAfresh = (choice: Scenario = {}): Promise<void> => open(underCourse(choice));

	syncAddressBar(
		(pairs) => attempt(() => (pairs.length > 0 ? open(readScenario(pairs)) : openAfresh())),
		address
	);
	guardLeaving(() => editor?.autosave);
	addressAtOnce(() => editor?.autosave.id, address);

	// A link from here to a bare /edit changes no fragment that the browser reports, yet asks for a blank.
	afterNavigate(({ type, from, to }) => {
		if (type === 'link' && from?.route.id === to?.route.id && !to?.url.hash) attempt(openAfresh);
	});

	$effect(() => {
		const map = editor?.autosave.fault && editor.map;
		if (map) packMap(map).then((data) => map === editor?.map && (packed = data));
	});

	/** An opened graph is edited here if it can be, and anything else goes to the debugger. */
	async function onopen(map: OwnMap, text?: string): Promise<void> {
		const saved = await new MapAutosave().keepOpened(map, text);
		const isEditable =
			map.kind === 'graph' && !whyTooLarge(map.nodes.id.length, map.edges.from.length);
		const data = isEditable && !saved ? await packMap(map) : undefined;
		await (isEditable && (saved ?? data) ? openAfresh({ saved, data }) : toDebugger(map));
	}

	function debug(): Promise<void> {
		const { map, options, search } = editor!;
		const heuristic =
			search!.run.space.heuristicName === options.heuristic ? options.heuristic : undefined;
		return toDebugger(map!, { ...options, heuristic });
	}

	const saving = $derived.by(() => {
		const { fault, unsaved, saved } = editor?.autosave ?? {};
		if (fault || saved?.revision === 0) return 'Not saved';
		return unsaved ? 'Saving…' : saved && (editor!.map || editor!.typed?.text) ? 'Saved' : '';
	});
</script>

<AppPage title="Editor" description="Draw or type a graph, and watch the search follow.">
	{#snippet actions()}
		{#if editor}
			<span class="saving muted">{saving}</span>
			<input
				aria-label="Name of the map"
				title="The map’s name"
				value={editor.graph.name}
				onchange={({ currentTarget: field }) => {
					editor!.change((it) => ({ ...it, name: field.value.trim() || it.name }));
					field.value = editor!.graph.name!;
				}}
			/>
			<button
				class="quiet icon"
				aria-label="Download"
				title="Download the map"
				disabled={!editor.map}
				onclick={() => downloadMap(editor!.map!)}
			>
				<Icon name="download" />
			</button>
		{/if}
	{/snippet}
	{#if notice}
		<div class="notice" class:over={editor}>
			<Notice text={notice} ondismiss={editor && (() => (notice = undefined))} />
			{#if !editor}
				<button onclick={() => openAfresh()}>Draw a new graph</button>
				<a class="button" href={resolve('/maps')}>My maps</a>
			{/if}
		</div>
	{/if}
	{#if editor}
		{#key editor}
			<GraphEditor {editor} ondebug={() => attempt(debug)} onpreview={(text) => (source = text)} />
		{/key}
		<AutosaveNotice autosave={editor.autosave} />
	{/if}
	<Opener bind:source onopen={(map, text) => attempt(() => onopen(map, text))} />
</AppPage>

<style>
	input {
		width: clamp(8em, 20vw, 18em);
		font-weight: 600;
		text-overflow: ellipsis;
	}
	.saving {
		align-self: center;
		margin-right: var(--space-4);
		font-size: var(--text-s);
	}
	.notice {
		width: min(38em, 100% - 1.5em);
		margin: var(--space-9) auto;
	}
	.notice > :is(button, a) {
		margin: var(--space-5) var(--space-2) 0 0;
	}
	.over {
		position: fixed;
		inset: 1em 0 auto;
		z-index: 5;
	}
</style>
