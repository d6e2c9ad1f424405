import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { lambdaD } from "../src/index.js";

describe("the contract", () => testContract(lambdaD));
describe("the vectors", () => testVectors(lambdaD, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(lambdaD));
