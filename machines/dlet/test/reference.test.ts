import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { dlet } from "../src/index.js";

describe("the contract", () => testContract(dlet));
describe("the vectors", () => testVectors(dlet, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(dlet));
