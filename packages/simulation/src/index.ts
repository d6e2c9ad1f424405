export type { Correspondence, Match, Transition } from "./correspondence.js";
export type { Break, Cell, Column, Row } from "./lockstep.js";
export { align, connect, type Alignment, type AlignOptions, type Ending } from "./align.js";
export { programs, programWith, type Dice } from "./generate.js";
export { enumerate, type Production } from "./enumerate.js";
export {
  campaign,
  fail,
  inapplicable,
  outOfFuel,
  pass,
  simulates,
  type CampaignOptions,
  type Claim,
  type Corpus,
  type Outcome,
  type Report,
} from "./campaign.js";
export type { Behaviour, Profile, Spread } from "./profile.js";
export { claimOn, together, type Input, type Inputs } from "./inputs.js";
