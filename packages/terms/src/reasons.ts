// The reasons for being stuck that several machines share, so that they all word them alike.
import { kindOf } from "./everyday/objects.js";
import type { Layer } from "./values.js";
import { isConstant } from "./values.js";
import { writeValue } from "./write.js";

/** A value in a few words, for a message. */
export function describe(layer: Layer<unknown>): string {
  if (isConstant(layer)) return writeValue(layer, 60);
  return layer.type === "pending" ? "something that has no value" : `a ${kindOf(layer) ?? layer.type}`;
}

/** Why a state has no step, in the words that every machine uses. */
export const reasons = {
  notProcedure: (layer: Layer<unknown>): string => `${describe(layer)} is applied, but it is not a procedure`,
  unbound: (name: string): string => `the variable ${name} is not bound`,
  unboundDynamic: (name: string): string => `the dynamic variable ^${name} has no binding here`,
  noPrompt: (name: string): string => `no reset for the prompt ${name} encloses this shift`,
  premature: (name: string): string => `${name} is read before its definition has a value`,
  noField: (name: string): string => `the record has no field ${name}`,
  notRecord: (field: string, layer: Layer<unknown>): string =>
    `selecting ${field} needs a record, but got ${describe(layer)}`,
  wrongSize: (name: string, size: number, layer: Layer<unknown>, actual: number | undefined): string =>
    `${name} is declared with size ${size}, but its value is ${describe(layer)}, which has ${actual === undefined ? "no size" : `size ${actual}`}`,
  noRule: (type: string): string => `no rule applies to this ${type}`,
} as const;
