import {
  checkForwardReferences,
  eraseFutures,
  findInCode,
  leftToRight,
  lower,
  nameFields,
  originOf,
  ProgramError,
  recursionBySizes,
  toRec,
  type Term,
} from "@lamstep/terms";
import { isStorable, isValue } from "./state.js";
import { translateStandard } from "./translations.js";

const ownForms: readonly Term["type"][] = ["let", "alloc", "update", "heap"];

function checkHeap(program: Term): Term {
  const nested = findInCode(program, (node) => node.type === "heap" && node !== program);
  if (nested)
    throw new ProgramError(
      "unsupported",
      "lambda-a has no heap inside an expression: Rec goes round the whole program",
      originOf(nested),
      "heap",
    );
  const bad = program.type === "heap" ? program.bindings.find(({ value }) => !isStorable(value)) : undefined;
  if (bad)
    throw new ProgramError(
      "invalid",
      `the block ${bad.name} must be a function, alloc n, or a record or a pair of values`,
      originOf(bad.value),
    );
  return program;
}

/** A program in λa is taken as it is. Any other is lowered to λ∘, and compiled by the standard translation. */
export function toTarget(program: Term): Term {
  if (findInCode(program, ({ type }) => ownForms.includes(type)) === undefined)
    return translateStandard(toRec(program, "lambda-a"));
  return lower(program, {
    machine: "lambda-a",
    forms: ownForms,
    passes: [
      checkForwardReferences,
      eraseFutures,
      recursionBySizes,
      nameFields(isValue),
      translateStandard,
      // Last, since the passes before it make calls too.
      leftToRight,
      checkHeap,
    ],
  });
}
