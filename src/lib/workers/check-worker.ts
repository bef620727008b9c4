// Apart from worker.ts, which the element carries and which has no answers to check.
import { checkAnswer } from '../practice/check.ts';
import { checkCells } from '../practice/check-cells.ts';
import { serveJobs } from './serve-jobs.ts';

export const JOBS = { checkAnswer, checkCells };

serveJobs(JOBS);
