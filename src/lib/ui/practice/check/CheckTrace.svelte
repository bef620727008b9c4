<!-- A student's order of expansion, checked against the search, with the map beside it. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Snippet } from 'svelte';
	import { inChecker } from '../../../workers/checking.ts';
	import type { Scenario } from '../../../session/scenario.ts';
	import type { Session } from '../../../session/session.svelte.ts';
	import { Refusal } from '../../../base/refusal.ts';
	import { isUsed } from '../../../search/settings.ts';
	import type { Changes, Leeway } from '../../../practice/alternatives.ts';
	import Notice from '../../controls/Notice.svelte';
	import Progress from '../../controls/Progress.svelte';
	import { UiState } from '../../ui-state.svelte.ts';
	import MapPane from '../../map/MapPane.svelte';
	import SetupBar from '../../setup/SetupBar.svelte';
	import { courseOf } from '../../setup/course.svelte.ts';
	import { COURSES } from '../../../teach/courses.ts';
	import { counted } from '../../../teach/numbers.ts';
	import AnswerForm from './AnswerForm.svelte';
	import CheckResult from './CheckResult.svelte';
	import { marksFor, sharedSteps } from './checked.ts';
	import type { Checked } from './checked.ts';

	interface Props {
		session: Session;
		/** What is being checked, which the text in the box replaces when it is sent. */
		answer: string;
		anyTies: boolean;
		listsGoal: boolean;
		linkTo: (scenario: Scenario) => string;
		mapActions?: Snippet;
	}

	let {
		session,
		answer = $bindable(),
		anyTies = $bindable(),
		listsGoal = $bindable(),
		linkTo,
		mapActions
	}: Props = $props();
	const ui = new UiState();

	let draft = $derived(answer);
	let checked = $state.raw<Checked>();
	let fault = $state<string>();
	let work = $state.raw<AbortController>();
	let sent = $state(0);
	let outcome = $state<HTMLElement>();

	const run = $derived(session.run!);
	const { world } = $derived(run.space);
	const hasTies = $derived(isUsed('ties', run.settings));
	const result = $derived(checked?.run === run ? checked : undefined);

	async function check(
		text: string,
		leeway: Partial<Leeway>,
		{ signal }: AbortController
	): Promise<void> {
		const { scenario } = session;
		// Where the site paused a runaway search, the check stops too.
		const maxSteps = session.isPaused ? run.trace.length : scenario.maxSteps;
		const options = { ...scenario, maxSteps, ...leeway };
		try {
			checked = {
				run,
				check: await inChecker('checkAnswer', [world.map, options, text], { signal })
			};
			fault = undefined;
		} catch (error) {
			if (signal.aborted) return;
			if (!(error instanceof Refusal)) throw error;
			[checked, fault] = [undefined, error.message];
		}
	}

	$effect(() => {
		void run;
		const text = answer;
		const leeway: Partial<Leeway> = { listGoal: listsGoal ? 'yes' : 'no' };
		if (anyTies && hasTies) leeway.ties = 'any';
		if (sent === 0 && text === '') return void (checked = fault = undefined);
		const controller = new AbortController();
		// A check that is over in a blink should not flash a progress bar.
		const timer = setTimeout(() => (work = controller), 300);
		untrack(() => check(text, leeway, controller)).finally(() => {
			clearTimeout(timer);
			if (work === controller) work = undefined;
		});
		return () => controller.abort();
	});

	// Choosing a course says how its keys end, too.
	const course = $derived(courseOf(session.scenario));
	$effect.pre(() => {
		if (course) listsGoal = !COURSES[course].leavesGoalOut;
	});

	const places = $derived(`${world.map.kind} ${world.placeCount} ${world.map.name}`);
	$effect.pre(() => {
		void places;
		ui.selected = ui.picking = undefined;
		ui.pointer.at();
		ui.viewpoint.fit();
	});
	$effect.pre(() => {
		void run;
		const step = result ? sharedSteps(result) : 0;
		untrack(() => session.playback.goTo(step));
	});
	$effect(() => result && ui.mark(marksFor(result)));
	// Until there is a result to look into, the map is a way to write the answer without typing.
	$effect(() => {
		if (result) return;
		ui.onpick = (place) => {
			const joint = world.id(place).includes(',') ? ';' : ',';
			draft = `${draft.trim() ? `${draft.trimEnd()}${joint} ` : ''}${world.id(place)}`;
		};
		return () => (ui.onpick = undefined);
	});
	// On a phone the outcome may lie below the fold.
	$effect(() => {
		if (result ?? fault) outcome?.scrollIntoView({ block: 'nearest' });
	});

	function send(): void {
		answer = draft;
		sent++;
	}

	function clear(): void {
		[answer, sent] = ['', 0];
		draft = '';
	}

	function apply({ ties, listGoal, ...changes }: Changes): void {
		if (listGoal) listsGoal = listGoal === 'yes';
		if (ties) anyTies = ties === 'any';
		session.change({ ...changes, ...(ties && ties !== 'any' && { ties }) });
		outcome?.focus({ preventScroll: true });
	}
</script>

<div class="check">
	<SetupBar {session} {ui} {mapActions} />
	<div class="body">
		<div class="side">
			{#if session.notice}
				<Notice text={session.notice} ondismiss={() => (session.notice = undefined)} />
			{/if}
			{#if session.progress !== undefined}
				<Progress
					text="Searching: {counted(session.progress, 'step')}"
					oncancel={() => session.cancel()}
				/>
			{/if}
			<AnswerForm
				{run}
				bind:draft
				bind:anyTies
				bind:listsGoal
				isHelping={!result}
				isRefused={fault !== undefined}
				onsend={send}
				onclear={clear}
			/>
			{#if work}<Progress text="Checking" oncancel={() => work?.abort()} />{/if}
			<section aria-label="Result" aria-live="polite" tabindex="-1" bind:this={outcome}>
				{#if fault}
					<Notice text={fault} />
				{:else if result}
					<CheckResult
						checked={result}
						pointer={ui.pointer}
						linkTo={(step) => linkTo({ ...session.scenario, predict: undefined, step })}
						onapply={apply}
					/>
				{/if}
			</section>
		</div>
		<div class="map"><MapPane {session} {ui} isEditable isGuest /></div>
	</div>
</div>

<style>
	.check {
		display: flex;
		flex-direction: column;
		height: 100%;
		container-type: inline-size;
	}
	.body {
		display: grid;
		flex: 1;
		min-height: 0;
	}
	.side {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-content: start;
		gap: 0.8em;
		padding: 0.7em 1em;
	}
	section {
		outline: none;
		scroll-margin: 0.7em;
	}
	.map {
		z-index: 0;
		min-width: 0;
		height: clamp(19em, 90cqw, 28em);
		border-top: 1px solid var(--rule);
	}
	@container (width >= 50em) {
		.body {
			grid-template: 'map side' minmax(0, 1fr) / minmax(0, 1fr) clamp(21em, 33%, 31em);
		}
		.side {
			grid-area: side;
			overflow-y: auto;
			border-left: 1px solid var(--rule);
		}
		.map {
			grid-area: map;
			height: auto;
			border: 0;
		}
	}
</style>
