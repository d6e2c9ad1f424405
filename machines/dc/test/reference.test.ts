import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { dc } from "../src/index.js";

describe("the contract", () => testContract(dc));
describe("the vectors", () => testVectors(dc, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(dc));
