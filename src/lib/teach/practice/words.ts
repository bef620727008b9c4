/** A piece of an answer between separators. A name is one or more of them. */
export interface Word {
	text: string;
	start: number;
	end: number;
	/** Whether more than a space stands before it: a comma, an arrow, a new line, a bracket. */
	isApart: boolean;
	/** In quotes, it is a whole name. */
	isQuoted: boolean;
}

const ARROW = String.raw`-{1,3}>|={1,2}>|[>→⇒⟶➔➜]`;
const MARK = String.raw`[,;|()[\]{}，、；]`;
const CLOSING = String.raw`(?=\s|$|${MARK}|${ARROW})`;
const QUOTED = ["''", '""', '‘’', '“”'].map(
	([open, close]) => String.raw`${open}(?:\\.|[^\\\n]){0,200}?${close}${CLOSING}`
);
const TOKEN = new RegExp(
	String.raw`(?<mark>${ARROW}|${MARK}|[\r\n\t])|(?<quoted>${QUOTED.join('|')})|(?:(?!${ARROW}|${MARK})\S)+`,
	'g'
);

export function wordsOf(text: string): Word[] {
	const words: Word[] = [];
	let isApart = true;
	for (const { 0: token, index: start, groups } of text.matchAll(TOKEN)) {
		if (groups!.mark) {
			isApart = true;
			continue;
		}
		const isQuoted = groups!.quoted !== undefined;
		const inner = isQuoted ? token.slice(1, -1).replace(/\\(.)/g, '$1') : token;
		words.push({
			text: inner,
			start,
			end: start + token.length,
			isApart: isApart || isQuoted,
			isQuoted
		});
		isApart = isQuoted;
	}
	return words;
}

const NUMBERINGS = [
	/(?<=^|[\r\n])[ \t]*(?:step *|#)?(\d+) *(?:[):]|\.(?!\d))/gi,
	/(?<=^|[\s,;])(?:step *|#)?(\d+)[.):](?=\s)/gi,
	/(?<=^|[\r\n])[ \t]*(?:step *|#)(\d+)(?=\s)/gi
];

/** A bare number at the head of each line. Only where a number could not be part of a name. */
export const BARE_NUMBERING = /(?<=^|[\r\n])[ \t]*(\d+)[ \t]+(?=\S)/g;

/** The text without its "1.", "2)" or "Step 3:". They must open it, and count up from 0 or 1. */
export function withoutNumbering(text: string, styles = NUMBERINGS): string {
	const counts = styles.map((style) => {
		const found = [...text.matchAll(style)];
		const first = Number(found[0]?.[1]);
		const opens = first <= 1 && text.slice(0, found[0].index).trim() === '';
		return opens && found.every((it, at) => Number(it[1]) === first + at) ? found.length : 0;
	});
	const most = Math.max(...counts);
	return most === 0 ? text : text.replace(styles[counts.indexOf(most)], '\n');
}

/** The text without a caption such as "Order:" or "visited =". */
export function withoutCaption(text: string): string {
	return text.replace(/^\s*(?!step\b)\p{L}[\p{L}_ ]{0,40}(?::|=(?!=?>))/iu, '');
}

const VALUE = String.raw`\d[\d.]{0,20}(?: ?[+=] ?\d[\d.]{0,20}){0,2}`;
const NAMED_VALUE = String.raw`\b(?:[fgh](?:\(n\))?|cost) ?= ?${VALUE}`;
const SCORES = new RegExp(
	String.raw`(?<=[\p{L}\p{N}'’]) ?\(${VALUE}\)|(?<=[\p{L}\p{N}'’:,][ \t(]{0,9})(?<=[ \t(,])${NAMED_VALUE}`,
	'gu'
);

/** The text without the numbers in "S(7)" and "S f=7", which students note beside each node. */
export function withoutScores(text: string): string {
	return text.replace(SCORES, ' ');
}

const REMARKS = [
	/[\r\n][ \t]{0,9}(?:(?:final|optimal|shortest|solution|total) )?(?:path|route|cost)\b[^\r\n]*/gi,
	/(?<=^|[\r\n])[ \t]{0,9}(?:visit(?:ing|ed)?|expand(?:ing|ed)?|popp(?:ing|ed)|pop|current)(?: node)?\b:?/gi,
	/(?<=[\s,])(?:and|then|finally)(?=\s)/g,
	/(?<=\p{L}['"]?), ?\d[\d.]{0,20}(?=\))/gu
];

/** The text without "then", a program's "Visiting", the f of a tuple, or a closing "Path:" line. */
export function withoutRemarks(text: string): string {
	return REMARKS.reduce((rest, remark) => rest.replace(remark, ' '), text);
}
