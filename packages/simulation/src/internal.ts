// The public exports, and those that only lamstep's own packages may rely on.
export * from "./index.js";
export { checkCell, firstRow, nextBeat, type Beat } from "./lockstep.js";
export { alignedRows, columnsOf } from "./align.js";
export { keepsContract } from "./contract.js";
export { judge, trials } from "./campaign.js";
export { holdsAt } from "./correspondence.js";
export { programFrom } from "./generate.js";
export { bestFitting, correspondencesOf } from "./exported.js";
