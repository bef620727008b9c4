/** Shows that reading grows in line with a file's size: `npm run bench:reading`. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { workbook } from '../tests/unit/formats/make-workbook.ts';
import { readMap } from '../src/lib/formats/read-map.ts';

interface Street {
	from: string;
	to: string;
	cost: string;
}

const MONACO = '../shared/data/roads/monaco-drive-edges.csv';

const each = (streets: Street[], write: (street: Street) => string, joint = '\n'): string =>
	streets.map(write).join(joint);
const nodesOf = (streets: Street[]): string[] => [
	...new Set(streets.flatMap(({ from, to }) => [from, to]))
];

const WRITERS: Record<string, (streets: Street[]) => string | Uint8Array> = {
	CSV: (all) => `from,to,length\n${each(all, ({ from, to, cost }) => `${from},${to},${cost}`)}`,
	'typed text': (all) => each(all, ({ from, to, cost }) => `${from} -> ${to}: ${cost}`),
	DOT: (all) =>
		`digraph {${each(all, ({ from, to, cost }) => `${from} -> ${to} [label=${cost}]`)}}`,
	'node-link JSON': (all) =>
		`{"links": [${each(all, ({ from, to, cost }) => `{"source": ${from}, "target": ${to}, "weight": ${cost}}`, ',\n')}]}`,
	'OSM XML': (all) => {
		const nodes = nodesOf(all).map((id, at) => `<node id="${id}" lat="${at / 1e5}" lon="7.4"/>`);
		const way = ({ from, to }: Street): string =>
			`<way><nd ref="${from}"/><nd ref="${to}"/><tag k="highway" v="road"/></way>`;
		return `<osm version="0.6">${nodes.join('\n')}${each(all, way)}</osm>`;
	},
	workbook: (all) => {
		const rows = all.map(({ from, to, cost }) => [from, to, Number(cost)]);
		const estimates = nodesOf(all).map((id) => [id, 1]);
		return workbook({
			Streets: [['Monaco'], [], ['From', 'To', 'Length'], ...rows, ['Total', null, 0]],
			Heuristic: [['Node', 'h'], ...estimates]
		});
	},
	'an edge in a cell': (all) =>
		`| Edge | Cost |\n|-|-|\n${each(all, ({ from, to, cost }) => `| ${from}→${to} | ${cost} |`)}`,
	LaTeX: (all) =>
		`\\begin{tabular}{llr}\nfrom & to & cost \\\\\n${each(all, ({ from, to, cost }) => `${from} & ${to} & $${cost}$ \\\\`)}\n\\end{tabular}`,
	'edges in rows': (all) =>
		all
			.map(({ from, to, cost }, at) => `${from}–${to} ${cost}${at % 6 < 5 ? '    ' : '\n'}`)
			.join(''),
	Mermaid: (all) =>
		`graph LR\n${each(all, ({ from, to, cost }) => `${from}((a)) -->|${cost}| ${to}`)}`,
	CS188: (all) =>
		`start_state: ${all[0].from}\ngoal_states: ${all[0].to}\n${each(all, ({ from, to, cost }) => `${from} go ${to} ${cost}`)}`
};

// Names of formats, such as `npm run bench:reading -- workbook`, measure only those.
const given = process.argv.slice(2);
if (given[0] === '--measure') await measure(given[1]);
else compare();

function compare(): void {
	const streets = existsSync(MONACO) ? monaco() : generated();
	const folder = mkdtempSync(join(tmpdir(), 'pathstep-'));
	const chosen = Object.entries(WRITERS).filter(([name]) => given.includes(name) || !given[0]);
	const rows = chosen.map(([format, write]) => {
		const [one, ten] = [1, 10].map((copies) => {
			const file = join(folder, 'streets');
			writeFileSync(file, write(repeated(streets, copies)));
			// A process for each reading, since peak memory never falls.
			const output = execFileSync(process.execPath, [
				...process.execArgv,
				process.argv[1],
				'--measure',
				file
			]);
			return JSON.parse(output.toString()) as { time: number; memory: number };
		});
		const ratio = (key: 'time' | 'memory'): number => Number((ten[key] / one[key]).toFixed(1));
		return {
			format,
			'time, 10× over 1×': ratio('time'),
			'peak memory, 10× over 1×': ratio('memory')
		};
	});
	rmSync(folder, { recursive: true });
	console.table(rows);
}

/** Processor time, and the growth of the process's peak memory, for one reading. */
async function measure(file: string): Promise<void> {
	const bytes = readFileSync(file);
	// The start of the file loads its reader, even if it is then refused as cut short.
	await readMap(bytes.subarray(0, 50_000)).catch(() => undefined);
	const [before, start] = [process.memoryUsage.rss(), process.cpuUsage()];
	await readMap(bytes);
	const memory = process.resourceUsage().maxRSS * 1024 - before;
	console.log(JSON.stringify({ time: process.cpuUsage(start).user, memory }));
}

function monaco(): Street[] {
	const rows = readFileSync(MONACO, 'utf8').trim().split('\n').slice(1);
	return rows.map((row) => row.split(',')).map(([from, to, cost]) => ({ from, to, cost }));
}

function generated(): Street[] {
	console.log(`${MONACO} is absent, so these are generated streets of the same number.`);
	return Array.from({ length: 15_549 }, (_, at) => ({
		from: String(1e8 + at),
		to: String(1e8 + at + 1),
		cost: `${at % 90}.25`
	}));
}

function repeated(streets: Street[], copies: number): Street[] {
	return Array.from({ length: copies }, (_, copy) =>
		streets.map(({ from, to, cost }) => ({ from: from + copy, to: to + copy, cost }))
	).flat();
}
