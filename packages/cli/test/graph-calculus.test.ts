import { expect, test } from "vitest";
import { lamstep } from "./lamstep.js";

const witness = "(λf.f (f 2)) (λy.(λx.(λz.(σx.z) y) x) 1)";

async function graph(...args) {
  const { status, lines } = await lamstep(["graph", "--json", "--syntax", "paper", ...args]);
  expect(status).toBe(0);
  const [{ machine, nodes, edges }] = lines;
  const ends = nodes.filter((node) => node.status !== "running").map((node) => node.value ?? node.status);
  return {
    machine,
    ends: ends.sort(),
    rules: new Set(edges.map(({ rule }) => rule)),
    branches: edges.length >= nodes.length,
  };
}

test("the witness of Theorem 4.2 reaches 1 and 2 as printed, and only 1 when repaired", async () => {
  expect((await graph("-m", "lambda-sigma", "--calculus", "printed", "-e", witness)).ends).toEqual(["1", "2"]);
  expect(await graph("--calculus", "repaired", "-e", witness)).toMatchObject({
    machine: "lambda-sigma",
    ends: ["1"],
    branches: true,
  });
});

test("with no --calculus, the graph is still that of standard reduction", async () => {
  expect(await graph("-m", "lambda-sigma", "-e", witness)).toMatchObject({ ends: ["1"], branches: false });
});

test("deps reduces under a λ, and as printed has η for a variable", async () => {
  const open = ["-m", "deps", "--open", "-e", "λ⟨e, y⟩.(λz.z ⟨e, y⟩) f"];
  expect((await graph(...open, "--calculus", "repaired")).rules).toEqual(new Set(["beta"]));
  expect(await graph(...open, "--calculus", "printed")).toMatchObject({ ends: ["f"], rules: new Set(["beta", "eta"]) });
});

test("a graph starts from an open term only with --open", async () => {
  expect((await graph("-m", "lambda-d", "--open", "-e", "dlet x̂ = y in x̂")).ends).toEqual(["y"]);
  expect((await lamstep(["graph", "-m", "lambda-d", "-e", "dlet x̂ = y in x̂"])).status).toBe(2);
});

test("a program prints in a calculus only where evaluation has got to", async () => {
  expect((await graph("--calculus", "printed", "-e", "(λx.1) (display 2)")).ends).toEqual(["1"]);
});

test("a machine with no calculus is bad usage", async () => {
  expect(await lamstep(["graph", "-m", "cs", "--calculus", "printed", "-e", "1"])).toMatchObject({
    status: 2,
    err: expect.stringContaining("is for lambda-sigma, lambda-d, deps"),
  });
});
