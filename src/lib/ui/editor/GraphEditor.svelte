<!-- The assembled editor: tools and sheet, and beside them the search and the text. -->
<script lang="ts">
	import { flushSync, untrack } from 'svelte';
	import type { Editor } from '../../editor/editor.svelte.ts';
	import Sheet from '../../views/editor/Sheet.svelte';
	import KeysHelp from '../controls/KeysHelp.svelte';
	import Notice from '../controls/Notice.svelte';
	import { MAP_KEYS, handleKey } from '../keys.ts';
	import Inspector from './Inspector.svelte';
	import Result from './Result.svelte';
	import TextPane from './TextPane.svelte';
	import Toolbar from './Toolbar.svelte';
	import { editorKeys, handleEditingKey } from './editor-keys.ts';
	import { SheetInput } from './sheet-input.svelte.ts';
	import type { Field } from './sheet-input.svelte.ts';

	interface Props {
		/** Fixed for the life of the component. */
		editor: Editor;
		ondebug: () => void;
		onpreview: (text: string) => void;
	}

	let { editor, ondebug, onpreview }: Props = $props();
	let root: HTMLElement;
	let isHelpOpen = $state(false);
	let tookFocus = false;

	const input = untrack(() => new SheetInput(editor, focus));
	const shortcuts = $derived([
		...editorKeys(editor, input, focus),
		...MAP_KEYS,
		{ keys: ['?'], help: 'List these keys', run: () => (isHelpOpen = true) }
	]);

	/** At once, since a phone brings up its keyboard only in direct answer to a touch. */
	function focus(field?: Field): void {
		flushSync();
		const selector = field === 'join' ? '[role=combobox]' : field ? `[name=${field}]` : '.surface';
		const control = root.querySelector<HTMLElement>(selector);
		control?.focus({ preventScroll: true });
		if (control instanceof HTMLInputElement) control.select();
		tookFocus = true;
	}
</script>

<svelte:window
	onkeydown={(event) => (handleEditingKey(event, editor), handleKey(event, shortcuts))}
/>

<div class="editor" bind:this={root}>
	<div class="drawing">
		<div class="bar">
			<Toolbar
				{editor}
				{input}
				onadd={() => editor.addNode() && focus('name')}
				onhelp={() => (isHelpOpen = true)}
			/>
		</div>
		<div class="bar"><Inspector {editor} {input} {focus} /></div>
		<!-- The mouse events that follow a tap would take the focus back from a field. -->
		<!-- svelte-ignore a11y_no_static_element_interactions -->
		<div
			class="sheet"
			style:--cursor={input.tool === 'draw' ? 'crosshair' : 'grab'}
			onpointerdowncapture={({ pointerType, shiftKey }) => {
				input.press(pointerType === 'touch', shiftKey);
				tookFocus = false;
			}}
			ontouchend={(event) => tookFocus && event.cancelable && event.preventDefault()}
		>
			<Sheet
				{editor}
				carried={input.carried}
				band={input.band}
				ontap={(spot) => input.tap(spot)}
				ondrag={(node) => input.drag(node)}
			/>
			{#if editor.graph.nodes.length === 0}
				<p class="blank muted">
					<strong>Tap anywhere for the first node</strong> or type or paste the edges
				</p>
			{/if}
			{#if editor.fault}<div class="fault"><Notice text={editor.fault} /></div>{/if}
		</div>
		<p class="hint muted">{input.hint}</p>
	</div>
	<div class="side">
		<Result {editor} {ondebug} />
		<TextPane {editor} {onpreview} />
	</div>
	{#if isHelpOpen}<KeysHelp {shortcuts} onclose={() => (isHelpOpen = false)} />{/if}
</div>

<style>
	.editor {
		display: grid;
		grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(19em, 29%, 28em);
		height: 100%;
	}
	.drawing,
	.side {
		display: flex;
		flex-direction: column;
	}
	.drawing {
		container-type: inline-size;
	}
	.side {
		border-left: 1px solid var(--rule);
	}
	.bar {
		z-index: 2;
		padding: var(--space-4) var(--space-6);
		border-bottom: 1px solid var(--rule);
	}
	.sheet {
		position: relative;
		flex: 1;
	}
	.blank {
		position: absolute;
		inset: 0;
		display: grid;
		place-content: center;
		margin: 0;
		text-align: center;
		pointer-events: none;
	}
	strong {
		font-size: var(--text-xl);
		font-weight: 600;
	}
	.fault {
		position: absolute;
		top: 0.6em;
		left: 1em;
		max-width: calc(100% - 2em);
		pointer-events: none;
	}
	.hint {
		margin: 0;
		padding: var(--space-3) var(--space-6);
		border-top: 1px solid var(--rule);
		font-size: var(--text-s);
	}
	@media (width < 700px) {
		.editor {
			display: block;
		}
		.bar {
			padding: var(--space-4) var(--space-5);
		}
		.sheet {
			flex: none;
			height: max(17em, 100svh - 31em);
		}
		.hint {
			padding-inline: var(--space-5);
			font-size: var(--text-s);
		}
		.side {
			border-top: 1px solid var(--rule);
			border-left: 0;
		}
	}
</style>
