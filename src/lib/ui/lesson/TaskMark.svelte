<!-- What a task is worth or has earned, and the tries that are left. -->
<script lang="ts">
	import type { Task } from '../../lesson/tree.ts';
	import { counted } from '../../teach/numbers.ts';
	import { getHost } from './context.ts';

	let { task }: { task: Task } = $props();

	const host = getHost();
	const text = $derived.by(() => {
		const { homework } = host;
		const { tries, best } = homework.workOn(task);
		const left = homework.triesLeft(task);
		const worth = counted(task.marks, 'mark');
		const earned = `${tries > 1 ? 'Best try: ' : ''}${homework.marksFor(task)} of ${worth}`;
		const rest = `${left === 0 ? 'No tries' : counted(left, 'try', 'tries')}${tries > 0 ? ' left' : ''}`;
		return [tries > 0 ? earned : worth, ...(left === Infinity || best === 1 ? [] : [rest])];
	});
</script>

{#if host.hasMarks}<span class="muted" aria-live="polite">{text.join(' · ')}</span>{/if}

<style>
	span {
		font-size: var(--text-s);
		font-variant-numeric: tabular-nums;
	}
</style>
