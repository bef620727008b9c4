// Formats that Pathstep does not read. Each is refused by its name, with what to do instead.
import { Refusal, quote } from '../base/refusal.ts';

type Known = [signature: RegExp, what: string][];

const EXPORT = 'Save it as GraphML, or as a CSV of edges';
const RETYPE = 'Type or paste its edges instead';

/** By a file's first bytes. */
const BINARY: Known = [
	[/^\xd0\xcf.\xe0/, 'an old Office document, or one with a password. Save it as .xlsx or as CSV'],
	[/^(.\x8b\p{Cc}|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\p{Cc})/u, 'compressed. Unpack it first'],
	[/^.{4,8}OSMHeader/s, 'an OpenStreetMap PBF. Convert it to OSM XML'],
	[/^(%PDF-|\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP)/s, `a PDF or a picture. ${RETYPE}`],
	[/^\{\\rtf/, 'rich text. Save it as plain text'],
	[
		/^\x80\p{Cc}[\x95c(}\]]/u,
		`a Python pickle, which is never opened, as it can run code. ${EXPORT}`
	],
	[/^(\x93NUMPY|MATLAB \d|PAR1\p{Cc})/u, 'a NumPy, MATLAB or Parquet file. Save it as CSV'],
	[/^(\0\0'\n|SQLite format 3\0)/, 'a shapefile or a GeoPackage. Export its lines as GeoJSON']
];

/** By the name of a file inside. */
const ARCHIVES: Known = [
	[/^content\.xml$/m, 'an OpenDocument file. Save it as .xlsx or as CSV'],
	[/^xl\/workbook\.bin$/m, 'a binary Excel workbook. Save it as .xlsx'],
	[/^Index\/Document\.iwa$/m, 'from Numbers, Pages or Keynote. Export it as .xlsx or as CSV'],
	[/^(word|ppt|visio)\//m, `a Word, PowerPoint or Visio document. ${RETYPE}`],
	[/^Project_xml$/m, `a Gephi project. ${EXPORT}`],
	[/\.(shp|kml)$/m, 'a zipped shapefile or KMZ. Export its lines as GeoJSON']
];

/** By the root element. */
const XML: Known = [
	[/^gexf$/, `GEXF, Gephi's format. ${EXPORT}`],
	[/^(mxfile|mxgraphmodel)$/, `a draw.io diagram. ${RETYPE}`],
	[/^(graph|gxl)$/, `XGMML or GXL. ${EXPORT}`],
	[/^structure$/, `a JFLAP automaton. ${RETYPE}`],
	[/^(gpx|kml)$/, 'GPX or KML. Convert it to GeoJSON'],
	[/^workbook$/, 'an XML spreadsheet. Save it as .xlsx or as CSV'],
	[/^svg$/, `an SVG picture. ${RETYPE}`],
	[/^(html|table|div)$/, 'HTML. If it is the page of a file, download the raw file']
];

/** By the start of the text, where reading on would make a graph of the wrong things. */
const TEXT: Known = [
	[
		/^version [\d.]+\s+\d+\s+\S+\.map\s/,
		'a Moving AI scenario file, which lists trips. Open the .map file that it names'
	],
	[/^(Creator .*\n\s*)?(Version .*\n\s*)?graph\s*\[\s*[a-z]\w*\s+[-\w"[]/i, `GML. ${EXPORT}`],
	[
		/^graph( [\d.]+){3}\n(node|stop)\b/,
		"Graphviz's plain output, from -Tplain. Open the DOT file that it was made from"
	],
	[/^(%.*\n)*\*(vertices|network)\b/i, `a Pajek network. ${EXPORT}`],
	[/^%%MatrixMarket/i, `a Matrix Market file. ${EXPORT}`],
	[/^LEDA\.GRAPH/, `a LEDA graph. ${EXPORT}`],
	[/^nodedef>/i, `GDF. ${EXPORT}`],
	[/^dl[ ,]+n ?= ?\d/i, `UCINET DL. ${EXPORT}`],
	[/^\(tlp "/, `a Tulip graph. ${EXPORT}`],
	[/^>>(di)?(graph|sparse)6<</, `graph6 or sparse6. ${EXPORT}`],
	[/^(\d+ \D.*\n)+#\n\d+ \d+/, `in the Trivial Graph Format. ${EXPORT}`],
	[/^TYPE ?: ?(A?TSP|HCP|CVRP)\b/m, 'a TSPLIB problem. Give its distances as a matrix'],
	[/^\{\s*"type":\s*"Topology"/, 'TopoJSON. Convert it to GeoJSON'],
	[/^\{\s*"type":\s*"excalidraw/, `an Excalidraw drawing. ${RETYPE}`],
	[/^\{[^]*"geometryType":\s*"esri/, "Esri's JSON. Export it as GeoJSON"],
	[/^\{\s*"class":\s*"(go\.)?(GraphLinks|Tree)Model"/, `a GoJS model. ${EXPORT}`],
	[/^\[\s*\{\s*"(numberVerification|CXVersion)"/, `Cytoscape's CX. ${EXPORT}`]
];

/** Formats whose simplest files are edge lists too, so they are named only if reading fails. */
const LOOKALIKES: Known = [
	[/^\s*@startuml/m, 'PlantUML'],
	[/\\begin\{tikzpicture\}/, 'TikZ'],
	[/^(\d+( .*)?\n)+# *\n\d+ \d+/, 'the Trivial Graph Format']
];

const OTHER_MERMAID =
	/^((?:sequence|class|state|er|requirement)Diagram|gitGraph|quadrantChart|C4[A-Z]\w+|\w+(?=-beta\b))\b|^(gantt|journey|kanban|mindmap|pie|timeline|zenuml)(?: title .*| showData.*)?\n/;

/** A Mermaid diagram may start with its title, its theme and comments. */
export function pastMermaidSettings(start: string): string {
	return start.replace(/^(?:---\n[^]*?\n---\n)?(?:\s|%%\{[^%]*\}%%|%%(?!\{).*\n)*/, '');
}

function refuseAmong(known: Known, text: string): void {
	const found = known.find(([signature]) => signature.test(text));
	if (found) throw new Refusal(`The file is ${found[1]}.`);
}

export const refuseBinary = (head: string): void => refuseAmong(BINARY, head);

export function refuseText(start: string): void {
	refuseAmong(TEXT, start);
	const [, long, short] = OTHER_MERMAID.exec(pastMermaidSettings(start)) ?? [];
	if (!long && !short) return;
	throw new Refusal(
		`The file is a Mermaid ${quote(long ?? short)}. Of Mermaid's diagrams, Pathstep reads only flowcharts.`
	);
}

export function refuseArchive(names: string[]): never {
	refuseAmong(ARCHIVES, names.join('\n'));
	throw new Refusal('The file is a zip archive, and no workbook. Unpack it first.');
}

export function refuseXml(root: string): never {
	refuseAmong(XML, root);
	throw new Refusal(
		`This is XML that starts with ${quote(`<${root}>`)}. Pathstep reads GraphML, OpenStreetMap and AIspace search XML.`
	);
}

/** Runs a reader, and if it refuses a format that we know of, says which that is. */
export function namingLookalike<T>(text: string, read: () => T): T {
	try {
		return read();
	} catch (fault) {
		const start = text.slice(0, 2000);
		const name = LOOKALIKES.find(([signature]) => signature.test(start))?.[1];
		if (!name || !(fault instanceof Refusal)) throw fault;
		throw new Refusal(
			`The file is in ${name}, which Pathstep does not read. Write its edges like A -> B: 3.`
		);
	}
}
