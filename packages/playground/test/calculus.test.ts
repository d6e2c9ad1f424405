import { expect, test } from "vitest";
import { Service } from "../src/engine/service.js";
import { defaults, fromHash, toHash } from "../src/link.js";

const program = { text: "(λf.f (f 2)) (λy.(λx.(λz.(σx.z) y) x) 1)" };
const graph = (calculus, choices = []) => new Service().graph(program, "lambda-sigma", choices, 80, calculus);

test("the witness of Theorem 4.2 can be followed to both 1 and 2, but only as printed", () => {
  const { ends } = graph("printed");
  expect(ends.map(({ result }) => result).sort()).toEqual(["1", "2"]);
  for (const end of ends) expect(graph("printed", end.choices)).toMatchObject({ options: [], ends: [end] });
  expect(graph().ends.map(({ result }) => result)).toEqual(["1"]);
});

test("a link keeps the calculus, and one without it is repaired", () => {
  const link = { ...defaults, program, machines: ["mc"], tab: "graph", graph: "deps" };
  const reopened = (changes) => fromHash(toHash({ ...link, ...changes })).calculus;
  expect([reopened({ calculus: "printed" }), reopened({})]).toEqual(["printed", undefined]);
});
