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
  ...all("looking a name up in no names finds nothing", "a76e902c 618cbe4c"),
  ...all(
    "it only loses what a table of results saves",
    "d084ca53 b020b6d1 29810fd7 c469bea1 7f9177c2 db8b032c 4ff46a0e bb71f135 425e16bb 6b5e94a5 718edaa3 f124f68e c0bace26",
  ),
  ...all("it only chooses between noting the free variables and a superset of them", "04078fb4 30b5c990"),
  ...all(
    "it only rebuilds a term that would have been shared",
    "877bf51c 3a6f01ef 6f68c317 42fd7383 1db4c1ab 9fd89227 6c400c61",
  ),
  ...all(
    "it only changes which nodes keep a plan or a note of their variables",
    "e47bef32 c6889d57 d0062953 a5cf14f8 c9ee9792 3120ac54",
  ),
  ...all(
    "it takes the general way to the same result",
    "b7940c9b 0ec912bb 43d9f169 13f8f4d5 941582f3 b4323941 840c258f 4ab22cd3 0d6bbe92 7c84612e",
  ),
  ...all("the other condition implies the one that is dropped", "28246fb0 e4bfe417 86e8dae1 59309814"),
  ...all("every part must pass, in whichever order", "c6a732e8"),
  // The same steps, and another message.
  ...all(
    "it only changes the term or the reason that a stuck run shows",
    "b6ee85e3 799c9904 a0651f73 f1179725 1e8ca327 7779bd3d 915a226d",
  ),
  ...all("it only changes which mention a refusal names", "c59f1606"),
  ...all("it only changes the note that names a program's encodings", "090b2816 58bbfa0f 4955e293"),
  // More steps to the same end.
  ...all("one more definition is backpatched, which is right for any", "0dd9e75e 869773eb"),
  ...all("a read with the identity takes the general way, by a call", "fb075880"),
  ...all("a function that calls itself is tied as a group of one", "355b40e7"),
  ...all("a literal that nothing reads early is kept in a record", "c68501ea"),
  ...all("a literal pair is built by cons", "1c41c60e 0b40c8cc"),
]);
