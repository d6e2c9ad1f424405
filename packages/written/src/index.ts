export { printCode, type Code, type CodeOptions, type Group, type Word } from "./code.js";
