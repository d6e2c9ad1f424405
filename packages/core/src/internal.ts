// The public exports, and those that only lamstep's own packages may rely on.
export * from "./index.js";
export { successorsOf } from "./machine.js";
export { refusal } from "./result.js";
export { stateAsTerm } from "./explore.js";
export { loweredBy } from "./lowered.js";
export { guard, isObject, type Fields } from "./guard.js";
export { bindingEntries, bindingRows, searchBindings, type BindingList } from "@lamstep/terms";
export { contentsOf, examplesOf, type Exported, type ModuleContents } from "./module.js";
export { programWith } from "./with-forms.js";
