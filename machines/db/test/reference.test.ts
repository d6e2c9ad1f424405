import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { db } from "../src/index.js";

describe("the contract", () => testContract(db));
describe("the vectors", () => testVectors(db, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(db));
