<!-- The ways to put what is on show into a page of one's own. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { DISPLAY } from '../../session/scenario.ts';
	import { defaultsOf } from '../../base/option.ts';
	import Notice from '../controls/Notice.svelte';
	import { FIGURE } from '../figure/options.ts';
	import type { Pairs } from '../figure/options.ts';
	import { PANELS, panelTitle } from '../panels/tabs.ts';
	import CopyField from './CopyField.svelte';
	import Download from './Download.svelte';
	import { fileStem, mapFileName, mapFileOf } from './sharing.ts';
	import type { Shared } from './sharing.ts';
	import { elementSnippet, fetchScript, iframeSnippet, standalonePage } from './snippets.ts';

	let { shared, site }: { shared: Shared; site: URL } = $props();

	const USUAL = defaultsOf(FIGURE).panels;
	const PREDICTIONS = DISPLAY.predict.kind === 'choice' ? DISPLAY.predict.choices : {};
	const given = untrack(() => new Map(shared.pairs));

	let chosen = $state([...USUAL.split(' '), given.get('tab')]);
	let predict = $state(given.get('predict') ?? 'no');
	let keepsStep = $state(true);
	let fault = $state<string>();

	const { title, map, mapPair, runs, step } = $derived(shared);
	const offered = $derived(runs.length > 1 ? ['setup'] : PANELS);
	const pairs = $derived.by((): Pairs => {
		const panels = PANELS.filter((name) => chosen.includes(name)).join(' ');
		const hasTab = runs.length > 1 || chosen.includes(given.get('tab'));
		const dropped = [
			'predict',
			...(keepsStep ? [] : ['step', 'event']),
			...(hasTab ? [] : ['tab', 'enlarge'])
		];
		const all = shared.pairs.filter(([key]) => !dropped.includes(key));
		if (predict !== 'no') all.push(['predict', predict]);
		if (panels !== USUAL) all.push(['panels', panels]);
		return all;
	});

	function toggle(name: string): void {
		chosen = chosen.includes(name) ? chosen.filter((it) => it !== name) : [...chosen, name];
	}

	function choosePrediction(value: string): void {
		predict = value;
		// A finished search leaves nothing to predict.
		if (value !== 'no' && step === runs[0].run.trace.length) keepsStep = false;
	}

	async function page(): Promise<string> {
		const script = await fetchScript(site);
		if (mapPair) return standalonePage([mapPair, ...pairs], title, script);
		return standalonePage(pairs, title, script, mapFileOf(map));
	}
</script>

<div class="panels" role="group" aria-label="Panels">
	{#each offered as name (name)}
		<label>
			<input type="checkbox" checked={chosen.includes(name)} onchange={() => toggle(name)} />
			{panelTitle(name)}
		</label>
	{/each}
</div>
<div class="choices flex-wrap">
	{#if runs.length === 1}
		<label>
			Ask to predict
			<select bind:value={() => predict, choosePrediction}>
				{#each Object.entries(PREDICTIONS) as [value, text] (value)}<option {value}>
						{text}
					</option>{/each}
			</select>
		</label>
	{/if}
	{#if step > 0}
		<label>
			<input type="checkbox" bind:checked={keepsStep} /> Start at step {step.toLocaleString('en')}
		</label>
	{/if}
</div>

<h4>
	Element <span>for your own HTML{mapPair ? '' : ', with the map file beside it on a server'}</span>
</h4>
<CopyField
	label="Element snippet"
	what="the element"
	rows={3}
	text={elementSnippet([mapPair ?? ['src', mapFileName(map)], ...pairs], site)}
/>
{#if mapPair}
	<h4>Iframe <span>for course platforms that strip scripts</span></h4>
	<CopyField
		label="Iframe snippet"
		what="the iframe"
		rows={3}
		text={iframeSnippet([mapPair, ...pairs], title, site)}
	/>
{/if}
<div class="file flex-row">
	<h4>One file <span>that works offline, with the map inside</span></h4>
	<Download fileName="{fileStem(title)}.html" make={page} onfault={(text) => (fault = text)}>
		HTML file
	</Download>
</div>
{#if fault}<Notice text={fault} />{/if}

<style>
	.panels {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(8.2em, 1fr));
	}
	.choices {
		gap: var(--space-2) var(--space-7);
		margin-top: var(--space-3);
	}
	label {
		display: flex;
		align-items: center;
		gap: var(--space-3);
		min-height: 1.9em;
	}
	.file {
		justify-content: space-between;
		gap: var(--space-4);
		margin-top: var(--space-5);
	}
	.file h4 {
		margin: 0;
	}
</style>
