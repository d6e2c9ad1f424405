// The public exports, and those that only lamstep's own packages may rely on.
export * from "./index.js";
export { hasWrittenView } from "./exact.js";
export { Reader, type Reading } from "./reader.js";
export { siteOf } from "./spans.js";
