import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { cesk } from "../src/index.js";

describe("the contract", () => testContract(cesk));
describe("the vectors", () => testVectors(cesk, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(cesk));
