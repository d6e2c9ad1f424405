// @ts-check
// Mechanical faults that change no result, by the id that `npm run mutants` prints, each with the reason. They are still
// tried, and are left out of the count only if they survive.

/** @type {Readonly<Record<string, string>>} */
export const equivalent = {};
