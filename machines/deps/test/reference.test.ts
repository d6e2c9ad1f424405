import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { deps } from "../src/index.js";

describe("the contract", () => testContract(deps));
describe("the vectors", () => testVectors(deps, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(deps));
