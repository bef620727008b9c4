<!-- The selected node or edge, and all that can be set on it. -->
<script lang="ts">
	import * as edits from '../../maps/editing.ts';
	import { namesOf } from '../../maps/worlds/graph.ts';
	import type { Editor, Selection } from '../../editor/editor.svelte.ts';
	import { Refusal } from '../../base/refusal.ts';
	import Icon from '../../views/Icon.svelte';
	import NodeField from '../controls/NodeField.svelte';
	import LiveField from './LiveField.svelte';
	import type { Field, SheetInput } from './sheet-input.svelte.ts';

	interface Props {
		editor: Editor;
		input: SheetInput;
		/** With no field, the sheet gets the focus. */
		focus: (field?: Field) => void;
	}

	let { editor, input, focus }: Props = $props();

	const { graph, selection } = $derived(editor);
	const index = $derived(selection?.index ?? -1);
	const node = $derived(selection?.kind === 'node' ? graph.nodes[index] : undefined);
	const edge = $derived(selection?.kind === 'edge' ? graph.edges[index] : undefined);
	const names = $derived(new Map(graph.nodes.map(({ id, label }) => [id, label ?? id])));
	const spelled = (amount: number | string = ''): string => `${amount}`.replace('Infinity', 'inf');
	const live = $derived({ editor, ondone: () => focus() });

	function choose({ currentTarget: { value } }: { currentTarget: HTMLSelectElement }): void {
		const [kind, at] = value.split(' ');
		editor.select(value ? { kind: kind as Selection['kind'], index: Number(at) } : undefined);
	}

	function joinTo(name: string): void {
		if (!node || !name.trim()) return;
		try {
			editor.join(index, namesOf(editor.map!).find(name, 'The node'));
			focus('cost');
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			editor.fault = error.message;
		}
	}
</script>

<div class="inspector flex-row flex-wrap" role="group" aria-label="Selection">
	<select
		class="chooser"
		aria-label="Selected node or edge"
		value={selection ? `${selection.kind} ${index}` : ''}
		onchange={choose}
	>
		<option value="">Select…</option>
		<optgroup label="Nodes">
			{#each graph.nodes as { id }, at (at)}<option value="node {at}">
					{names.get(id)}
				</option>{/each}
		</optgroup>
		<optgroup label="Edges">
			{#each graph.edges as it, at (at)}
				<option value="edge {at}">
					{names.get(it.from)}
					{edits.isOneWay(graph, it) ? '→' : '–'}
					{names.get(it.to)}
				</option>
			{/each}
		</optgroup>
	</select>

	{#if node}
		<LiveField
			{...live}
			label="Name"
			name="name"
			width={7}
			value={node.label ?? node.id}
			edit={(it, typed) => edits.renameNode(it, index, typed)}
		/>
		<LiveField
			{...live}
			label="h"
			name="h"
			width={4.2}
			onnext={() => input.nextH()}
			onfocus={(hasFocus) => (input.isInH = hasFocus)}
			isNumber
			value={spelled(node.h)}
			edit={(it, typed) =>
				edits.changeNode(it, index, { h: typed.trim() ? edits.readAmount(typed, 'h') : undefined })}
		/>
		<div class="segments">
			<button
				aria-pressed={editor.search?.run.space.startPlace === index}
				onclick={() => editor.change((it) => ({ ...it, start: node.id }))}
			>
				Start
			</button>
			<button
				aria-pressed={graph.goals?.includes(node.id) ?? false}
				onclick={() => editor.change((it) => edits.toggleGoal(it, index))}
			>
				Goal
			</button>
		</div>
		<div class="join">
			<NodeField
				label="Edge to"
				placeholder="Edge to…"
				world={editor.search!.run.space.world}
				onchoose={joinTo}
			/>
		</div>
	{:else if edge}
		{@const isOneWay = edits.isOneWay(graph, edge)}
		<LiveField
			{...live}
			label="Cost"
			name="cost"
			width={5.5}
			isNumber
			value={spelled(edge.cost ?? 1)}
			edit={(it, typed) => edits.changeEdge(it, index, { cost: edits.readAmount(typed, 'A cost') })}
		/>
		<button
			aria-pressed={isOneWay}
			onclick={() => editor.change((it) => edits.changeEdge(it, index, { directed: !isOneWay }))}
		>
			One-way
		</button>
		<button
			disabled={!isOneWay}
			onclick={() => editor.change((it) => edits.reverseEdge(it, index))}
		>
			<Icon name="swap" /> Reverse
		</button>
		{#if graph.lines?.length}
			<select
				aria-label="Line"
				value={edge.line ?? ''}
				onchange={({ currentTarget: { value } }) =>
					editor.change((it) => edits.changeEdge(it, index, { line: value || undefined }))}
			>
				<option value="">On foot</option>
				{#each graph.lines as { id } (id)}<option value={id}>{id}</option>{/each}
			</select>
		{/if}
	{/if}
	{#if selection}
		<button
			class="quiet icon remove"
			aria-label="Delete {selection.kind}"
			title="Delete"
			onclick={() => (editor.removeSelected(), focus())}
		>
			<Icon name="trash" />
		</button>
	{/if}
</div>

<style>
	.inspector {
		align-content: start;
		gap: var(--space-3) var(--space-5);
	}
	.chooser {
		width: 13em;
		font-weight: 600;
	}
	.join {
		display: flex;
		width: 7.5em;
	}
	.remove {
		margin-left: auto;
	}
	/* Room for two rows, so that the sheet stays put when something is selected. */
	@container (width < 53em) {
		.inspector {
			min-height: 5em;
			column-gap: var(--space-4);
		}
		.chooser {
			width: 7em;
		}
	}
</style>
