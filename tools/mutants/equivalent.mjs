// @ts-check
// Mechanical faults that change no program's value, output or status, by the id that `npm run mutants` prints, each with
// the reason. They are still tried, and are left out of the count only if they survive.

/** @param {string} reason @param {string} ids */
const all = (reason, ids) => ids.split(" ").map((id) => [id, reason]);

/** @type {Readonly<Record<string, string>>} */
export const equivalent = Object.fromEntries([
  // The same steps.
  ...all("the search for a reset goes on to the delimiters from any frame", "9bdb51e5"),
  ...all("every pop of shallow has a name", "74289efa"),
  ...all("an estimate that is no block has no size, so the next condition fails", "3ed625db"),
  ...all("looking a name up in no names finds nothing", "a76e902c"),
  ...all("it only loses what a table of results saves", "d084ca53 b020b6d1"),
  ...all("it only chooses between noting the free variables and a superset of them", "04078fb4 30b5c990"),
  ...all("it only rebuilds a term that would have been shared", "877bf51c 3a6f01ef"),
  // The same steps, and another message.
  ...all("it only changes the term or the reason that a stuck run shows", "b6ee85e3 799c9904 a0651f73 f1179725"),
  ...all("it only changes the note that names a program's encodings", "090b2816 58bbfa0f 4955e293"),
  // More steps to the same end.
  ...all("one more definition is backpatched, which is right for any", "0dd9e75e 869773eb"),
  ...all("a read with the identity takes the general way, by a call", "fb075880"),
  ...all("a literal pair is built by cons", "1c41c60e 0b40c8cc"),
]);
