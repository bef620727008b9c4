import { findLosingTrip } from '../../../src/lib/teach/compare/losing-trip.ts';
import { search } from '../../../src/lib/workers/search-job.ts';

/** Stands in for the worker, on the test's own thread. */
export const inBackground = async (job, args) => ({ search, findLosingTrip })[job](...args);
