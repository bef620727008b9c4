// The manual is `docs/`, turned into HTML while the site is built.
import { Marked } from 'marked';
import { getHeadingList, gfmHeadingId } from 'marked-gfm-heading-id';
import readme from '../../../README.md?raw';
import type { Section } from './search.ts';

export interface ManualGroup {
	title: string;
	/** `name` is the file's name, and the end of the page's address. */
	pages: { name: string; title: string; summary: string }[];
}

export interface ManualPage {
	name: string;
	title: string;
	html: string;
	headings: { id: string; title: string }[];
}

const files = import.meta.glob<string>('../../../docs/*.md', {
	query: '?raw',
	import: 'default',
	eager: true
});
export const SOURCES = new Map(
	Object.entries(files).map(([path, text]) => [/([^/]+)\.md$/.exec(path)![1], text])
);

/** The README has a table of pages under each of its `###` headings. */
export const GROUPS: ManualGroup[] = readme
	.split(/^### /m)
	.slice(1)
	.map((text) => ({
		title: text.split('\n')[0],
		pages: [...text.matchAll(/^\| *\[(.+?)\]\(docs\/([\w-]+)\.md\) *\| *(.+?) *\|$/gm)].map(
			([, title, name, summary]) => ({ name, title: plain(title), summary: plain(summary) })
		)
	}));

export function manualPage(name: string): ManualPage {
	const marked = new Marked(gfmHeadingId(), {
		walkTokens(token) {
			if (token.type === 'link' || token.type === 'image') token.href = onSite(token.href);
		},
		renderer: {
			link({ href, tokens }) {
				return href ? false : this.parser.parseInline(tokens);
			}
		}
	});
	// What scrolls sideways must take the focus, or the keyboard could not scroll it.
	const html = marked
		.parse(SOURCES.get(name)!, { async: false })
		.replace(/<(pre|table)>/g, '<$1 tabindex="0">');
	const [{ title }, ...headings] = getHeadingList()
		.filter(({ level }) => level <= 2)
		.map(({ id, text }) => ({ id, title: textOf(text) }));
	return { name, title, html, headings };
}

/** A page cut at each of its headings, for the search. */
export function sectionsOf(name: string): Section[] {
	const { title, html } = manualPage(name);
	const parts = html.matchAll(/<h\d id="(.*?)">(.*?)<\/h\d>(.*?)(?=<h\d id|$)/gs);
	return [...parts].map(([, anchor, heading, text]) => ({
		id: `${name}/#${anchor}`,
		page: title,
		heading: textOf(heading),
		text: textOf(text)
	}));
}

/** A link as it must be from `help/NAME/`, at any path. Empty for a file that the site lacks. */
export function onSite(href: string): string {
	if (/^(#|\w+:)/.test(href)) return href;
	if (href.startsWith('/')) return `../..${href}`;
	const [, path, fragment] = /^(?:\.\/)?([^#]*)(.*)$/.exec(href)!;
	const name = path.replace(/\.md$/, '');
	if (SOURCES.has(name)) return `../${name}/${fragment}`;
	return path.startsWith('images/') ? `../${path}` : '';
}

function plain(markdown: string): string {
	return markdown.replace(/[`\\]/g, '');
}

function textOf(html: string): string {
	const escaped: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
	return html
		.replace(/<.*?>/gs, '')
		.replace(/&(#?\w+);/g, (all, name: string) => escaped[name] ?? all)
		.replace(/\s+/g, ' ')
		.trim();
}
