import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { lambdaRec } from "../src/index.js";

describe("the contract", () => testContract(lambdaRec));
describe("the vectors", () => testVectors(lambdaRec, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(lambdaRec));
