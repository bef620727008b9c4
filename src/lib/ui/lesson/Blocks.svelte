<script lang="ts">
	import type { Block } from '../../lesson/tree.ts';
	import Blocks from './Blocks.svelte';
	import Guess from './Guess.svelte';
	import Inline from './Inline.svelte';
	import Question from './Question.svelte';

	let { blocks }: { blocks: Block[] } = $props();
</script>

{#each blocks as block (block.key)}
	{@const { line } = block}
	{#if block.type === 'paragraph'}
		<p data-line={line}><Inline nodes={block.children} /></p>
	{:else if block.type === 'heading'}
		<svelte:element this={`h${block.depth}`} data-line={line}>
			<Inline nodes={block.children} />
		</svelte:element>
	{:else if block.type === 'list'}
		<svelte:element this={block.start === undefined ? 'ul' : 'ol'} start={block.start}>
			{#each block.items as item, at (at)}<li><Blocks blocks={item} /></li>{/each}
		</svelte:element>
	{:else if block.type === 'quote'}
		<blockquote><Blocks blocks={block.blocks} /></blockquote>
	{:else if block.type === 'preformatted'}
		<pre data-line={line}><code>{block.text}</code></pre>
	{:else if block.type === 'table'}
		{@const [head, ...body] = block.rows}
		<table data-line={line}>
			<thead>
				<tr>
					{#each head as nodes, at (at)}<th align={block.align[at]}><Inline {nodes} /></th>{/each}
				</tr>
			</thead>
			<tbody>
				{#each body as row, index (index)}
					<tr>
						{#each row as nodes, at (at)}<td align={block.align[at]}><Inline {nodes} /></td>{/each}
					</tr>
				{/each}
			</tbody>
		</table>
	{:else if block.type === 'rule'}
		<hr />
	{:else if block.type === 'prediction'}
		<Guess>
			{#snippet prompt()}<p data-line={line}><Inline nodes={block.prompt} /></p>{/snippet}
			<Blocks blocks={block.answer} />
		</Guess>
	{:else}
		<Question question={block} {line}>
			{#snippet feedback(blocks)}<Blocks {blocks} />{/snippet}
		</Question>
	{/if}
{/each}
