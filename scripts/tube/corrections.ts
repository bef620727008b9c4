import type { Connection, Railway, Station } from './source.ts';

const OTHER_RAILWAYS = ['East London', 'Docklands Light Railway'];

const NAMES = new Map([
	['Bromley-By-Bow', 'Bromley-by-Bow'],
	['Edgware Road (B)', 'Edgware Road (Bakerloo)'],
	['Edgware Road (C)', 'Edgware Road'],
	['Harrow & Wealdston', 'Harrow & Wealdstone'],
	['Heathrow Terminals 1, 2 & 3', 'Heathrow Terminals 2 & 3'],
	['Picadilly Circus', 'Piccadilly Circus'],
	["Shepherd's Bush (C)", "Shepherd's Bush"],
	["Shepherd's Bush (H)", "Shepherd's Bush Market"]
]);

const POSITIONS = new Map([
	// The source gives each Edgware Road the other's position.
	['Edgware Road (Bakerloo)', { lat: 51.5203, lon: -0.17 }],
	['Edgware Road', { lat: 51.5199, lon: -0.1679 }],
	// The source puts it level with Borough, some 300 m south of Blackfriars Road and The Cut.
	['Southwark', { lat: 51.504, lon: -0.1052 }]
]);

const ZONES: [zone: string, stations: string[]][] = [
	['9', ['Amersham', 'Chesham']],
	['8', ['Chalfont & Latimer']],
	['7', ['Chorleywood', 'Watford']],
	['4', ['Barkingside', 'Chigwell', 'Fairlop', 'Grange Hill', 'Hainault', 'Roding Valley']],
	['2/3', ['Canning Town', 'Stratford', 'West Ham', 'Willesden Junction']],
	['1/2', ['Kennington']]
];

const NEW_STATIONS: Station[] = [
	{ name: 'Wood Lane', lat: 51.5097, lon: -0.2245, zone: '2' },
	{ name: 'Heathrow Terminal 5', lat: 51.4701, lon: -0.4906, zone: '6' },
	{ name: 'Nine Elms', lat: 51.4799, lon: -0.1285, zone: '1' },
	{ name: 'Battersea Power Station', lat: 51.4799, lon: -0.1421, zone: '1' }
];

/** Their minutes are estimates. */
const NEW_CONNECTIONS: Connection[] = [
	{ from: 'Latimer Road', to: 'Wood Lane', minutes: 1, line: 'Hammersmith & City' },
	{ from: 'Wood Lane', to: "Shepherd's Bush Market", minutes: 1, line: 'Hammersmith & City' },
	{ from: 'Heathrow Terminals 2 & 3', to: 'Heathrow Terminal 5', minutes: 4, line: 'Piccadilly' },
	{ from: 'Kennington', to: 'Nine Elms', minutes: 3, line: 'Northern' },
	{ from: 'Nine Elms', to: 'Battersea Power Station', minutes: 2, line: 'Northern' },
	{ from: 'Bank', to: 'Monument', minutes: 4 }
];

const CIRCLE_EXTENSION = [
	'Paddington',
	'Royal Oak',
	'Westbourne Park',
	'Ladbroke Grove',
	'Latimer Road',
	'Wood Lane',
	"Shepherd's Bush Market",
	'Goldhawk Road',
	'Hammersmith'
];

const HEATHROW_LOOP = ['Hatton Cross', 'Heathrow Terminal 4', 'Heathrow Terminals 2 & 3'];

/** Brings the source, which predates 2008, up to date, and mends its errors. */
export function correct(source: Railway): Railway {
	const connections = correctConnections(source.connections);
	const served = new Set(connections.flatMap(({ from, to }) => [from, to]));
	const stations = [...source.stations.map(correctStation), ...NEW_STATIONS];
	return { stations: stations.filter(({ name }) => served.has(name)), connections };
}

function correctStation(station: Station): Station {
	const name = rename(station.name);
	const zone = ZONES.find(([, names]) => names.includes(name))?.[0] ?? station.zone;
	return { ...station, ...POSITIONS.get(name), name, zone };
}

function correctConnections(source: Connection[]): Connection[] {
	const connections = source
		.filter(({ line = '' }) => !OTHER_RAILWAYS.includes(line))
		.map((old) => ({ ...old, from: rename(old.from), to: rename(old.to) }))
		.filter((old) => !isWithin(old, ['Latimer Road', "Shepherd's Bush Market"]))
		.map(directAtHeathrow)
		.concat(NEW_CONNECTIONS);
	const extension = connections.filter((connection) => isWithin(connection, CIRCLE_EXTENSION));
	return [...connections, ...extension.map((beside) => ({ ...beside, line: 'Circle' }))];
}

function directAtHeathrow(connection: Connection): Connection {
	for (const stop of [0, 1]) {
		const [from, to] = HEATHROW_LOOP.slice(stop);
		if (isWithin(connection, [from, to])) return { ...connection, from, to, oneWay: true };
	}
	return connection;
}

function rename(name: string): string {
	return NAMES.get(name) ?? name;
}

function isWithin({ from, to }: Connection, stations: string[]): boolean {
	return stations.includes(from) && stations.includes(to);
}
