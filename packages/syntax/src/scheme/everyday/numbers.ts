// `expt`, `min`, `max`, `iota` and `integer?` have a simple meaning on integers, and a program that can have no other
// numbers keeps that.
import { codeAndConstants, codeIn, prim, rewriteCode, type Term } from "@lamstep/terms/internal";
import type { Linker } from "../library/link.js";
import { noteOf, placeOf } from "../notes.js";

const inexactPrimitives = /^(exact->inexact|sqrt|exp|log|a?(sin|cos|tan)|%power|%angle)$/;

/** The widest kind of number that a linked program can make. */
export function numbersIn(program: Term): "integers" | "fractions" | "floats" {
  let widest: "integers" | "fractions" = "integers";
  for (const node of codeAndConstants(program)) {
    if (node.type === "float" || (node.type === "prim" && !("host" in node) && inexactPrimitives.test(node.name)))
      return "floats";
    if (node.type === "ratio" || (node.type === "prim" && node.name === "/" && !("host" in node))) widest = "fractions";
  }
  return widest;
}

/** Whether `expt` may be given a negative exponent. */
function mayInvert(program: Term): boolean {
  const safe = new Set<Term>();
  const uses: Term[] = [];
  let subtracts = false;
  for (const node of codeAndConstants(program)) {
    if (node.type === "app" && node.fn.type === "app" && node.arg.type === "int" && node.arg.value >= 0)
      safe.add(node.fn.fn);
    if (node.type === "var" && /^expt(_\d+)?$/.test(node.name)) uses.push(node);
    subtracts ||=
      node.type === "int" ? node.value < 0 : node.type === "prim" && (/^(-|sub1)$/.test(node.name) || "host" in node);
  }
  return subtracts && uses.some((use) => !safe.has(use));
}

/** Chooses the versions of those that a program needs. It is given the program before it is linked, and gives it back so. */
export function withNumbers(program: Term, library: Linker, isRacket: boolean): Term {
  const { variants } = library;
  const linked = library.link(program, "outer");
  const kind = numbersIn(linked);
  if (kind !== "integers") variants.set("expt", isRacket ? "%racket-expt" : "%expt");
  else if (library.uses("expt") && mayInvert(program)) variants.set("expt", "%signed-expt");
  if (kind === "floats") variants.set("min", "%min").set("max", "%max");
  let isPlain = !variants.has("expt");
  const changing = new Set<Term>();
  for (const node of codeIn(program)) {
    const note = noteOf(node);
    if ("host" in node) isPlain = false;
    if (note?.kind === "built-in" && note.name === (kind === "floats" ? "%iota-2" : "integer?")) changing.add(node);
  }
  if (changing.size === 0 || (kind !== "floats" && !isPlain)) return program;
  return rewriteCode(program, (node) => {
    if (!changing.has(node)) return node;
    const place = placeOf(node);
    return kind === "floats" && place ? library.refer("%any-iota", place, place) : prim("number?", [], place);
  });
}
