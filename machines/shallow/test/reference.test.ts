import { describe } from "vitest";
import { testContract, testPrograms, testVectors } from "../../../tools/testing/index.js";
import { shallow } from "../src/index.js";

describe("the contract", () => testContract(shallow));
describe("the vectors", () => testVectors(shallow, new URL("vectors.jsonl", import.meta.url)));
describe("the Scheme programs", () => testPrograms(shallow));
