import type { SearchMap } from '../maps/model.ts';
import { refuseUnsuited } from '../teach/tables/layouts.ts';
import { readAnswer } from './answer/read.ts';
import { assess } from './assess.ts';
import { prepareCheck } from './options.ts';
import type { CheckOptions } from './options.ts';
import type { Check, ForcedRoles } from './result.ts';

const DECIMAL_COMMA = /(?<=[(=] ?\d+),(?=\d+\b)/g;

/** Checks an answer, as typed or pasted, against the search. */
export function checkAnswer(
	map: SearchMap,
	options: CheckOptions,
	text: string,
	roles: ForcedRoles = []
): Check {
	const check = checkAsWritten(map, options, text, roles);
	if (check.correct || check.diagnosis !== 'wrong-number') return check;
	// "S(7,5)" is g and h in one country, and seven and a half in another.
	const pointed = text.replace(DECIMAL_COMMA, '.');
	const other =
		pointed !== text && map.kind === 'graph' && checkAsWritten(map, options, pointed, roles);
	const isBetter = other && (other.correct || other.step > check.step);
	return isBetter && other.unchecked.length <= check.unchecked.length ? other : check;
}

function checkAsWritten(
	map: SearchMap,
	options: CheckOptions,
	text: string,
	roles: ForcedRoles
): Check {
	const { fresh, leeway } = prepareCheck(map, options);
	refuseUnsuited(fresh.settings, options.table);
	return assess(fresh, readAnswer(fresh, text, { leeway, layout: options.table, roles }), leeway);
}
