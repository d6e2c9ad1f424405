import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { mc } from "../src/index.js";

describe("the contract", () => testContract(mc));
describe("the vectors", () => testVectors(mc, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(mc));
