// The maps of Hirschowitz, Leroy and Wells: three translations from λ∘ to λa, and the equalities that compare them.
export { translateAllocating, translateStandard, translateTopLevel } from "@lamstep/lambda-a";
export { sameConfiguration, type Configuration } from "./configurations.js";
export { administrativelyEqual, administrativeNormalForm, allocationNormalForm } from "./normal-form.js";
