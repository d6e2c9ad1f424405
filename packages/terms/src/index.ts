export type { Binding, LetBinding, RecBinding, Term, TermDocument } from "./generated/term.js";
export { make, originOf, type Origin, type Source, type TermOf } from "./node.js";
export {
  app,
  apps,
  bool,
  dynamicLet,
  ifThen,
  int,
  lambda,
  letIn,
  list,
  nil,
  pair,
  prim,
  sigma,
  symbol,
  variable,
  voidValue,
} from "./build.js";
export { binders, children, withChildren } from "./shape.js";
export { findSubterm, rewrite, sizeOf, subterms } from "./walk.js";
export { freeVariables, freshFor, isClosed } from "./free.js";
export { substitute, substituteAll } from "./substitute.js";
export { alphaEqual, type AlphaOptions } from "./alpha.js";
export { isProgramError, ProgramError, type Position } from "./errors.js";
export { limits } from "./limits.js";
export { isTrue, isValue, type Constant, type Layer, type Values } from "./values.js";
export type { Fault, Primitive } from "./primitives.js";
export { delta, outputOf } from "./delta.js";
export { definePrimitive, fromJs, toJs, type JsValue } from "./host.js";
export { sameAnswer } from "./answer.js";
export { writeValue } from "./write.js";
export { lower, type Language, type Pass } from "./lower/lower.js";
export { eraseFutures, lowerPlainForms } from "./lower/plain.js";
export { recursionByAssignment } from "./lower/assignment.js";
export { recursionByFixpoint } from "./lower/fixpoint.js";

// What the machines are made of, besides: the forms of their states, and what their rules do with them.
export { hole, labelled, location } from "./build.js";
export { childAt, withChild } from "./shape.js";
export { freshName, isAssignable, isFree } from "./free.js";
export { dynamicVariables, lexicalNames } from "./names.js";
export { renameBinders } from "./substitute.js";
export { bindingEntries, bindingRows, searchBindings, type BindingList } from "./binding-list.js";
export { relabel, topLabel } from "./labels.js";
export { isConstant, layerOf } from "./values.js";
export { applyPrimitive, primitiveOf, printedBy, type PrimitiveRef } from "./delta.js";
export { describe as describeValue, reasons } from "./reasons.js";
export { deep, each, type Deep } from "./walk.js";
export { getName, setName, type NameMap } from "./name-map.js";
export { eraseDelabelling } from "./lower/assignment.js";
export { overline } from "./lower/overline.js";
export { dletAsFunction, functionAsDlet, nameOperands, singleDlets } from "./lower/dynamic.js";
export { checkForwardReferences, nameFields, recursionBySizes, toRec } from "./lower/rec.js";
export { blockSize } from "./lower/sizes.js";
export { leftToRight } from "./everyday/order.js";
export { assignmentAsParameter, mixesAssignment } from "./everyday/store.js";
export { formatVersion } from "./everyday/version.js";
export { warningsOf, type Warning } from "./everyday/warnings.js";
export { findInCode, isLiteralData, rewriteCode } from "./code.js";
export { defineForm, type Form, type FormOptions, type FormPart } from "./own-forms.js";
