import { createHash } from 'node:crypto';
import type { Plugin, Rolldown } from 'vite';
import { MORE_FILE, PACKS_KEY, link } from './linker.ts';

type Chunk = Rolldown.OutputChunk;

/**
 * Packs a CommonJS build into pathstep.js and the file that loads beside it. The first has the
 * element, the core worker, the lazy modules that `isCore` picks, and all that those need.
 */
export function packClassicScripts(isCore: (moduleId: string) => boolean): Plugin {
	return {
		name: 'pack-classic-scripts',
		enforce: 'post',
		generateBundle: {
			order: 'post',
			handler(_, bundle) {
				const all = Object.values(bundle).filter((file) => file.type === 'chunk');
				const named = (name: string): Chunk => all.find((it) => it.isEntry && it.name === name)!;
				const withImports = (roots: Chunk[]): Chunk[] => {
					const found = new Set(roots);
					for (const { imports } of found) for (const id of imports) found.add(bundle[id] as Chunk);
					return [...found];
				};
				const core = withImports([
					named('element'),
					named('core'),
					...all.filter((it) => it.moduleIds.some(isCore))
				]);
				const more = all.filter((chunk) => !core.includes(chunk));

				const pack = (chunks: Chunk[]): string => {
					const sheets = chunks.flatMap((chunk) => [...chunk.viteMetadata!.importedCss]);
					const css = [...new Set(sheets)].map((id) => (bundle[id] as Rolldown.OutputAsset).source);
					return `chunks:{${chunks.map(asFunction).join(',\n')}},css:${JSON.stringify(css.join(''))}`;
				};
				const [corePack, morePack] = [pack(core), pack(more)];
				const facts = {
					build: createHash('sha256').update(corePack).update(morePack).digest('hex').slice(0, 10),
					workers: {
						core: withImports([named('core')]).map(idOf),
						full: withImports([named('full')]).map(idOf)
					},
					components: more.filter((it) => it.facadeModuleId?.endsWith('.svelte')).map(idOf)
				};
				const scripts = {
					'pathstep.js': `(${link})({...${JSON.stringify(facts)},${corePack}},"${idOf(named('element'))}");`,
					[MORE_FILE]: `(self[Symbol.for("${PACKS_KEY}")]??=new Map).set("${facts.build}",{${morePack}});`
				};

				for (const id of Object.keys(bundle)) if (!id.endsWith('.md')) delete bundle[id];
				for (const [fileName, code] of Object.entries(scripts))
					this.emitFile({ type: 'asset', fileName, source: `${NOTICE}\n${asAscii(code)}\n` });
			}
		}
	};
}

const NOTICE =
	'/*! Pathstep (MIT). Includes Leaflet (BSD-2-Clause, (c) Volodymyr Agafonkin, CloudMade), Svelte and Papa Parse (MIT), D3 modules and saxes (ISC). */';

/** What the bundler makes of an `import()` in CommonJS. */
const DYNAMIC_IMPORT = /Promise\.resolve\(\)\.then\(\(\)=>require\(("[^"]+")\)\)/g;

/** And of an export. There are hundreds, so a shorter spelling counts. */
const EXPORT =
	/Object\.defineProperty\(exports,("[^"]+"),\{enumerable:!0,get:function\(\)\{return ([\w$]+)\}\}\)/g;

function idOf({ fileName }: Chunk): string {
	return `./${fileName}`;
}

function asFunction(chunk: Chunk): string {
	const code = chunk.code
		.replace(DYNAMIC_IMPORT, 'LINKER.load($1)')
		.replace(EXPORT, 'exports.__defineGetter__($1,()=>$2)');
	if (
		chunk.dynamicImports.some(
			(id) =>
				id !== chunk.fileName &&
				!chunk.imports.includes(id) &&
				!code.includes(`LINKER.load("./${id}")`)
		)
	)
		throw new Error(`An import() in ${chunk.fileName} was not recognised.`);
	return `"${idOf(chunk)}":function(exports,require,LINKER){"use strict";${code}\n}`;
}

/** A classic script is decoded as its page is, and that need not be UTF-8. */
function asAscii(code: string): string {
	const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return code.replace(/[\u0080-\uffff]/g, escape);
}
