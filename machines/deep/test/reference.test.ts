import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { deep } from "../src/index.js";

describe("the contract", () => testContract(deep));
describe("the vectors", () => testVectors(deep, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(deep));
