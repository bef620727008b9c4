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

const ARROW = String.raw`-{1,3}>|={1,2}>|[>→⇒⟶➔➜]|\\(?:to|[rR]ightarrow)\b`;
const MARK = String.raw`[,;|()[\]{}，、；]`;
const CLOSING = String.raw`(?=[\s:]|$|${MARK}|${ARROW})`;
const QUOTED = ["''", '""', '‘’', '“”'].map(
	([open, close]) => String.raw`${open}(?:\\.|[^\\\n]){0,200}?${close}${CLOSING}`
);
/** It parts a name from its number as a space would: "S:7", "S=7", "S/7". */
const LEADS_TO_NUMBER = String.raw`[:=/](?=[-−]?[\d∞])`;
const TOKEN = new RegExp(
	String.raw`(?<mark>${ARROW}|${MARK}|[\r\n\t])|(?<quoted>${QUOTED.join('|')})|(?:(?!${ARROW}|${MARK}|${LEADS_TO_NUMBER})\S)+`,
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
	/(?<=^|[\r\n])[ \t]*(?:step *|#)?(\d+) *(?:[):]|\.(?!\d)|,(?= ?[a-z]))/gi,
	/(?<=^|[\s,;])(?:step *|#)?(\d+)[.):](?=\s)/gi,
	/(?<=^|[\r\n])[ \t]*(?:step *|#)(\d+)(?=\s)/gi
];

/** A bare number before each name. Only where a number could not be a name. */
export const BARE_NUMBERINGS = [
	/(?<=^|[\r\n])[ \t]*(\d+)[ \t]+(?=\S)/g,
	/(?<=^|[\s,;])(\d+) (?=\p{L})/gu
];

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

const CAPTION =
	/^[\s*]*(?!step\b)\p{L}(?:[\p{L}_* -]{0,40}(?::|=(?!=?>))|[\p{L}* ]{0,60}\b(?:order|expansion|expanded)(?: is| are)?\b)/iu;

/** The text without a caption such as "Order:", "visited =" or "The order is". */
export function withoutCaption(text: string): string {
	return text.replace(CAPTION, '');
}

const VERB =
	'visit(?:ing|ed)?|expand(?:ing|ed)?|explor(?:e|ing)|popp(?:ing|ed)|pop|dequeued?|current';
const REMARKS = [
	/(?<=^|[\r\n])[ \t]{0,9}step *\d+[.):]?/gi,
	new RegExp(String.raw`(?<=^|[\r\n,;])[ \t]{0,9}(?:${VERB})(?: node)?\b:?`, 'gi'),
	/(?<=[\s,])(?:and|then|finally|with)(?=\s|$)/g,
	/(?<=\s)(?:goal(?: found| reached)?|found|done)[\s.!]*$/i,
	/"/g
];

/** The text without "then" or a program's "Visiting", and with "f(S)=7" turned into "S f=7". */
export function withoutRemarks(text: string): string {
	const turned = text.replace(/(?<=(?:^|[\r\n,;]) ?)([fgh])\((?!n\))([^()\n]{1,40})\)/g, '$2 $1');
	return REMARKS.reduce((rest, remark) => rest.replace(remark, ' '), turned);
}
