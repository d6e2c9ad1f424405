import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { c } from "../src/index.js";

describe("the contract", () => testContract(c));
describe("the vectors", () => testVectors(c, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(c));
