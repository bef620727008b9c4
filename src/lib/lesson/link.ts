// The keys of a link to /write.
import { toFragment } from '../session/scenario.ts';
import { packText } from '../storage/packing.ts';

export interface LessonLink {
	/** The id of a lesson in this browser's "My lessons". */
	lesson?: string;
	/** The name of one of the site's own, to edit a copy of. */
	copy?: string;
	/** A lesson, deflated and in base64url. It opens as a page to read. */
	text?: string;
	/** The same, but it opens in the editor. */
	draft?: string;
}

/** The fragment, with its "#", of a link that holds a lesson. Undefined if it is too long for one. */
export async function fragmentFor(
	key: 'text' | 'draft',
	text: string
): Promise<string | undefined> {
	const packed = await packText(text);
	return packed && `#${toFragment([[key, packed]])}`;
}
