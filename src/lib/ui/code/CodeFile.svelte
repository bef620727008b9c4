<!-- Lets a program be chosen, dropped or pasted anywhere on the page. It is never run by that. -->
<script lang="ts">
	import { sourceIn } from '../../code/source.ts';
	import { noticeFor } from '../../session/setup.ts';
	import Icon from '../../views/Icon.svelte';
	import type { Workbench } from './workbench.svelte.ts';

	let { bench }: { bench: Workbench } = $props();
	let picker: HTMLInputElement;

	const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

	async function open(file: File | undefined): Promise<void> {
		try {
			if (file) bench.add(await sourceIn(file), file.name.replace(/(?<=.)\.\w+$/, ''));
		} catch (error) {
			bench.session.notice = noticeFor(error);
		}
	}

	function ondrop(event: DragEvent): void {
		if (!hasFiles(event)) return;
		event.preventDefault();
		void open(event.dataTransfer!.files[0]);
	}

	/** Only into an empty editor, so that a stray paste costs nobody their code. */
	function onpaste({ target, clipboardData }: ClipboardEvent): void {
		if (bench.source || (target as Element).closest('input, .cm-editor')) return;
		const text = clipboardData?.getData('text/plain');
		if (text) bench.paste(text);
	}
</script>

<svelte:window
	ondragover={(event) => hasFiles(event) && event.preventDefault()}
	{ondrop}
	{onpaste}
/>

<button
	class="quiet icon"
	aria-label="Open a Python file or a notebook"
	title="Open a Python file or a notebook"
	onclick={() => picker.click()}
>
	<Icon name="open" />
</button>
<input
	bind:this={picker}
	type="file"
	hidden
	onchange={() => open(picker.files?.[0]).then(() => (picker.value = ''))}
/>
