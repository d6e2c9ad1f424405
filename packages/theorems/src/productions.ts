// What the generators of several papers build their programs from.
import type { Production } from "@lamstep/simulation";
import { apps, at, prim, type Term } from "@lamstep/terms/internal";

/** A primitive applied to arguments. */
export const call = (name: string, ...args: Term[]): Term => apps(prim(name), args);

/** A form with one child. If it `binds`, `build` is given the name. */
export const unary = (kind: "plain" | "binds", build: (child: Term, name: string) => Term | Term[]): Production => ({
  children: [kind],
  build: (parts, name) => build(at(parts, 0), name),
});

/** A form with two children, which binds nothing. */
export const binary = (build: (first: Term, second: Term) => Term | Term[]): Production => ({
  children: ["plain", "plain"],
  build: (parts) => build(at(parts, 0), at(parts, 1)),
});
