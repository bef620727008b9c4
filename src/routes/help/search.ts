import MiniSearch from 'minisearch';

export interface Section {
	/** Its address under `/help/`. */
	id: string;
	page: string;
	heading: string;
	text: string;
}

/** The star belongs to the word, or "A*" would be found in every "a". */
const tokenize = (text: string): string[] => text.match(/[\p{L}\p{N}]+\*?/gu) ?? [];

/** People type questions, and these words of a question say nothing about its topic. */
const FILLER = /^(a|an|and|can|do|does|how|i|in|is|mean|my|of|the|to|what)$/i;
const processTerm = (word: string): string | false => !FILLER.test(word) && word.toLowerCase();

/** Gives the best sections for a query, each with its text cut to where the query is found. */
export function searchIn(sections: Section[]): (query: string) => Section[] {
	const fields = ['page', 'heading', 'text'];
	const index = new MiniSearch<Section>({ fields, storeFields: fields, tokenize, processTerm });
	index.addAll(sections);
	const options = {
		boost: { heading: 3 },
		prefix: (word: string) => word.length > 2,
		fuzzy: (word: string) => word.length > 4 && 0.2
	};
	return (query) =>
		index
			.search(query, options)
			.slice(0, 8)
			.map(({ id, page, heading, text, terms: [word] }) => {
				const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(word) - 30) + 1;
				return { id, page, heading, text: (start ? '…' : '') + text.slice(start, start + 200) };
			});
}
