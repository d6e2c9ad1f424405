import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { lambdaSigma } from "../src/index.js";

describe("the contract", () => testContract(lambdaSigma));
describe("the vectors", () => testVectors(lambdaSigma, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(lambdaSigma));
