export type { Correspondence, Match, Transition } from "./correspondence.js";
export { checkCell, firstRow, nextBeat, type Beat, type Break, type Cell, type Column, type Row } from "./lockstep.js";
export { align, alignedRows, columnsOf, connect, type Alignment, type AlignOptions, type Ending } from "./align.js";
export { programs, type Dice } from "./generate.js";
export { keepsContract } from "./contract.js";
export { shrinkProgram } from "./shrink.js";
export { enumerate, type Production } from "./enumerate.js";
export {
  campaign,
  fail,
  inapplicable,
  judge,
  outOfFuel,
  pass,
  simulates,
  type CampaignOptions,
  type Claim,
  type Corpus,
  type Outcome,
  type Report,
} from "./campaign.js";
