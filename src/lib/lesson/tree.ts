// A lesson as plain data. Nothing in it is HTML: components draw it, so its text stays text.

export type Pairs = [key: string, value: string][];

/** A mistake in a lesson. Lines count from 1. */
export interface Fault {
	line: number;
	message: string;
}

export type Inline =
	| string
	| { type: 'em' | 'strong' | 'del'; children: Inline[] }
	| { type: 'code'; text: string }
	/** g, h or f. */
	| { type: 'letter'; text: string }
	| { type: 'break' }
	/** `href` is an http or https address, or a path into the site that begins with "/". */
	| { type: 'link'; href: string; children: Inline[] }
	| Phrase;

export interface Phrase {
	type: 'phrase';
	line: number;
	figure: string;
	/** A number, or "end". */
	step: string;
	/** Its place among the cues of its scene. */
	cue: number;
	children: Inline[];
}

/** Where a block is. Its `key` stays the same for as long as its text does. */
export interface Placed {
	line: number;
	key: string;
}

export type Block = Placed &
	(
		| { type: 'paragraph'; children: Inline[] }
		| { type: 'heading'; depth: number; children: Inline[] }
		| { type: 'list'; start?: number; items: Block[][] }
		| { type: 'quote'; blocks: Block[] }
		| { type: 'preformatted'; text: string }
		| { type: 'table'; align: ('left' | 'center' | 'right' | null)[]; rows: Inline[][][] }
		| { type: 'rule' }
		| { type: 'prediction'; prompt: Inline[]; answer: Block[] }
		| Question
	);

/** Something that earns marks. */
export interface Task {
	/** Made from what is asked, so that stored work never meets a task that has changed. */
	id: string;
	marks: number;
	/** Left out, there is no limit. */
	tries?: number;
}

export interface Question {
	type: 'question';
	task: Task;
	prompt: Inline[];
	choices: { answer: Inline[]; feedback: Block[]; isRight: boolean }[];
}

/** A fenced block of `key: value` lines. */
export interface Keyed extends Placed {
	name: string;
	pairs: Pairs;
	/** The line of each pair. */
	lines: number[];
	/** The name of the lesson's own map, which `pairs` now hold as `data`. */
	ownMap?: string;
	/** Why it cannot be shown. */
	fault?: string;
}

export interface Figure extends Keyed {
	type: 'figure';
	caption: string;
	/** The step whose work on the heap is shown, a swap at a time. */
	swaps?: number;
}

export interface Exercise extends Keyed {
	type: 'exercise';
	task: Task;
}

export interface Listing extends Placed {
	type: 'listing';
	names: string[];
}

/** What a scene shows beside its prose. */
export type Subject = Figure | Exercise | Listing;

export interface MapBlock {
	name: string;
	line: number;
	/** What follows its name: the options for reading it. */
	flags: string;
	text: string;
}

/** What a phrase asks of its figure. */
export interface Cue {
	line: number;
	step: string;
	/** The prose that goes with that step. The map labels whatever it names. */
	passage: string;
}

/** A subject, the prose that leads up to it, the prose that has its phrases, and the rest. */
export interface Scene {
	/** For a figure, it is the anchor too. */
	key: string;
	subject?: Subject;
	/** Whether the prose has come back to a figure that an earlier scene showed. */
	isRepeat: boolean;
	cues: Cue[];
	before: Block[];
	beside: Block[];
	after: Block[];
}

export interface FrontMatter {
	title: string;
	summary?: string;
	order?: number;
	tries?: number;
}

export interface Lesson extends FrontMatter {
	scenes: Scene[];
	figures: Figure[];
	exercises: Exercise[];
	maps: MapBlock[];
	tasks: Task[];
	faults: Fault[];
}

type Node = Block | Subject | Inline;

/** Every block, inline and piece of text in a part of the tree, in the order of reading. */
export function nodesIn(nodes: Node[]): Node[] {
	return nodes.flatMap((node) => [node, ...nodesIn(childrenOf(node))]);
}

function childrenOf(node: Node): Node[] {
	if (typeof node === 'string') return [];
	switch (node.type) {
		case 'list':
			return node.items.flat();
		case 'quote':
			return node.blocks;
		case 'table':
			return node.rows.flat().flatMap((cell) => ['\n', ...cell]);
		case 'prediction':
			return [...node.prompt, ...node.answer];
		case 'question':
			return [
				...node.prompt,
				...node.choices.flatMap((it) => ['\n', ...it.answer, ...it.feedback])
			];
		case 'code':
		case 'letter':
			return [node.text];
		default:
			return 'children' in node ? node.children : [];
	}
}

export function phrasesIn(nodes: Node[]): Phrase[] {
	return nodesIn(nodes).filter((it) => typeof it !== 'string' && it.type === 'phrase');
}

export function textOf(nodes: Node[]): string {
	return nodesIn(nodes)
		.filter((it) => typeof it === 'string')
		.join('');
}
