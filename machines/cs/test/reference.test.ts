import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { cs } from "../src/index.js";

describe("the contract", () => testContract(cs));
describe("the vectors", () => testVectors(cs, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(cs));
