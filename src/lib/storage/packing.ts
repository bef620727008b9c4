import { fromMapFile } from '../maps/from-map-file.ts';
import { toMapFile } from '../maps/map-file.ts';
import type { GraphMap, GridMap } from '../maps/model.ts';
import { Refusal } from '../base/refusal.ts';

/** Characters of packed map. Longer links are cut short by mail and chat programs. */
export const LONGEST_PACKED = 32_000;
/** Bytes that a link may unpack to. */
export const LARGEST_UNPACKED = 8_000_000;

/** The map as text that is safe in a link, or undefined if it is too big for one. */
export async function packMap(map: GraphMap | GridMap): Promise<string | undefined> {
	// No graph of this size deflates to a link's length, so it is not worth trying.
	if (map.kind === 'graph' && map.nodes.id.length + map.edges.from.length > 50_000)
		return undefined;
	return packText(JSON.stringify(toMapFile(map)));
}

export async function packText(text: string): Promise<string | undefined> {
	const file = new Blob([text]);
	if (file.size > LARGEST_UNPACKED) return undefined;
	const deflated = file.stream().pipeThrough(new CompressionStream('deflate-raw'));
	const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
	if (bytes.length * (4 / 3) > LONGEST_PACKED) return undefined;
	const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
	return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function unpackMap(data: string): Promise<GraphMap | GridMap> {
	return fromMapFile(await unpack(data, 'map', (it) => it.json()));
}

export function unpackCode(data: string): Promise<string> {
	return unpack(data, 'code', (it) => it.text());
}

export function unpackLesson(data: string): Promise<string> {
	return unpack(data, 'lesson', (it) => it.text());
}

async function unpack<T>(
	data: string,
	what: string,
	read: (it: Response) => Promise<T>
): Promise<T> {
	let size = 0;
	const bounded = new TransformStream<Uint8Array, Uint8Array>({
		transform(chunk, output) {
			size += chunk.length;
			if (size > LARGEST_UNPACKED) output.error();
			else output.enqueue(chunk);
		}
	});
	try {
		const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
		const packed = new Blob([Uint8Array.from(binary, (letter) => letter.charCodeAt(0))]).stream();
		const inflated = packed.pipeThrough(new DecompressionStream('deflate-raw'));
		return await read(new Response(inflated.pipeThrough(bounded)));
	} catch {
		throw new Refusal(
			size > LARGEST_UNPACKED
				? `The ${what} in the link unpacks to more than ${LARGEST_UNPACKED / 1e6} MB, which is the limit.`
				: `The ${what} in the link is damaged. The link may have been cut short.`
		);
	}
}
