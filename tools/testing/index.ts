// What the tests of every machine share.
export { testContract } from "./contract.js";
export { testPrograms, testVectors } from "./reference.js";
export { testRules, testStuck } from "./rules.js";
export { written } from "./written.js";
