import { apps, asLiteralData, each, list, make, prim, symbol, type Deep, type Term } from "@lamstep/terms/internal";
import { isOtherNumeral } from "../literals.js";
import type { Datum, Name } from "./datum.js";
import { noted } from "./notes.js";
import { want, type Scope } from "./scope.js";

function symbolOf({ name, origin }: Name, { program }: Scope): Term {
  const kind = name.startsWith("#:")
    ? "a keyword"
    : isOtherNumeral(name)
      ? "a number of a kind that lamstep lacks"
      : "";
  if (kind && !origin.source.text.slice(origin.offset, origin.offset + name.length).includes("|"))
    program.warn(`${name} is read as a symbol here, but in Scheme it is ${kind}`, origin);
  return symbol(name, origin);
}

/** A datum as constant data. */
export function* literal(whole: Datum, scope: Scope): Deep<Term> {
  let hasVector = false as boolean;
  function* quoted(datum: Datum): Deep<Term> {
    if (datum.kind === "literal") return datum.term;
    if (datum.kind === "name") return symbolOf(datum, scope);
    const { origin } = datum;
    const items = yield* each(datum.items, quoted);
    const tail = datum.kind === "list" && datum.tail ? yield quoted(datum.tail) : make({ type: "nil" }, origin);
    if (datum.kind === "list") return list(items, tail, origin);
    hasVector = true;
    want(scope, "vector", "a vector", origin);
    return apps(prim("%object"), [symbol("vector"), list(items, tail, origin)], origin);
  }
  const term = yield quoted(whole);
  const isCompound = term.type === "pair" || term.type === "app";
  if (!isCompound) return term;
  const root = make({ ...term }, noted(whole.origin, { kind: "literal", hasVector }));
  return hasVector ? root : asLiteralData(root);
}
