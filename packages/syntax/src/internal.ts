// The public exports, and those that only lamstep's own packages may rely on.
export * from "./index.js";
export { latexLines } from "./print/print.js";
export { typewriter } from "./latex/style.js";
export { latexText, spellSigns } from "./latex/text.js";
export { latexWidth } from "./latex/width.js";
export { toSource } from "./source.js";
export { nearest } from "./unbound.js";
export { fill, flush, joined, late, layout, line, type Piece } from "./print/layout.js";
export { readData, type Datum } from "./scheme/datum.js";
export { isMissing, noteOf } from "./scheme/notes.js";
export { operandOf, simpleFormOf } from "./simple-forms.js";
export type { ReaderOptions } from "./options.js";
export { isGlobal } from "./scheme/globals.js";
