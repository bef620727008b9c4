<!-- Sets the conventions by the name of a book or a course. -->
<script lang="ts">
	import type { Settings } from '../../search/settings.ts';
	import { COURSE, COURSE_TITLES } from '../../teach/courses.ts';
	import type { CourseConventions, CourseName } from '../../teach/courses.ts';
	import OptionField from '../controls/OptionField.svelte';
	import { chooseCourse, courseOf } from './course.svelte.ts';

	interface Props {
		options: Partial<Settings>;
		onchange: (patch: CourseConventions) => unknown;
	}

	let { options, onchange }: Props = $props();
</script>

<div>
	<OptionField
		option={{ ...COURSE.course, kind: 'choice', choices: { '': 'None', ...COURSE_TITLES } }}
		value={courseOf(options)}
		onchange={(course) => onchange(chooseCourse(course as CourseName | undefined, options))}
	/>
</div>

<style>
	div {
		margin-bottom: var(--space-5);
		padding-bottom: var(--space-5);
		border-bottom: 1px solid var(--rule);
	}
	/* A course's name is longer than a convention's. */
	div > :global(div) {
		grid-template-columns: auto minmax(0, 1fr);
	}
</style>
