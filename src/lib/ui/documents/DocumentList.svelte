<!-- A user's documents of one kind. Each can be renamed, copied, downloaded, deleted and brought back. -->
<script lang="ts" generics="Details">
	import type { Snippet } from 'svelte';
	import { noticeFor } from '../../session/setup.ts';
	import type { Saved } from '../../storage/document-store.ts';
	import type { SavedList } from '../../storage/saved-list.svelte.ts';
	import Icon from '../../views/Icon.svelte';
	import type { IconName } from '../../views/Icon.svelte';
	import Notice from '../controls/Notice.svelte';
	import { saveFile } from '../save-file.ts';

	type Row = Saved<Details>;

	interface Props {
		documents: SavedList<Details>;
		/** The id of the one that is open. */
		current?: string;
		/** A few words on a document, such as its size. */
		about?: (saved: Row) => string;
		/** The buttons that open a document. */
		actions: Snippet<[Row]>;
		ondelete: (saved: Row) => Promise<unknown>;
	}

	let { documents, current, about, actions, ondelete }: Props = $props();
	let notice = $state<string>();

	const { store } = $derived(documents);
	const { noun } = $derived(store.kind);
	/** Only what was deleted since the list came up takes the focus. */
	let hasDeleted = false;

	function attempt(work: Promise<unknown>): void {
		notice = undefined;
		work.catch((error) => (notice = noticeFor(error)));
	}

	function when({ revision, changed }: Row): string {
		if (revision === 0) return 'Not saved yet';
		return new Date(changed).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
	}

	function rename({ id, name }: Row, field: HTMLInputElement): void {
		const typed = field.value.trim();
		if (typed) attempt(store.rename(id, typed));
		else field.value = name;
	}

	async function download({ id }: Row): Promise<void> {
		const found = await store.load(id);
		const [file] = found ? store.kind.files({ ...found.saved, text: found.text }) : [];
		if (file) saveFile(file.name, file.text());
	}
</script>

{#snippet action(verb: string, icon: IconName, saved: Row, work: () => Promise<unknown>)}
	<button
		class="quiet icon"
		aria-label="{verb} {saved.name}"
		title={verb}
		onclick={() => attempt(work())}
	>
		<Icon name={icon} />
	</button>
{/snippet}

{#if notice}<Notice text={notice} ondismiss={() => (notice = undefined)} />{/if}
{#each documents.deleted as gone (gone)}
	<p class="deleted flex-row">
		<span role="alert">Deleted “{gone.name}”.</span>
		<button
			onclick={() => attempt(documents.restore(gone))}
			{@attach (it) => void (hasDeleted && it.focus())}
		>
			<Icon name="undo" /> Undo
		</button>
	</p>
{/each}
{#if documents.list?.length}
	<ul aria-label="Saved {noun}s">
		{#each documents.list as saved (saved.id)}
			<li class="flex-row flex-wrap" aria-current={saved.id === current || undefined}>
				<div class="about">
					<input
						aria-label="Name of {saved.name}"
						title="Rename"
						value={saved.name}
						onchange={({ currentTarget }) => rename(saved, currentTarget)}
					/>
					<span class="muted">
						{[saved.id === current && 'On show', about?.(saved), when(saved)]
							.filter(Boolean)
							.join(' · ')}
					</span>
				</div>
				<div class="actions">
					{@render actions(saved)}
					{@render action('Duplicate', 'copy', saved, () => store.duplicate(saved.id))}
					{@render action('Download', 'download', saved, () => download(saved))}
					{@render action('Delete', 'trash', saved, () => ((hasDeleted = true), ondelete(saved)))}
				</div>
			</li>
		{/each}
	</ul>
{/if}
{#if documents.fault}
	<Notice text="{documents.fault} You can still keep your {noun}s as links or files." />
{:else if documents.list}
	<p class="muted">
		{#if documents.list.length === 0}Your {noun}s will be listed here.{/if}
		They are kept in this browser only, so download any that you would hate to lose.
	</p>
{/if}

<style>
	p,
	ul {
		margin: 0;
		padding: 0;
	}
	li {
		gap: var(--space-3) var(--space-6);
		padding: var(--space-4) 0 var(--space-5);
		border-top: 1px solid var(--rule);
	}
	.about {
		display: grid;
		flex: 1 1 14em;
	}
	input {
		width: 100%;
		min-height: 1.9em;
		margin-left: calc(-1 * var(--space-3));
		padding: 0 var(--space-3);
		font-size: var(--text-l);
		font-weight: 600;
		text-overflow: ellipsis;
	}
	input:not(:hover, :focus) {
		border-color: transparent;
	}
	.actions {
		display: flex;
		gap: var(--space-2);
	}
	.deleted {
		justify-content: space-between;
		padding: var(--space-3) var(--space-3) var(--space-3) var(--space-6);
		border-radius: var(--radius);
		background: var(--wash);
		overflow-wrap: anywhere;
	}
</style>
