import { defineForm, definePrimitive } from "@lamstep/terms";

/** M, with 7 for x. */
export const seven = defineForm("(seven x M)", { binds: { x: "M" } });

export const triple = definePrimitive("triple", 1, (n) => 3 * n);
