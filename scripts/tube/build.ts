// Writes content/maps/tube.json. See docs/schematic.md.
import { writeFileSync } from 'node:fs';
import { GraphBuilder } from '../../src/lib/maps/graph-builder.ts';
import { printMapFile, toMapFile } from '../../src/lib/maps/map-file.ts';
import type { GraphMap } from '../../src/lib/maps/model.ts';
import { correct } from './corrections.ts';
import { draw } from './draw.ts';
import { readSource } from './source.ts';
import type { Railway } from './source.ts';

const COLORS = [
	['Bakerloo', '#B36305'],
	['Central', '#E32017'],
	['Circle', '#FFD300'],
	['District', '#00782A'],
	['Hammersmith & City', '#F3A9BB'],
	['Jubilee', '#A0A5A9'],
	['Metropolitan', '#9B0056'],
	['Northern', '#000000'],
	['Piccadilly', '#003688'],
	['Victoria', '#0098D4'],
	['Waterloo & City', '#95CDBA']
];

function toMap({ stations, connections }: Railway): GraphMap {
	const builder = new GraphBuilder();
	for (const [line, color] of COLORS) builder.line(line, color);
	for (const { name, ...facts } of sortedBy(stations, ({ name }) => name))
		builder.node(name, facts);
	for (const { from, to, minutes, line, oneWay } of sortedBy(
		connections,
		({ line = '' }) => line
	)) {
		builder.edge(from, to, { cost: minutes, line, directed: oneWay });
	}
	return builder.build({
		name: 'London Underground',
		description:
			'Eleven lines, with the minutes between stations. The times are for teaching, not for travel, and a few are estimates.',
		credit: 'Data: tubemaps by Nicola Greco (ISC), updated',
		unit: 'min',
		start: 'Paddington',
		goals: ['Canary Wharf']
	});
}

function sortedBy<T>(items: T[], key: (item: T) => string): T[] {
	return [...items].sort((a, b) => key(a).localeCompare(key(b), 'en'));
}

const [folder] = process.argv.slice(2);
if (!folder) {
	console.error('Usage: npx tsx scripts/tube/build.ts <folder of the unpacked tubemaps@1.1.0>');
	process.exit(2);
}
const map = toMap(correct(readSource(folder)));
writeFileSync(
	new URL('../../content/maps/tube.json', import.meta.url),
	printMapFile(toMapFile({ ...map, schematic: draw(map) }))
);
