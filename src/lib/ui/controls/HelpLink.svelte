<!-- A link to a page of the manual. In the element, which has no site around it, it is nothing. -->
<script lang="ts" module>
	import { getContext, setContext } from 'svelte';

	type AddressOf = (page: string) => string;
	const MANUAL = Symbol();

	export function setManual(addressOf: AddressOf): void {
		setContext(MANUAL, addressOf);
	}
</script>

<script lang="ts">
	import type { Snippet } from 'svelte';
	import Icon from '../../views/Icon.svelte';

	/** `page` is a file of `docs/`, without its ".md". */
	let { page, children }: { page: string; children: Snippet } = $props();

	const addressOf = getContext<AddressOf | undefined>(MANUAL);
</script>

{#if addressOf}
	<!-- A tab of its own, so that the work which raised the question stays as it is. -->
	<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- the site resolved it -->
	<a href={addressOf(page)} target="_blank"><Icon name="book" />{@render children()}</a>
{/if}

<style>
	a {
		display: inline-flex;
		align-items: center;
		gap: var(--space-3);
		min-height: 24px;
		font-size: var(--text-s);
		font-weight: 400;
		text-underline-offset: 0.15em;
	}
</style>
