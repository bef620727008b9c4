const END = '(node|vertex|station|stop|city|town|state)';
const SUFFIX = `( ?${END})?( ?(id|name))?`;

const ROLES = {
	from: `(from|source|src|origin|start|tail|parent|von|de|desde|origen|origine|u)${SUFFIX}|${END} ?(1|a|from)|id ?1`,
	to: `(to|target|tgt|dst|dest|destination|end|head|child|nach|ziel|vers|hasta|destino|v)${SUFFIX}|${END} ?(2|b|to)|id ?2`,
	edge: 'edges?|arcs?|roads?|links?|routes?|connections?|pairs?|kanten?|aretes?|aristas?',
	neighbors: 'neighbou?rs?|successors?|children|adjacent( nodes| to)?|connected to',
	line: 'line( name| id)?|linie|ligne|linea',
	color: '(line )?colou?r',
	oneWay: '(is )?(one ?way|directed)',
	twoWay: '(is )?(two ?way|both ways|undirected|bidirectional)',
	type: '(edge )?type|direction',
	id: `id|osmid|key|n|code|${END}( ?id)?`,
	label: `label|(display |${END} )?name`,
	h: 'h\\d?( n| x| value| sld)?|heuristics?( .*)?|estimate|sld|straight line distance.*',
	x: 'x( ?(coord|coordinate|pos))?|pos x|easting',
	y: 'y( ?(coord|coordinate|pos))?|pos y|northing',
	lat: '(stop )?lat|latitude',
	lon: '(stop )?(lon|lng|long)|longitude',
	zone: '(fare )?zone( id)?',
	cost: '(edge |step |path )?(costs?|weights?)|w|kosten|gewicht|cout|poids|coste?o?|peso',
	measure:
		'(.* )?(costs?|weights?|dist|distances?|length|time|duration|minutes|mins?|seconds|secs?|hours|km|miles|mi|met(er|re)s|fare|price|entfernung|distanz|distancia|dauer|zeit)( .*)?',
	looks:
		'(.* )?(colou?r|shape|style|font\\w*|size|width|height|radius|fill\\w*|opacity|image|icon|selected|fixed|hidden)( .*)?|[rgbz]|v[xy]|index',
	notCost:
		'(.* )?(id|osmid|fid|key|index|no|ref|name|lanes|maxspeed|speed|width|year|date|capacity|zone|x|y|lat|lon|unnamed)( \\d+| kph| mph)?|'
};

export type Role = keyof typeof ROLES;

const PATTERNS = new Map(
	Object.entries(ROLES).map(([role, pattern]) => [role, new RegExp(`^(${pattern})$`)])
);

const UNITS: [unit: string, spellings: RegExp][] = [
	['km', /^(kms?|kilomet(er|re)s?)$/],
	['mi', /^(mi|miles?)$/],
	['m', /^(m|met(er|re)s?)$/],
	['min', /^(mins?|minutes?|minuten)$/],
	['s', /^(s|secs?|seconds?)$/],
	['h', /^(h|hrs?|hours?)$/]
];

/** Whether a column's name says that it plays this role, however it is cased or punctuated. */
export function plays(name: string, role: Role): boolean {
	if (name.length > 80) return false;
	const bare = name.replace(/(?<=.)[([].*/, '');
	return PATTERNS.get(role)!.test(wordsOf(bare).join(' '));
}

/** The unit in a name such as "Distance (km)", "length_m" or "minutes". */
export function unitIn(name: string): string | undefined {
	const words = wordsOf(name);
	// A lone letter is a name, and "km/h" or "per km" is a rate.
	if (name.length < 2 || name.includes('/') || words.includes('per')) return undefined;
	return unitSpelled(words.at(-1) ?? '');
}

export function unitSpelled(word: string): string | undefined {
	return UNITS.find(([, spellings]) => spellings.test(word.toLowerCase()))?.[0];
}

export function wordsOf(name: string): string[] {
	const plain = name.normalize('NFD').replace(/\p{M}/gu, '');
	const spaced = plain.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
	return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
