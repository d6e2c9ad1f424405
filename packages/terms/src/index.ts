export type { Binding, LetBinding, RecBinding, Term, TermDocument } from "./generated/term.js";
export { make, originOf, type Origin, type Source, type TermOf } from "./node.js";
export {
  app,
  apps,
  bool,
  dynamicLet,
  hole,
  identity,
  ifThen,
  int,
  labelled,
  lambda,
  letIn,
  list,
  location,
  nil,
  pair,
  prim,
  sigma,
  symbol,
  variable,
  voidValue,
} from "./build.js";
export { binders, childAt, children, withChild, withChildren } from "./shape.js";
export { deep, each, findSubterm, fold, rewrite, sizeOf, subterms, type Deep, type Memo } from "./walk.js";
export { freeVariables, freshFor, freshName, isAssignable, isClosed, isFree } from "./free.js";
export { renameBinders, substitute, substituteAll } from "./substitute.js";
export { relabel, topLabel } from "./labels.js";
export { alphaEqual, type AlphaOptions } from "./alpha.js";
export { fingerprinter } from "./fingerprint.js";
export { deleteName, getName, nameEntries, setName, type NameMap } from "./name-map.js";
export { at } from "./arrays.js";
export { isProgramError, positionOf, printable, ProgramError, type Position } from "./errors.js";
export { fitsIntegerLimit, limits, withCommas } from "./limits.js";
export { flawOf } from "./well-formed.js";
export { isConstant, isTrue, isValue, layerOf, type Constant, type Layer, type Values } from "./values.js";
export { primitives, type Fault, type Primitive } from "./primitives.js";
export { applyPrimitive, delta, primitiveOf, type PrimitiveRef } from "./delta.js";
export { describe, reasons } from "./reasons.js";
export { definePrimitive, fromJs, toJs, type JsValue } from "./host.js";
export { sameAnswer } from "./answer.js";
export { plainLetters, quoteText, writeSymbol, writeValue } from "./write.js";
export { lower, type Language, type Pass } from "./lower/lower.js";
export { eraseFutures, lowerPlainForms } from "./lower/plain.js";
export { eraseDelabelling, recursionByAssignment } from "./lower/assignment.js";
export { overline } from "./lower/overline.js";
export { abridge, type Abridged } from "./abridge.js";
export { recursionByFixpoint } from "./lower/fixpoint.js";
export { dletAsFunction, functionAsDlet, nameOperands, singleDlets } from "./lower/dynamic.js";
export { dynamicVariables, lexicalNames } from "./names.js";
export { checkForwardReferences, nameFields, recursionBySizes, toRec } from "./lower/rec.js";
export { blockSize } from "./lower/sizes.js";
