export { parse } from "./parse.js";
export type { Notation, ParseOptions } from "./options.js";
export { print, type PrintOptions } from "./print/print.js";
export { toJson } from "./json/write.js";
