<!-- The audit's verdict in a word or two. -->
<script lang="ts">
	import type { Run } from '../../maps/run.ts';
	import Icon from '../../views/Icon.svelte';
	import { auditStatusOf } from './audit-status.ts';

	/** While `isQuiet`, it shows only a warning. */
	let { run, isQuiet, onclick }: { run: Run; isQuiet: boolean; onclick?: () => void } = $props();

	const { short, verdict, reason, tone, icon } = $derived(auditStatusOf(run));
	const isShown = $derived(!isQuiet || tone === 'bad' || tone === 'fair');
	const title = $derived(reason ? `${verdict}: ${reason}` : verdict);
</script>

{#if isShown && onclick}
	<button class="badge {tone}" aria-label="{short}: open the audit" {title} {onclick}>
		<Icon name={icon} />{short}
	</button>
{:else if isShown}
	<span class="badge {tone}" {title}><Icon name={icon} />{short}</span>
{/if}

<style>
	.badge {
		display: inline-flex;
		flex: none;
		align-items: center;
		gap: var(--space-2);
		min-height: 2.1em;
		padding: 0 var(--space-5) 0 var(--space-4);
		border: 0;
		border-radius: 2em;
		background: var(--wash);
		color: var(--tone, var(--muted));
		font-size: var(--text-s);
		font-weight: 600;
		white-space: nowrap;
	}
	button:hover {
		box-shadow: inset 0 0 0 1px currentColor;
	}
	.good {
		background: var(--good-wash);
	}
	.fair {
		background: var(--current-wash);
		color: var(--current-edge);
	}
	.bad {
		background: var(--bad-wash);
	}
</style>
