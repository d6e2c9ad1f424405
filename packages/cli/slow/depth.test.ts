import { run } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { describe, expect, test } from "vitest";
import { loadMachines } from "../src/registry.js";

const machines = await loadMachines();
const among = (ids) => machines.filter(({ id }) => ids.split(" ").includes(id));

describe("nothing overflows the stack", () => {
  test.each(among("cesk mc deps futures lambda-rec lambda-a"))("$id: a quoted list of 100,000", (machine) => {
    expect(run(machine, parse(`'(${"7 ".repeat(100_000)})`)).value).toHaveLength(200_001);
  });

  test.each(among("cesk dlet lambda-a"))("$id: a recursion a million deep", (machine) => {
    expect(
      run(machine, parse("(define (f n) (if (zero? n) 0 (add1 (f (sub1 n))))) (f 1000000)"), { fuel: 1e8 }).value,
    ).toBe("1000000");
  });
});
