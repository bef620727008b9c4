<!-- The ways to give a lesson to a class. -->
<script lang="ts">
	import { exportPage, exportScorm } from '../../lesson/export/export.ts';
	import type { Parts } from '../../lesson/export/export.ts';
	import { LESSON_SCRIPT } from '../../lesson/export/page.ts';
	import { titleOf } from '../../lesson/front-matter.ts';
	import { fragmentFor } from '../../lesson/link.ts';
	import { readLesson } from '../../lesson/read.ts';
	import Dialog from '../controls/Dialog.svelte';
	import Notice from '../controls/Notice.svelte';
	import CopyField from '../share/CopyField.svelte';
	import Download from '../share/Download.svelte';
	import { fileStem, isLocal } from '../share/sharing.ts';
	import { fetchScript } from '../share/snippets.ts';
	import type { Writing } from './writing.svelte.ts';

	let { writing, site, onclose }: { writing: Writing; site: URL; onclose: () => void } = $props();
	let fault = $state<string>();

	const { text } = $derived(writing.document);
	const stem = $derived(fileStem(titleOf(text)));

	async function parts(): Promise<Parts> {
		return {
			text,
			reading: await readLesson(text),
			checker: writing.checker,
			script: () => fetchScript(site, LESSON_SCRIPT),
			site: isLocal(site) ? undefined : site.href
		};
	}

	const FILES = [
		{
			title: 'SCORM package',
			extension: 'zip',
			about:
				'Upload it to Moodle, Canvas, Blackboard or Brightspace. Your course gets each student’s mark.',
			make: async () => new Blob([await exportScorm(await parts())], { type: 'application/zip' })
		},
		{
			title: 'HTML file',
			extension: 'html',
			about: 'One page that works with no network. Only the student sees the mark.',
			make: async () => exportPage(await parts())
		},
		{
			title: 'Markdown',
			extension: 'md',
			about: 'Your text, to keep or to send to a colleague.',
			make: () => text
		}
	];
</script>

<Dialog title="Share this lesson" width={42} help="homework" {onclose}>
	{#await fragmentFor('text', text) then fragment}
		{#if fragment}
			<CopyField label="Link" what="the link" text={new URL(`write/${fragment}`, site).href} />
			<p class="muted">
				{isLocal(site)
					? `This site is on ${site.hostname}, so the link will not work for other people. The files will.`
					: 'The link holds the lesson as it is now, and opens it as a page to read.'}
			</p>
		{:else}<p>This lesson is too long for a link. Send a file instead.</p>{/if}
	{/await}
	<div class="files">
		{#each FILES as { title, extension, about, make } (title)}
			<Download fileName="{stem}.{extension}" {make} onfault={(it) => (fault = it)}>
				{title}
			</Download>
			<span>{about}</span>
		{/each}
	</div>
	{#if fault}<div class="fault"><Notice text={`No file was made.\n${fault}`} /></div>{/if}
	<p class="muted">Marks made in a browser can be forged. Use them for homework, not for exams.</p>
</Dialog>

<style>
	p {
		margin: var(--space-4) 0 0;
	}
	.files {
		display: grid;
		grid-template-columns: auto 1fr;
		align-items: center;
		gap: var(--space-6);
		margin-block: var(--space-6);
		padding-top: var(--space-6);
		border-top: 1px solid var(--rule);
	}
	.files > :global(button) {
		justify-content: start;
	}
	.fault {
		white-space: pre-line;
	}
</style>
