import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { lambdaA } from "../src/index.js";

describe("the contract", () => testContract(lambdaA));
describe("the vectors", () => testVectors(lambdaA, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(lambdaA));
