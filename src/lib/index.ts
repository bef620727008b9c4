export { search, solve, solveAsync } from './search/solve.ts';
export { loadMap } from './maps/built-in.ts';
export { routeProblem } from './maps/route-problem.ts';
export { readMap } from './formats/read-map.ts';

export type { AsyncProblem, Problem } from './search/problem.ts';
export type { Result, Step } from './search/result.ts';
export type { SearchOptions } from './search/settings.ts';
export type { SearchMap } from './maps/model.ts';
