import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { dbDc } from "../src/index.js";

describe("the contract", () => testContract(dbDc));
describe("the vectors", () => testVectors(dbDc, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(dbDc));
