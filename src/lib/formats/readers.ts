import type { Reader } from './context.ts';
import type { FormatName } from './formats.ts';
import { readCs188 } from './cs188.ts';
import { readDimacs } from './dimacs.ts';
import { readDot } from './dot/read-dot.ts';
import { readLiteral } from './literal/read-literal.ts';
import { readMermaid } from './mermaid/read-mermaid.ts';
import { readMovingAi } from './moving-ai.ts';
import { readNetworkX } from './networkx-lists.ts';
import { readPathstepJson } from './pathstep-json.ts';
import { readProlog } from './programs/prolog.ts';
import { readLatex, readText } from './text/read-text.ts';
import { readAiSpace } from './xml/aispace.ts';
import { readGraphMl } from './xml/graphml.ts';
import { readOsm } from './xml/osm.ts';

export const READERS: Record<FormatName, Reader> = {
	'Pathstep map': readPathstepJson,
	'Moving AI grid': readMovingAi,
	GraphML: readGraphMl,
	'OpenStreetMap XML': readOsm,
	'AIspace search XML': readAiSpace,
	DOT: readDot,
	'Mermaid flowchart': readMermaid,
	'CS188 test': readCs188,
	'LaTeX table': readLatex,
	'Prolog facts': readProlog,
	DIMACS: readDimacs,
	NetworkX: readNetworkX,
	'JSON or Python': readLiteral,
	Text: readText
};
