<!-- The letter that stands for a run, in every pane, table and plot. -->
<script lang="ts" module>
	export const letterOf = (at: number): string => 'ABCD'[at];
</script>

<script lang="ts">
	let { at }: { at: number } = $props();
</script>

<span>{letterOf(at)}</span>

<style>
	span {
		display: inline-grid;
		flex: none;
		place-content: center;
		width: 1.55em;
		height: 1.55em;
		border-radius: 0.35em;
		background: var(--ink);
		color: var(--paper);
		font-size: var(--text-s);
		font-weight: 700;
	}
</style>
