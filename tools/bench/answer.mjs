// @ts-check
// `node tools/bench/answer.mjs SYSTEM < PROGRAM`: the time from a program's text to its answer, in a fresh process that
// has already loaded the system and run `0`. It prints the seconds and the value, or null if there is no answer in time.
import { readFileSync } from "node:fs";
import { camelCase } from "../workspace.mjs";

const [system = "", limit = "5"] = process.argv.slice(2);

/** @returns {Promise<(source: string) => string | undefined>} */
async function biwaScheme() {
  // @ts-expect-error It has no types.
  const { default: Biwa } = await import("biwascheme");
  return (source) => {
    /** @type {string | undefined} */
    let value;
    new Biwa.Interpreter().evaluate(source, (/** @type {unknown} */ result) => (value = Biwa.to_write(result)));
    return value;
  };
}

/** @returns {Promise<(source: string) => string | undefined>} */
async function ours() {
  const [{ Run }, { parse }, { isProgramError }, exported] = await Promise.all([
    import("@lamstep/core"),
    import("@lamstep/syntax"),
    import("@lamstep/terms"),
    import(`@lamstep/${system}`),
  ]);
  return (source) => {
    const deadline = performance.now() + Number(limit) * 1000;
    try {
      const running = new Run(exported[camelCase(system)], parse(source, { syntax: "scheme" }));
      while (!running.advance(10_000) && performance.now() < deadline);
      return running.result().value ?? undefined;
    } catch (error) {
      if (isProgramError(error)) return "unsupported";
      throw error;
    }
  };
}

const evaluate = await (system === "BiwaScheme" ? biwaScheme() : ours());
const source = readFileSync(0, "utf8");
evaluate("0");
const started = performance.now();
const value = evaluate(source);
console.log(JSON.stringify({ seconds: (performance.now() - started) / 1000, value: value ?? null }));
