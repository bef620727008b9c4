import type { Question } from '../../formats/notes.ts';
import { NO_COST, NO_ESTIMATES } from '../../formats/reading-options.ts';
import type { MapDetails } from '../../storage/map-store.ts';
import { counted } from '../../teach/numbers.ts';

export const QUESTIONS: Record<Question, { title: string; asked: string }> = {
	cost: { title: 'Cost', asked: 'Which column is the cost?' },
	estimates: { title: 'h values', asked: 'Which are the h values?' },
	sheet: { title: 'Sheet', asked: 'Which sheet holds the graph?' },
	direction: { title: 'Direction', asked: 'Which way do the edges go?' },
	encoding: { title: 'Encoding', asked: 'Which encoding is the file in?' },
	decimal: { title: 'Decimal mark', asked: 'Which is the decimal mark?' },
	header: { title: 'First row', asked: 'What is the first row?' },
	shape: { title: 'Each row', asked: 'What is each row?' },
	graph: { title: 'Graph', asked: 'Which one should be opened?' },
	wall: { title: 'Walls', asked: 'Which cells are walls?' },
	axes: { title: 'Start and goal', asked: 'How are cells named?' }
};

const ANSWERS = new Map([
	[`cost ${NO_COST}`, 'None: every edge costs 1'],
	['decimal point', 'The point: 1,500 is 1500'],
	['decimal comma', 'The comma: 1,500 is 1.5'],
	['header yes', 'The columns’ names'],
	['header no', 'An edge like the rest'],
	['shape edges', 'An edge'],
	['shape lists', 'A node and its neighbours'],
	['shape matrix', 'A row of a matrix'],
	['shape grid', 'A row of a maze'],
	[`estimates ${NO_ESTIMATES}`, 'None'],
	['direction directed', 'All one-way'],
	['direction undirected', 'All two-way'],
	['axes row-column', '(row, column)'],
	['axes x-y', '(x, y)']
]);

export function answerTitle(option: Question, choice: string): string {
	return ANSWERS.get(`${option} ${choice}`) ?? choice;
}

const OFFERS = new Map([
	[`cost ${NO_COST}`, 'Make every cost 1'],
	[`estimates ${NO_ESTIMATES}`, 'Use no h values'],
	['direction directed', 'Make them one-way'],
	['direction undirected', 'Make them two-way'],
	['header yes', 'Read it as a header'],
	['header no', 'Read it as an edge'],
	['shape edges', 'Read as edges'],
	['shape lists', 'Read as lists of neighbours'],
	['shape matrix', 'Read as a matrix'],
	['shape grid', 'Read as a maze']
]);

/** What a button beside a note says, to have the file read the other way. */
export function offerTitle(option: Question, choice: string): string {
	const general: Partial<Record<Question, string>> = {
		cost: `Use “${choice}” as the cost`,
		estimates: `Use “${choice}” as h`,
		wall: `Make ${choice} the wall`,
		graph: `Read “${choice}”`
	};
	return (
		OFFERS.get(`${option} ${choice}`) ?? general[option] ?? `Read as ${answerTitle(option, choice)}`
	);
}

export function sizeInWords({ kind, size: [a, b] }: MapDetails): string {
	return kind === 'grid' ? `${a} × ${b} grid` : `${counted(a, 'node')}, ${counted(b, 'edge')}`;
}
