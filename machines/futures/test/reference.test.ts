import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { futures, futuresWith } from "../src/index.js";

describe("the contract", () => testContract(futures));
describe("the vectors", () =>
  testVectors(futuresWith({ schedule: "sequential" }), new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(futures));
