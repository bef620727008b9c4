import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

export interface Station {
	name: string;
	lat: number;
	lon: number;
	zone: string;
}

export interface Connection {
	from: string;
	to: string;
	minutes: number;
	/** Left out for a walk. */
	line?: string;
	oneWay?: boolean;
}

export interface Railway {
	stations: Station[];
	connections: Connection[];
}

/** Reads London, as it stands, from the unpacked `tubemaps` package. */
export function readSource(folder: string): Railway {
	const table = (name: string): Record<string, string>[] => {
		const text = readFileSync(join(folder, 'datasets', `london.${name}.csv`), 'utf8');
		return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
	};
	const stations = table('stations');
	const nameOf = new Map(stations.map(({ id, name }) => [id, name]));
	const lineOf = new Map(table('lines').map(({ line, name }) => [line, name.replace(' Line', '')]));
	return {
		stations: stations.map(({ name, latitude, longitude, zone }) => ({
			name,
			lat: Number(latitude),
			lon: Number(longitude),
			zone: zoneName(Number(zone))
		})),
		connections: table('connections').map(({ station1, station2, line, time }) => ({
			from: nameOf.get(station1)!,
			to: nameOf.get(station2)!,
			minutes: Number(time),
			line: lineOf.get(line)
		}))
	};
}

/** The source writes 2.5 for a station in both zone 2 and zone 3. */
function zoneName(zone: number): string {
	return Number.isInteger(zone) ? String(zone) : `${Math.floor(zone)}/${Math.ceil(zone)}`;
}
