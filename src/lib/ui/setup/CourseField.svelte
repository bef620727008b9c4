<!-- Sets the conventions by the name of a book or a course. -->
<script lang="ts">
	import type { Settings } from '../../search/settings.ts';
	import { COURSE, COURSE_TITLES } from '../../teach/courses.ts';
	import type { CourseConventions, CourseName } from '../../teach/courses.ts';
	import OptionField from '../controls/OptionField.svelte';
	import CourseCaveat from './CourseCaveat.svelte';
	import { chooseCourse, courseOf } from './course.svelte.ts';

	interface Props {
		options: Partial<Settings>;
		onchange: (patch: CourseConventions) => unknown;
		/** Among other things than conventions: one line, with no help under it. */
		isCompact?: boolean;
	}

	let { options, onchange, isCompact = false }: Props = $props();
</script>

<div class:compact={isCompact}>
	<OptionField
		option={{ ...COURSE.course, kind: 'choice', choices: { '': 'None', ...COURSE_TITLES } }}
		value={courseOf(options)}
		onchange={(course) => onchange(chooseCourse(course as CourseName | undefined, options))}
	/>
	<CourseCaveat {options} />
</div>

<style>
	div {
		display: grid;
		gap: var(--space-4);
	}
	div:not(.compact) {
		margin-bottom: var(--space-5);
		padding-bottom: var(--space-5);
		border-bottom: 1px solid var(--rule);
	}
	/* A course's name is longer than a convention's. */
	div > :global(div) {
		grid-template-columns: auto minmax(0, 1fr);
	}
	div > :global(p) {
		padding-inline: var(--space-4);
		border-radius: var(--radius);
	}
	.compact :global(small) {
		display: none;
	}
</style>
