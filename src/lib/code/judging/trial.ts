import type { Task } from '../protocol.ts';
import type { Runner } from '../runner.ts';
import type { Program, WatchedOnMap } from '../types.ts';
import { shrink, sizeOf } from './shrink.ts';
import { examine, standardFor } from './standard.ts';
import type { Examined, Standard } from './standard.ts';
import { runOn, sweep, trapsFor } from './sweep.ts';
import { asTrap, easyTasks } from './traps.ts';

const TRAPS = { graph: 300, grid: 100 };
const MOST_SHRUNK = 3;
const MOST_SHRINKABLE = 40;
/** No right search runs out of lines on so few nodes, however slow it is. */
const TINY = 6;

/** A program, judged on the run that was watched and on generated graphs. */
export interface Trial {
	runner: Runner;
	program: Program;
	standard: Standard;
	shown: Examined;
	generated: Examined[];
}

/** A start that is the goal shows little, and may hide the real fault. */
const isApart = ({ task }: Examined): boolean => task.start !== task.goal;

export async function tryOut(
	runner: Runner,
	program: Program,
	watched: WatchedOnMap
): Promise<Trial> {
	const { binding, own, guess } = program;
	const traps = (areBigger: boolean): Task[] =>
		trapsFor(binding, own, guess.algorithm, TRAPS[binding.takesGrid ? 'grid' : 'graph'], areBigger);
	const easy = await runOn(runner, program, easyTasks(binding));
	const cases = await sweep(runner, program, traps(false));
	// More grids say more about how it moves.
	const standard = binding.takesGrid
		? standardFor(binding, { likely: [guess.algorithm], others: [] }, easy, cases)
		: program.standard;
	const generated = [...cases, ...easy].map((it) => examine(standard, it));
	const shown = examine(standard, watched.seen, watched.frontier !== null);

	// Steps that go astray may lead to a wrong answer where there is more room.
	const isAstray =
		shown.fault || generated.some((it) => it.wrongStep || (binding.takesGrid && !it.rule));
	if (isAstray && generated.filter(isApart).every(({ fault = 'step' }) => fault === 'step')) {
		const more = traps(true);
		if (shown.fault && shown.task.names.length <= MOST_SHRINKABLE)
			more.push(asTrap(shown.task, binding));
		generated.push(...(await sweep(runner, program, more)).map((it) => examine(standard, it)));
	}
	if (!shown.fault && shown.suspectStep && generated.some((it) => it.wrongStep)) {
		Object.assign(shown, { fault: 'step', wrongStep: shown.suspectStep });
	}
	return { runner, program, standard, shown, generated };
}

/** The smallest graph with such a fault that shrinking comes to. */
export async function smallestWith(
	fault: Examined['fault'],
	trial: Trial
): Promise<Examined | undefined> {
	const { runner, program, standard, generated } = trial;
	const bySize = (a: Examined, b: Examined): number => sizeOf(a.task) - sizeOf(b.task);
	const errorOf = ({ observation: { ending } }: Examined): string =>
		'error' in ending ? ending.error : '';
	const all = generated.filter((it) => it.fault === fault).sort(bySize);
	const failed = all.some(isApart) ? all.filter(isApart) : all;
	const shrunk: Examined[] = [];
	for (const found of failed.slice(
		0,
		fault === 'endless' || program.binding.takesGrid ? 1 : MOST_SHRUNK
	)) {
		const firstToFail = async (tasks: Task[]): Promise<Examined | undefined> =>
			(await runOn(runner, program, tasks))
				.map((it) => examine(standard, it))
				.find((it) => it.fault === fault && errorOf(it) === errorOf(found));
		shrunk.push(await shrink(found, program.binding, firstToFail));
	}
	const [smallest] = shrunk.sort(bySize);
	return fault === 'endless' && smallest?.task.names.length > TINY ? undefined : smallest;
}
