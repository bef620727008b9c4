<!-- The sign of the best route, where it is drawn beside a dearer one. -->
<script lang="ts">
	const DASHES = [1, 2, 3];
</script>

<span>
	{#each DASHES as dash (dash)}<i></i>{/each}
</span>

<style>
	span {
		display: inline-flex;
		gap: var(--space-1);
		vertical-align: middle;
	}
	i {
		width: 0.36em;
		height: 0.22em;
		background: var(--good);
	}
</style>
