<!-- Text that reads from left to right, even if the names in it do not. -->
<script lang="ts">
	import { RIGHT_TO_LEFT } from '../base/bidi.ts';

	let { text }: { text: string } = $props();

	/** A line must not end in the middle of A*'s formula. */
	const unbroken = $derived(
		text.replace(/f = g \+ (\S+ × )?h/, (it) => it.replaceAll(' ', '\u00a0'))
	);
</script>

{#each unbroken.split(RIGHT_TO_LEFT) as part, at (at)}{#if at % 2}<bdi>
			{part}
		</bdi>{:else}{part}{/if}{/each}
