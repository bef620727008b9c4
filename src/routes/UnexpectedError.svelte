<!-- Says that Pathstep itself has failed, and leaves the page and the work on it as they are. -->
<script lang="ts">
	import { isMissingScript } from '$lib/base/missing-script.ts';
	import { Refusal } from '$lib/base/refusal.ts';
	import Notice from '$lib/ui/controls/Notice.svelte';

	const APOLOGY =
		'Something went wrong in Pathstep itself. Your work is as you left it. If the page stops answering, reload it.';

	let box: HTMLElement;
	let detail = $state('');

	// An error can leave Svelte unable to update the page, so the box is shown by hand.
	function show(error: unknown): void {
		const isOurs = error instanceof Error && !/-extension:\/\//.test(error.stack ?? '');
		if (!isOurs || error.name === 'AbortError' || isMissingScript(error)) return;
		detail = error instanceof Refusal ? error.message : String(error).slice(0, 300);
		box.hidePopover();
		box.showPopover();
	}
</script>

<svelte:window
	onerror={(event) => show(Reflect.get(event, 'error'))}
	onunhandledrejection={(event) => show(event.reason)}
/>

<section class="floating" popover="manual" aria-label="Unexpected error" bind:this={box}>
	<Notice text={APOLOGY} ondismiss={() => box.hidePopover()} />
	<small class="muted">{detail}</small>
</section>

<style>
	section {
		inset: 3.5em 0.75em auto;
		width: min(36em, 100vw - 1.5em);
		margin: 0 auto;
		padding: var(--space-3);
	}
	small {
		display: block;
		padding: var(--space-3) var(--space-4) var(--space-1);
		font-family: var(--mono);
		overflow-wrap: anywhere;
	}
</style>
