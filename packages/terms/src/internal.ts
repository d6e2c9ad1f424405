// The public exports, and those that only lamstep's own packages may rely on.
export * from "./index.js";
export { hole, identity, labelled, location } from "./build.js";
export { childAt, withChild } from "./shape.js";
export { deep, each, fold, type Deep, type Memo } from "./walk.js";
export { freshName, isAssignable, isFree } from "./free.js";
export { renameBinders } from "./substitute.js";
export { relabel, topLabel } from "./labels.js";
export { fingerprinter } from "./fingerprint.js";
export { getName, nameEntries, setName, type NameMap } from "./name-map.js";
export { at } from "./arrays.js";
export { messageOf, positionOf, printable } from "./errors.js";
export { fitsIntegerLimit, withCommas } from "./limits.js";
export { flawOf } from "./well-formed.js";
export { isConstant, layerOf } from "./values.js";
export { primitives } from "./primitives.js";
export { applyPrimitive, primitiveOf, printedBy, type PrimitiveRef } from "./delta.js";
export { describe, reasons } from "./reasons.js";
export { plainLetters, quoteText, writeSymbol } from "./write.js";
export { eraseDelabelling } from "./lower/assignment.js";
export { overline } from "./lower/overline.js";
export { abridge, type Abridged } from "./abridge.js";
export { dletAsFunction, functionAsDlet, nameOperands, singleDlets } from "./lower/dynamic.js";
export { dynamicVariables, lexicalNames } from "./names.js";
export { checkForwardReferences, nameFields, recursionBySizes, toRec } from "./lower/rec.js";
export { blockSize } from "./lower/sizes.js";
export type { FormTable, PureForm } from "./forms.js";
export { prints } from "./delta.js";
export { exact, float, fractionOf, isNumeric, toFloat, type Numeric } from "./everyday/numbers.js";
export { readNumber, writeNumber } from "./everyday/numerals.js";
export { kindOf, partsOf } from "./everyday/objects.js";
export { isLaterNode, isLaterPrimitive } from "./everyday/version.js";
export { attachWarnings } from "./everyday/warnings.js";
export { asLiteralData, codeAndConstants, codeIn } from "./code.js";
export { setWatcher, tick } from "./watch.js";
export {
  buildForm,
  declarationOf,
  flawInForm,
  formNode,
  isForm,
  operandsOfForm,
  unscopedChildren,
  type FormNode,
} from "./own-forms.js";
