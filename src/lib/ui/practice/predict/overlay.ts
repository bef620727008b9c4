import type { Predict } from '../../../session/predict.svelte.ts';
import type { Quiz } from '../../../session/quiz.svelte.ts';
import type { Marks } from '../../../views/view.svelte.ts';
import type { Overlay } from '../../ui-state.svelte.ts';

/** Until a quiz is over, it takes the map's clicks and hides its numbers. */
export function quizOverlay(predict: Predict): Overlay {
	const { quiz } = predict;
	if (!quiz || quiz.isOver) return {};
	return { marks: marksOf(quiz), hidesValues: true, onpick: (place) => predict.pick(place) };
}

function marksOf(quiz: Quiz): Marks {
	const [question] = quiz.questions;
	const slip = quiz.feedback?.place;
	if (slip !== undefined) return { places: new Map([[slip, { tone: 'bad', note: 'not next' }]]) };
	if (!question) return {};
	return {
		places: new Map([
			[question.place, { tone: 'second', note: 'g = ?' }],
			[quiz.next, { tone: 'good' }]
		]),
		edges: [{ from: quiz.next, to: question.place, tone: 'second' }]
	};
}
