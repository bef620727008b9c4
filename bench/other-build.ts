/** A built checkout of another version. If it is set, a benchmark measures this one beside it. */
export const OTHER_BUILD = process.env.PATHSTEP_OTHER_BUILD;
