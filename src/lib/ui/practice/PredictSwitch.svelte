<script lang="ts">
	import type { Session } from '../../session/session.svelte.ts';
	import Icon from '../../views/Icon.svelte';

	let { session }: { session: Session } = $props();

	const isOn = $derived(session.predictMode !== 'no');
</script>

<button
	class="quiet"
	title="Pick each step yourself before it is shown"
	aria-pressed={isOn}
	aria-disabled={!session.run}
	onclick={() => session.run && session.change({ predict: isOn ? 'no' : 'node' })}
>
	<Icon name="help" />Predict
</button>
