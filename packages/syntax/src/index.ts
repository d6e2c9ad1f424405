export { parse } from "./parse.js";
export type { Notation, ParseOptions } from "./options.js";
export { latexLines, print, type PrintOptions } from "./print/print.js";
export { latexText } from "./latex/text.js";
export { latexWidth } from "./latex/width.js";
export { toSource } from "./source.js";
export { toJson } from "./json/write.js";
export { nearest } from "./unbound.js";
